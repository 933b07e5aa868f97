import { describe, expect, it } from 'vitest';
import { flyRun, startRun } from '@core/mission/fly-run';
import { createAirframe, massProperties } from '@core/physics/airframe';
import { stepQuadrotor } from '@core/physics/quadrotor';
import { levelBodyAt, slideDownBodyAxis, vector } from '@core/physics/rigid-body';
import { calm, exitsOf, flyUntil, hold } from '../../support/flights';
import { expectWithin, largestGap, times } from '../../support/measures';
import { positionOf } from './matrices';

const loaded = (overrides = {}) =>
  calm({ 'targets.loadsVehicle': true, 'simulation.timeLimit': 90, ...overrides });

/** The flight after 30 s of trying to ascend with the target. */
function ascending(overrides = {}) {
  const flight = flyUntil(startRun(loaded(overrides), 1, 0), ({ node }) => node.mode === 'ascend');
  hold(flight, 30);
  return flight;
}

describe('a target that loads the vehicle', () => {
  const centreDrop = (0.4 * 0.25) / 1.91;

  it('adds its mass, and its inertia by the parallel-axis theorem', () => {
    const sphere = 0.4 * 0.4 * 0.05 ** 2;
    const swing = 0.03 + 1.51 * centreDrop ** 2 + sphere + 0.4 * (0.25 - centreDrop) ** 2;
    const properties = Object.values(massProperties(loaded(), true));
    expectWithin(largestGap(properties, [1.91, swing, swing, 0.04 + sphere, centreDrop]), 0, 1e-15);
  });

  it('makes a tumbling vehicle fall about their common centre of mass', () => {
    const frame = createAirframe(loaded(), true, vector(0, 0, 0));
    const body = { ...levelBodyAt(0, 0, -100, 0), q: 3 };
    times(100, () => stepQuadrotor(body, { u1: 0, u2: 0, u3: 0, u4: 0 }, frame));
    slideDownBodyAxis(body, centreDrop);
    expectWithin(largestGap(positionOf(body), [3 * centreDrop, 0, -100 + centreDrop + 9.81 / 2]), 0, 1e-7);
  });

  it('leaves the paper’s controller mt g/(m Kp Kd) low, about 0.7 m', () => {
    const shortfall = 1 + ascending().world.body.z;
    expectWithin(shortfall, (0.4 * 9.81) / (1.51 * 0.975 * 3.9), 1e-6);
    expectWithin(shortfall, 0.7, 0.02);
  });

  it('keeps that controller in Ascend until the time limit', () => {
    const run = flyRun(loaded(), 1, 0);
    expect(exitsOf(run).filter((exit) => exit.startsWith('ascend'))).toEqual(['ascend time-limit']);
    expect(run.cause).toBe('time-limit');
  });

  it.each([
    ['integral action', { 'controller.integralGain': 1 }],
    ['feed-forward', { 'controller.loadFeedForward': true }],
  ])('is lifted to height and delivered with %s alone', (_, cure) => {
    expectWithin(ascending(cure).world.body.z, -1, 1e-6);
    expect(flyRun(loaded(cure), 1, 0)).toMatchObject({ cause: null, allInDropZone: true });
  });

  it('drains a battery that follows thrust faster, by the mass ratio to the power 1.5', () => {
    const flight = ascending({ 'controller.loadFeedForward': true, 'battery.thrustDrainShare': 1 });
    const before = flight.world.battery.voltage;
    hold(flight, 10);
    expectWithin(before - flight.world.battery.voltage, 10 * 0.005 * (1.91 / 1.51) ** 1.5, 1e-9);
  });
});
