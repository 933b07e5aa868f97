// Whether the gains and the time step suit the vehicle.
import { MOST_TURN_PER_STEP } from '../mission/control-loss';
import { RADIANS_PER_DEGREE } from '../numeric/elementary';
import { moveTime, yawAcceleration } from '../planning/flight-times';
import { cruiseAlong, legsOf } from '../scenario/route';
import type { Scenario } from '../scenario/schema';
import { amount, type Diagnosis } from './finding';
import { fullThrust, weightOf } from './forces';

/** The share of a limit of stability from which a loop rings. */
const RINGING_SHARE = 0.9;
/** The paper's vehicle, made lighter, begins to leave the arena at about this ratio. Its own is 1.35. */
const MOST_TILT_DEMAND = 3;

/** A double integrator whose controls are held over a step h is stable while h·damping < 2 and h·stiffness < 2·damping. */
function heldControls({ controller: gains, simulation: { timeStep } }: Scenario): Diagnosis[] {
  const loops = [
    ['controller.tiltGain and controller.tiltRateGain', gains.tiltGain, gains.tiltRateGain],
    ['controller.yawGain and controller.yawRateGain', gains.yawGain, gains.yawRateGain],
    [
      'controller.positionGain and controller.velocityGain',
      gains.positionGain * gains.velocityGain,
      gains.velocityGain,
    ],
  ] as const;
  return loops.flatMap(([keys, stiffness, damping]) => {
    const longest = Math.min(2 / damping, (2 * damping) / stiffness);
    if (timeStep < RINGING_SHARE * longest) return [];
    const message = `${keys} are stable only with a time step below ${amount(longest, 's')}, and it is ${amount(timeStep, 's')}.`;
    return { key: 'simulation.timeStep', message, dooms: timeStep >= longest };
  });
}

/** Routh's test of s·(s² + Kd·s + Kp)·(s/N + 1) + Kp·Kv: the velocity loop, closed round the tilt loop and the filter. */
function velocityLoop({ controller }: Scenario): Diagnosis[] {
  const { tiltGain, tiltRateGain, velocityGain, velocityFilterBandwidth } = controller;
  const lag = 1 / velocityFilterBandwidth;
  const [cubic, square] = [1 + tiltRateGain * lag, tiltRateGain + tiltGain * lag];
  const greatest = (cubic * square - lag * tiltGain) / (cubic * cubic);
  if (velocityGain < RINGING_SHARE * greatest) return [];
  const message = `The tilt loop and the velocity filter can follow a velocity gain below ${amount(greatest, '1/s')}, and it is ${amount(velocityGain, '1/s')}. The vehicle will oscillate.`;
  return [{ key: 'controller.velocityGain', message, dooms: velocityGain >= greatest }];
}

/** Routh's test of s²·(τs + 1) + Kd·s + Kp, where holding the controls adds half a step to the motors' lag. */
function motorLag({ controller, vehicle, simulation }: Scenario): Diagnosis[] {
  const lag = vehicle.motorTimeConstant + simulation.timeStep / 2;
  const greatest = controller.tiltRateGain / lag;
  if (vehicle.motorTimeConstant === 0 || controller.tiltGain < RINGING_SHARE * greatest) return [];
  const message = `Motors that lag by ${amount(vehicle.motorTimeConstant, 's')} can follow a tilt gain below ${amount(greatest, '1/s²')}, and it is ${amount(controller.tiltGain, '1/s²')}. The vehicle will oscillate.`;
  return [{ key: 'controller.tiltGain', message, dooms: controller.tiltGain >= greatest }];
}

/** A rotor cannot push down, so a pair that is asked for a large difference in thrust adds lift that nothing asked for. */
function tiltDemand(scenario: Scenario): Diagnosis[] {
  const { vehicle, controller } = scenario;
  const moment =
    Math.max(vehicle.inertiaX, vehicle.inertiaY) *
    controller.tiltGain *
    controller.maxTilt *
    RADIANS_PER_DEGREE;
  const [difference, weight] = [moment / vehicle.armLength, weightOf(scenario, false)];
  if (difference < MOST_TILT_DEMAND * weight) return [];
  const message = `To tilt, the controller asks one rotor for up to ${amount(difference, 'N')} more than its opposite, on a vehicle of ${amount(weight, 'N')}, which throws it upward. The gain, or vehicle.inertiaX and vehicle.inertiaY, do not suit this mass.`;
  return [{ key: 'controller.tiltGain', message, dooms: false }];
}

/** On two rotors nothing balances their torque, and the vehicle spins up all the way down, or until its rotors' drag does. */
function emergencySpin(scenario: Scenario): Diagnosis[] {
  const { guidance, controller, faults, simulation, arena, vehicle } = scenario;
  const height = legsOf(scenario).reduce(
    (most, leg) => Math.max(most, leg.height),
    Math.max(guidance.hoverHeight, guidance.transportHeight),
  );
  // Two rotors that cannot bear the weight give less torque, and for less long.
  const borne = Math.min(1, fullThrust(scenario) / 2 / weightOf(scenario, false));
  const descent = Math.min(
    moveTime(scenario, height, cruiseAlong(scenario, 1, controller.maxSpeed)),
    Math.sqrt((2 * height) / (arena.gravity * (1 - borne))),
  );
  const damping = (vehicle.rotorDrag * Math.sqrt(borne) * vehicle.armLength ** 2) / vehicle.inertiaZ;
  const spin = borne * yawAcceleration(scenario) * Math.min(descent, 1 / damping);
  const canLoseRotor = faults.actuator.probability > 0 || faults.actuator.after > 0;
  if (!canLoseRotor || spin * simulation.timeStep <= MOST_TURN_PER_STEP) return [];
  const message = `After a rotor loss the vehicle spins up to about ${amount(spin, 'rad/s')}, which needs a time step below ${amount(MOST_TURN_PER_STEP / spin, 's')}. Its touchdown will be unknown.`;
  return [{ key: 'simulation.timeStep', message, dooms: false }];
}

export function tuningDiagnoses(scenario: Scenario): Diagnosis[] {
  return [heldControls, velocityLoop, motorLag, tiltDemand, emergencySpin].flatMap((check) =>
    check(scenario),
  );
}
