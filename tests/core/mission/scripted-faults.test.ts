import { flyRun } from '@core/mission/fly-run';
import { intentFindings } from '@core/preflight/intent';
import { applyOverrides } from '@core/scenario/overrides';
import { preset } from '@core/scenario/resolve';
import { withoutFaults } from '@core/scenario/scripted-faults';
import { expect, test } from 'vitest';

const calm = withoutFaults(preset('paper'));

test('a scripted rotor loss comes after exactly that much airborne time, and a counterfactual takes it away', () => {
  const scenario = applyOverrides(calm, { 'faults.actuator.after': 12.34, 'faults.actuator.rotor': 3 });
  for (const index of [0, 1, 2]) {
    expect(flyRun(scenario, 1, index)).toMatchObject({
      cause: 'actuator-fault',
      exposure: { actuator: 1234 },
      rotorLoss: { rotor: 3 },
      weight: 1,
    });
    expect(flyRun(scenario, 1, index, { without: 'actuator-fault' }).stateDigest).toBe(
      flyRun(calm, 1, index).stateDigest,
    );
  }
  expect(intentFindings(scenario).map(({ key }) => key)).toContain('faults.actuator.after');
});

test('a scripted drop and a scripted self-test failure each strike once', () => {
  const scenario = applyOverrides(calm, { 'faults.grasper.after': 1, 'faults.system.onTest': 1 });
  expect(flyRun(scenario, 1, 0).faults).toEqual({ actuator: 0, grasper: 1, system: 1 });
});

test('a fault cannot be both scripted and random', () => {
  expect(() => applyOverrides(preset('paper'), { 'faults.grasper.after': 1 })).toThrow(
    'faults.grasper.probability must be 0',
  );
});

test('a noise seed gives every run the noise of that seed’s run 0', () => {
  const windy = withoutFaults(preset('crazyflie'));
  const fixed = applyOverrides(windy, { 'simulation.noiseSeed': 7, 'sensors.positionNoise': 0.001 });
  const free = applyOverrides(fixed, { 'simulation.noiseSeed': 0 });
  expect(flyRun(fixed, 3, 5).stateDigest).toBe(flyRun(free, 7, 0).stateDigest);
  expect(flyRun(free, 3, 5).stateDigest).not.toBe(flyRun(free, 7, 0).stateDigest);
});
