import { traceRun } from '@core/mission/trace-run';
import { flyCounterfactuals } from '@core/replay/counterfactuals';
import { describeParting, findParting } from '@core/replay/parting';
import type { Scenario } from '@core/scenario/schema';
import { expect, test } from 'vitest';
import { firstRunWhere, lowBatteryOverTheZone, plainMission, SEED } from './flights';

const thatMatter = (scenario: Scenario, index: number) =>
  flyCounterfactuals(scenario, SEED, index).counterfactuals.filter(({ changed }) => changed);
const partingOf = (a: Scenario, b: Scenario) => findParting(traceRun(a, SEED, 0), traceRun(b, SEED, 0));

test('without the battery limit a battery release succeeds, and nothing else changes it', () => {
  const { scenario, warning } = lowBatteryOverTheZone();
  const [only, ...others] = thatMatter(scenario, 0);
  expect(others).toEqual([]);
  expect(only).toMatchObject({ without: 'battery-limit', cause: null });
  expect(only.parting!.time).toBeCloseTo(warning, 1);
  expect(Math.hypot(only.parting!.x - 1.3303, only.parting!.y + 1.3307)).toBeLessThan(0.25);
  expect(describeParting(only.parting!, ['A', 'B'])).toMatch(
    /in Transport: A goes to Return to base \(low battery\), while B carries on\.$/,
  );
});

test('without the actuator fault the flight is the same up to the step when the rotor stopped', () => {
  const scenario = plainMission({ 'faults.actuator.probability': 0.9 });
  const index = firstRunWhere(scenario, ({ cause }) => cause === 'actuator-fault');
  const [only, ...others] = thatMatter(scenario, index);
  expect(others).toEqual([]);
  expect(only).toMatchObject({ without: 'actuator-fault', cause: null });
  expect(only.parting!.time).toBeCloseTo(traceRun(scenario, SEED, index).result.rotorLoss!.step * 0.01, 1);
});

test('removing one fault leaves another where it was, so the run can still fail', () => {
  const scenario = plainMission({ 'faults.system.probability': 0.5, 'faults.actuator.probability': 0.9 });
  const index = firstRunWhere(
    scenario,
    ({ faults, rotorLoss }) => faults.system > 0 && (rotorLoss?.step ?? Infinity) < 2000,
  );
  const outcomes = thatMatter(scenario, index).map(({ without, cause }) => [without, cause]);
  expect(outcomes).toEqual([
    ['actuator-fault', null],
    ['system-fault', 'actuator-fault'],
  ]);
});

test('without the grasper fault a lost target is delivered', () => {
  const scenario = plainMission({ 'faults.grasper.probability': 0.99 });
  const index = firstRunWhere(scenario, ({ cause }) => cause === 'lost-after-release');
  expect(thatMatter(scenario, index)).toMatchObject([{ without: 'grasper-fault', cause: null }]);
});

test('a flight never parts from itself', () => {
  expect(partingOf(plainMission(), plainMission())).toBeNull();
});

test('flights at different speeds part by distance, in Search, before they decide anything differently', () => {
  const parting = partingOf(plainMission(), plainMission({ 'guidance.searchSpeed': 1 }))!;
  expect(parting).toMatchObject({ by: 'distance', courses: [{ mode: 'search' }, { mode: 'search' }] });
});

test('flights from different bases part at once', () => {
  const parting = partingOf(plainMission(), plainMission({ 'base.x': 0 }))!;
  expect(describeParting(parting, ['A', 'B'])).toBe('The flights start from different places.');
});
