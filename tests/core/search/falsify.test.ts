import { flyRun } from '@core/mission/fly-run';
import { randomStream } from '@core/numeric/random';
import { getValue } from '@core/paths';
import { applyOverrides } from '@core/scenario/overrides';
import { halfExtent } from '@core/scenario/placement';
import { resolveScenario } from '@core/scenario/resolve';
import { isOpenGround } from '@core/scenario/site';
import { findProblems } from '@core/scenario/validate';
import { Chances } from '@core/search/falsify/chances';
import { falsify } from '@core/search/falsify/falsify';
import { latinHypercube, pointNear } from '@core/search/space';
import { departures, falsifyConclusion } from '@core/search/words';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainSearcher, RARE_VIOLATIONS, uniform } from '../../support/searches';

const TAILS = RARE_VIOLATIONS['three tails at once'];
const ask = (scenario, more = {}) => ({ scenario, seed: 1, requirement: 'goal', runs: 1000, ...more });
const asking = (scenario, formula) => applyOverrides(scenario, { 'requirements.goal.formula': formula });

test('it finds a violation that needs three tails, stays in their ranges, and gives back only what matters @long', async () => {
  const searcher = plainSearcher();
  const result = await falsify(ask(TAILS), searcher);
  expect(result.found).toBe(true);
  expect(searcher.asked).toHaveLength(result.runs + result.shrinkRuns);
  for (const [key, { min, max }] of Object.entries(TAILS.dispersions)) {
    const values = searcher.asked.map(({ scenario }) => getValue(scenario, key) as number);
    expect(Math.min(...values)).toBeGreaterThanOrEqual(min);
    expect(Math.max(...values)).toBeLessThanOrEqual(max);
  }
  // Its rate is 0.
  expect(searcher.asked.every(({ scenario }) => scenario.faults.actuator.after === 0)).toBe(true);
  const keys = departures(result).map(({ key }) => key);
  expect(keys).toEqual(expect.arrayContaining(['vehicle.mass', 'battery.capacity']));
  expect(keys).not.toContain('vehicle.inertiaZ');
  expect(Number(result.margin)).toBeLessThanOrEqual(Number(result.worst.margin) / 2);
  for (const { scenario, margin, broke } of [result, result.worst]) {
    for (const [seed, index] of [
      [1, 0],
      [99, 7],
    ])
      expect(flyRun(scenario, seed, index).judgements![0]).toMatchObject({ margin, broke });
  }
  expect(falsifyConclusion(ask(TAILS), result).notes[0]).toContain('no probability attached');
});

test('it finds the moment at which a rotor must fail', async () => {
  const result = await falsify(ask(RARE_VIOLATIONS['the moment of a fault']), plainSearcher());
  expect(departures(result).map(({ key }) => key)).toContain('faults.actuator.after');
  expect(flyRun(result.scenario, 5, 0)).toMatchObject({
    cause: 'actuator-fault',
    judgements: [{ broke: { x: expect.closeTo(70, -0.31) } }],
  });
});

test('finding nothing is said to prove nothing, and a formula of flags to give no slope', async () => {
  const request = ask(asking(TAILS, 'always not carrying'), { runs: 40 });
  const result = await falsify(request, plainSearcher());
  expect(result).toMatchObject({ found: false, margin: 'Infinity', runs: 40, guided: false, shrinkRuns: 0 });
  expect(falsifyConclusion(request, result).notes.join()).toMatch(/proves nothing.*no slope/);
});

test('a scenario that leaves nothing to chance has one flight, and a budget of one is kept', async () => {
  const fixed = resolveScenario({
    targets: { count: 1, positions: [{ x: 0, y: 0 }] },
    faults: { actuator: { probability: 0 }, grasper: { probability: 0 }, system: { probability: 0 } },
  });
  expect(await falsify(ask(asking(fixed, 'always (height < 1)')), plainSearcher())).toMatchObject({
    found: true,
    runs: 1,
    chances: [],
  });
  expect((await falsify(ask(TAILS, { runs: 1 }), plainSearcher())).runs).toBe(1);
});

test('every point is a valid scenario that chance could have drawn, on a crowded site of uncertain size', () => {
  const scenario = resolveScenario({
    arena: { width: uniform(3.2, 6), placementMargin: uniform(0.1, 0.6) },
    base: { random: true },
    dropSite: { random: true },
    targets: { count: uniform(1, 4), positions: [null, { x: 1, y: 3 }] },
    faults: { grasper: { probability: uniform(0, 0.1) } },
    site: { zones: [{ kind: 'obstacle', circle: { x: 0, y: 0, radius: 1.2 } }] },
  });
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const [chances, random] = [new Chances(scenario, seed), randomStream(seed, 0, 'test')];
      chances.allowFaults({ actuator: 100, grasper: 20, system: 2 });
      const [first] = latinHypercube(chances.all, 1, random);
      const near = pointNear(chances.all, first, { spread: 0.6, moved: 1, jump: 0.5 }, random);
      for (const point of [
        chances.completed([]),
        chances.repaired(first, random),
        chances.repaired(near, random),
      ]) {
        const fixed = chances.scenarioAt(point);
        expect([findProblems(fixed), fixed.dispersions]).toEqual([[], {}]);
        expect(fixed.targets.positions.filter(Boolean)).toHaveLength(fixed.targets.count);
        const half = halfExtent(fixed, fixed.arena.placementMargin);
        for (const pose of [fixed.base, ...fixed.targets.positions.filter((_, i) => i !== 1)])
          expect(
            isOpenGround(fixed, pose!) && Math.abs(pose!.x) <= half.x && Math.abs(pose!.y) <= half.y,
          ).toBe(true);
        if (fixed.targets.count > 1) expect(fixed.targets.positions[1]).toMatchObject({ x: 1, y: 3 });
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});
