import { applyOverrides } from '@core/scenario/overrides';
import { preset } from '@core/scenario/resolve';
import { parseTunedField, rangesOf } from '@core/search/tune/problem';
import { tune } from '@core/search/tune/tune';
import { frontOf } from '@core/search/words';
import { expect, test } from 'vitest';
import { ALL_EQUAL, plainSearcher } from '../../support/searches';

const request = (scenario, settings: string[], more = {}) => ({
  scenario,
  seed: 1,
  fields: settings.map(parseTunedField),
  objective: 'success',
  runs: 1500,
  checkRuns: 500,
  ...more,
});
/** One 20 m leg, in about a millisecond. */
const HOP = applyOverrides(preset('x500'), {
  'guidance.waypoints': [{ x: 20, y: 0, height: 3 }],
  'guidance.landAtLastWaypoint': true,
  'simulation.timeStep': 0.02,
});

test('it finds the known best of two variables and a flag, on common runs and within its budget', async () => {
  const scenario = applyOverrides(ALL_EQUAL.scenario, {
    logic: { variables: { a: 0, b: 0, on: false } },
    'requirements.goal.formula': 'on and abs(wind.direction) < 170 - 30 * (abs(a - 3) + abs(b + 1))',
  });
  const searcher = plainSearcher();
  const vary = ['logic.variables.a=-5:5', 'logic.variables.b=-5:5', 'logic.variables.on'];
  const trials = await tune(request(scenario, vary, { objective: 'goal', runs: 6000 }), searcher);
  const [a, b, on] = Object.values(trials[0].values) as number[];
  expect(on).toBe(true);
  expect(Math.abs(a - 3) + Math.abs(b + 1)).toBeLessThan(0.6);
  expect(searcher.asked.reduce((sum, { count }) => sum + count, 0)).toBeLessThanOrEqual(6000);
  expect(new Set(searcher.asked.map(({ seed }) => seed))).toEqual(new Set([1]));
});

test('the quickest setting keeps the requirements, and is not one that fails early', async () => {
  const limited = applyOverrides(HOP, {
    'requirements.slow': { formula: 'always (speed < 4)', atLeast: 0.8 },
  });
  const vary = ['guidance.searchSpeed=1:8', 'simulation.timeLimit=1:120'];
  const trials = await tune(request(limited, vary, { objective: 'mission-time' }), plainSearcher());
  const [winner] = trials;
  expect(winner.feasible && winner.requirements.slow.rate >= 0.8 && winner.success.rate > 0.95).toBe(true);
  expect(winner.values['guidance.searchSpeed']).toBeGreaterThan(2.8);
  expect(trials.filter(({ missionTime }) => missionTime < winner.missionTime - 1).length).toBeGreaterThan(2);

  const front = frontOf(trials);
  const kept = trials.filter(({ common, requirements }) => common && requirements.slow.rate === 1);
  expect(front.length * kept.length).toBeGreaterThan(0);
  for (const { common } of kept)
    expect(
      front.some(
        ({ success, missionTime }) =>
          success.rate >= common!.success.rate && missionTime <= common!.missionTime,
      ),
    ).toBe(true);
});

test('the smallest budget is kept, and a space of two settings is tried once each', async () => {
  const searcher = plainSearcher();
  const trials = await tune(request(HOP, ['guidance.shortestTurn'], { runs: 100 }), searcher);
  expect(trials.map(({ values }) => values['guidance.shortestTurn']).sort()).toEqual([false, true]);
  expect(searcher.asked.reduce((sum, { count }) => sum + count, 0)).toBeLessThanOrEqual(100);
});

test('ranges in which nothing can be flown are refused with the reason', async () => {
  await expect(
    tune(request(preset('paper'), ['battery.lowVoltage=12:13'], { runs: 100 }), plainSearcher()),
  ).rejects.toThrow('must be below battery.maxVoltage');
});

test.each([
  [['guidance.searchSpeed=3:1'], 'LOW below HIGH'],
  [['guidance.searchSpeed=1:99'], 'from 0.05 to 50'],
  [['guidance.searchSpeed=1:3:5'], 'LOW:HIGH'],
  [['guidance.searchSpeed'], 'needs a range'],
  [['guidance.serchSpeed=1:3'], 'Did you mean guidance.searchSpeed'],
  [['guidance.waypoints=1:3'], 'neither a number nor a flag'],
  [['guidance.settleInIdentify=1:3'], 'is a flag'],
  [['targets.count=1:2.5'], 'whole numbers'],
  [['wind.speed=0:3:log'], 'above 0'],
  [['battery.capacity=100:200'], 'no effect while battery.cells is 0'],
  [['hazards.hardLandingSpeed=1:9'], 'sampled or judged'],
  [['logic.variables.none=1:2'], 'not a variable'],
  [['wind.speed=0:1', 'wind.speed=1:2'], 'varied twice'],
  [Array(11).fill('wind.speed=0:1'), 'from 1 to 10 fields'],
])('%s is refused', (settings, reason) => {
  expect(() => rangesOf(request(preset('paper'), settings))).toThrow(reason);
});
