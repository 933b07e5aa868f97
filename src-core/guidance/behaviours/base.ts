// Leaving the base and coming back to it.
import { type Behaviour, flyTo, hasArrived, hasSettled, moveVertically } from './behaviour';

export const idle: Behaviour = {
  enter({ acceleration }) {
    acceleration.trimX = acceleration.trimY = acceleration.trimZ = 0;
    return null;
  },
  step: ({ world: { battery } }) => (battery.voltage >= battery.maxVoltage ? 'battery-full' : null),
};

const hoverOverBase: Behaviour['enter'] = (pilot) =>
  flyTo(pilot, pilot.placement.base.x, pilot.placement.base.y, -pilot.scenario.guidance.hoverHeight);

export const takeOff: Behaviour = {
  enter: hoverOverBase,
  step: (pilot) => (hasArrived(pilot) ? 'at-height' : null),
};

export const initialise: Behaviour = {
  enter: hoverOverBase,
  step: (pilot) => (pilot.selfTestFails() ? 'system-fault' : 'systems-okay'),
};

export const returnToBase: Behaviour = {
  enter: hoverOverBase,
  step: (pilot) => (hasArrived(pilot) ? 'above-base' : null),
};

export const land: Behaviour = {
  enter: (pilot) =>
    flyTo(pilot, pilot.placement.base.x, pilot.placement.base.y, -pilot.scenario.vehicle.radius),
  step: (pilot) => (hasSettled(pilot) ? 'landed' : null),
};

export const emergencyLand: Behaviour = {
  enter: (pilot) => moveVertically(pilot, -pilot.scenario.vehicle.radius),
  // One-sided, since a falling vehicle can cross the tolerance within a step.
  step: ({ world, setpoint, scenario }) =>
    world.measured.body.z > setpoint.z - scenario.guidance.positionTolerance ? 'landed' : null,
};
