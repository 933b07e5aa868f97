import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { commandRotors } from '@core/guidance/autopilot';
import { type Demand, mix, mixForEmergency } from '@core/guidance/mixer';
import { setAttitude } from '@core/physics/attitude';
import { calm, hold, hovering } from '../../support/flights';
import { largestGap } from '../../support/measures';

const RANGE = { least: 0, most: 1 };

function mixed(demand: Demand) {
  const rotors = { u1: NaN, u2: NaN, u3: NaN, u4: NaN };
  mix(demand, rotors);
  const { u1, u2, u3, u4 } = rotors;
  return { inputs: [u1, u2, u3, u4], delivered: [u1 + u2 + u3 + u4, u3 - u4, u2 - u1, u3 + u4 - u1 - u2] };
}

const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 10_000 }).map((n) => min + ((max - min) * n) / 10_000);

describe('the mixer', () => {
  it('delivers a demand that the rotors can meet', () => {
    const demand = { collective: 0.12, roll: 0.01, pitch: -0.02, yaw: 0.03 };
    expect(largestGap(mixed({ ...demand, ...RANGE }).delivered, Object.values(demand))).toBeLessThan(1e-15);
  });

  it('gives yaw all that collective, roll and pitch leave over, and no more', () => {
    const demands = fc.record({
      collective: between(0.2, 3.8),
      roll: between(-0.1, 0.1),
      pitch: between(-0.1, 0.1),
      yaw: between(-3, 3),
    });
    fc.assert(
      fc.property(demands, (demand) => {
        const { inputs, delivered } = mixed({ ...demand, ...RANGE });
        expect(
          largestGap(delivered.slice(0, 3), [demand.collective, demand.roll, demand.pitch]),
        ).toBeLessThan(1e-12);
        expect(delivered[3] * demand.yaw).toBeGreaterThan(-1e-12);
        const shortfall = Math.abs(demand.yaw) - Math.abs(delivered[3]);
        expect(shortfall).toBeGreaterThan(-1e-12);
        if (shortfall > 1e-12) expect(Math.min(...inputs.flatMap((u) => [u, 1 - u]))).toBeLessThan(1e-12);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('keeps every rotor in its range, whatever is asked', () => {
    const any = between(-2, 4);
    fc.assert(
      fc.property(fc.record({ collective: any, roll: any, pitch: any, yaw: any }), (demand) =>
        mixed({ ...demand, least: 0.1, most: 0.7 }).inputs.every((u) => u >= 0.1 && u <= 0.7),
      ),
      { seed: 1, numRuns: 500 },
    );
  });

  it('holds the vehicle’s height through a half-turn', () => {
    const flight = hovering(calm());
    flight.pilot.setpoint.heading = Math.PI;
    expect(Math.max(...hold(flight, 15, () => Math.abs(flight.world.body.z + 2)))).toBeLessThan(1e-9);
    expect(flight.world.attitude.yaw).toBeCloseTo(Math.PI, 3);
  });
});

describe('the emergency controller', () => {
  it.each([
    [1, [0, 0, 0.06, 0.06]],
    [2, [0, 0, 0.06, 0.06]],
    [3, [0.06, 0.06, 0, 0]],
    [4, [0.06, 0.06, 0, 0]],
  ])('stops the rotor opposite rotor %i, and shares the collective between the other two', (lost, inputs) => {
    const rotors = { u1: NaN, u2: NaN, u3: NaN, u4: NaN };
    mixForEmergency({ collective: 0.12, roll: 1, pitch: 1, yaw: 1, ...RANGE }, lost, rotors);
    expect(Object.values(rotors)).toEqual(inputs);
  });

  it.each([
    [60, (1.51 * 9.81) / 120],
    [90, 0],
    [150, 0],
  ])('at a roll of %d° gives each working rotor %d', (roll, input) => {
    const { world, pilot } = hovering(calm());
    world.lostRotor = 3;
    pilot.progress.knowsRotorLost = true;
    setAttitude(world.attitude, (roll * Math.PI) / 180, 0, 0);
    commandRotors(pilot);
    expect(largestGap(Object.values(world.rotors), [input, input, 0, 0])).toBeLessThan(1e-12);
  });
});
