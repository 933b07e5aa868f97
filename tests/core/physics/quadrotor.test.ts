import { describe, expect, it } from 'vitest';
import { createAirframe } from '@core/physics/airframe';
import { followAttitude, levelAttitude, tiltOf } from '@core/physics/attitude';
import { type Rotors, stepQuadrotor } from '@core/physics/quadrotor';
import { levelBodyAt, vector } from '@core/physics/rigid-body';
import type { Scenario } from '@core/scenario/schema';
import { PAPER, paperWith } from '../../support/flights';
import { expectWithin, largestGap, times } from '../../support/measures';
import { mujocoAirframe } from '../../support/mujoco-airframe';
import { positionOf, quaternionFrom, quaternionOf, ratesOf, velocityOf } from './matrices';

const OFF = { u1: 0, u2: 0, u3: 0, u4: 0 };
const airframeOf = (scenario: Scenario) => createAirframe(scenario, false, vector(0, 0, 0));

/** About hover, unequal, and changing every 0.1 s. The vehicle tumbles on all three axes. */
function unequalInputs(time: number): Rotors {
  const t = Math.floor(time * 10 + 1e-6) / 10;
  return { u1: 0.026 + 0.002 * Math.sin(3 * t), u2: 0.027, u3: 0.036 + 0.003 * Math.cos(2 * t), u4: 0.0355 };
}

/** The worst gap from MuJoCo in each quantity over 5 s, with MuJoCo at a hundredth of the paper's step. */
async function gapsFromMujoco(scenario: Scenario) {
  const FINE_STEP = 1e-4;
  const { timeStep } = scenario.simulation;
  const reference = await mujocoAirframe({
    ...scenario,
    simulation: { ...scenario.simulation, timeStep: FINE_STEP },
  });
  const body = levelBodyAt(0, 0, -1000, 0);
  const frame = airframeOf(scenario);
  const attitude = levelAttitude(0);
  reference.data.qpos[2] = body.z;
  const gaps = { position: 0, velocity: 0, quaternion: 0, rates: 0 };
  let leastUpright = 1;
  for (let step = 0; step < 5 / timeStep; step++) {
    const rotors = unequalInputs(step * timeStep);
    stepQuadrotor(body, rotors, frame);
    reference.data.ctrl.set(Object.values(rotors));
    times(Math.round(timeStep / FINE_STEP), reference.step);
    const { qpos, qvel } = reference.data;
    gaps.position = Math.max(gaps.position, largestGap(positionOf(body), qpos));
    gaps.velocity = Math.max(gaps.velocity, largestGap(velocityOf(body), qvel));
    gaps.quaternion = Math.max(gaps.quaternion, largestGap(quaternionOf(body), qpos.slice(3)));
    gaps.rates = Math.max(gaps.rates, largestGap(ratesOf(body), qvel.slice(3)));
    followAttitude(attitude, body);
    leastUpright = Math.min(leastUpright, attitude.upright);
  }
  expect(leastUpright, 'The inputs should turn the vehicle over.').toBeLessThan(0);
  return gaps;
}

describe('open-loop motion under unequal rotor inputs', () => {
  const UNEQUAL_INERTIAS = { 'vehicle.inertiaX': 0.02, 'vehicle.inertiaY': 0.035, 'vehicle.inertiaZ': 0.05 };

  it.each([
    ['the paper’s airframe', {}],
    ['three unequal inertias', UNEQUAL_INERTIAS],
    // A drag too small to matter still takes the general path, the one that wind and the floor use.
    ['the path that allows for drag', { ...UNEQUAL_INERTIAS, 'wind.dragCoefficient': 1e-30 }],
  ])('agrees with MuJoCo for %s', async (_, overrides) => {
    const gaps = await gapsFromMujoco(paperWith(overrides));
    expectWithin(gaps.position, 0, 1e-6, 'the gap in position, in m,');
    expectWithin(gaps.velocity, 0, 1e-6, 'the gap in velocity, in m/s,');
    expectWithin(gaps.quaternion, 0, 1e-7, 'the gap in the quaternion');
    expectWithin(gaps.rates, 0, 1e-7, 'the gap in body rates, in rad/s,');
  });

  it('converges at the fourth order', () => {
    const [coarse, middle, fine] = [0.02, 0.01, 0.005].map((timeStep) => {
      const frame = airframeOf(paperWith({ ...UNEQUAL_INERTIAS, 'simulation.timeStep': timeStep }));
      const body = levelBodyAt(0, 0, -1000, 0);
      times(5 / timeStep, (step) => stepQuadrotor(body, unequalInputs(step * timeStep), frame));
      return positionOf(body);
    });
    expectWithin(Math.log2(largestGap(coarse, middle) / largestGap(middle, fine)), 4, 0.3, 'the order');
  });
});

describe('the floor', () => {
  const { mass, radius, floorStiffness, floorDamping } = PAPER.vehicle;
  const sag = (mass * PAPER.arena.gravity) / floorStiffness;

  it('takes the weight as a damped spring does', () => {
    const decay = floorDamping / (2 * mass);
    const ringing = Math.sqrt(floorStiffness / mass - decay ** 2);
    const depthAt = (t: number) =>
      sag * (1 - Math.exp(-decay * t) * (Math.cos(ringing * t) + (decay / ringing) * Math.sin(ringing * t)));
    const body = levelBodyAt(0, 0, -radius, 0);
    const frame = airframeOf(PAPER);
    const depths = times(100, () => (stepQuadrotor(body, OFF, frame), body.z + radius));
    expectWithin(
      largestGap(
        depths,
        times(100, (step) => depthAt(0.01 * (step + 1))),
      ),
      0,
      0.001 * sag,
    );
  });

  it('leaves a falling vehicle alone until it touches, then stops it with no friction or moment', () => {
    const body = { ...levelBodyAt(0, 0, -2, 0), vx: 1, r: 0.5 };
    const frame = airframeOf(PAPER);
    times(60, () => stepQuadrotor(body, OFF, frame));
    expectWithin(body.z, -2 + 0.5 * 9.81 * 0.6 ** 2, 1e-12);
    times(440, () => stepQuadrotor(body, OFF, frame));
    expectWithin(body.z, sag - radius, 1e-9);
    expect([body.vx, ...ratesOf(body)]).toEqual([1, 0, 0, 0.5]);
  });
});

describe('the Euler angles', () => {
  it.each([
    ['gentle', 0.3, 0.02],
    ['steep and fast', 1.4, 0.3],
  ])('follow a %s flight, counting whole turns of yaw', (_, size, yawPerStep) => {
    const attitude = levelAttitude(0);
    for (let step = 0; step < 1000; step++) {
      const angles = {
        roll: 1.2 * size * Math.sin(step / 30),
        pitch: size * Math.sin(step / 47),
        yaw: step * yawPerStep,
      };
      followAttitude(attitude, quaternionFrom(angles));
      expect(largestGap([attitude.roll, attitude.pitch, attitude.yaw], Object.values(angles))).toBeLessThan(
        1e-9,
      );
      expect(Math.cos(tiltOf(attitude))).toBeCloseTo(Math.cos(angles.roll) * Math.cos(angles.pitch), 9);
    }
  });

  it('stay finite with the nose straight up', () => {
    const attitude = levelAttitude(0);
    followAttitude(attitude, { qw: Math.SQRT1_2, qx: 0, qy: Math.SQRT1_2, qz: 0 });
    expect(Object.values(attitude).every(Number.isFinite)).toBe(true);
    expectWithin(attitude.pitch, Math.PI / 2, 1e-9);
  });
});
