import { outcomesIn } from '@core/analysis/tallies/outcomes';
import { machineOf, modeNames } from '@core/logic/machine';
import type { RunResult } from '@core/mission/run-result';
import { modeEvents, modeVisits } from '@core/mission/timeline';
import { applyOverrides } from '@core/scenario/overrides';
import { preset } from '@core/scenario/resolve';
import type { RunFilter } from '@main/service/api';
import { RUN_SORTS } from '@main/store/run-query';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { openService } from '../../support/service';
import { addSyntheticBatch, flyRuns, syntheticRun } from '../../support/synthetic-batch';
import { paperWith } from '../../support/flights';
import { RETRIEVE } from '../../support/machines';

const scenario = applyOverrides(preset('paper'), {
  'faults.actuator.probability': 0.1,
  'faults.grasper.probability': 0.3,
});
const real = flyRuns(scenario, 1, 50);
const synthetic = (runs: RunResult[], count: number) =>
  Array.from({ length: count }, (_, index) => syntheticRun(runs, index));

async function withBatch(runs: number) {
  const service = openService();
  return { ...service, batch: await addSyntheticBatch(service.context.store, runs, { scenario, real }) };
}

function passes(
  run: RunResult,
  { outcome = 'all', transitions, mode, fault, allInDropZone, minTime = 0, maxTime = Infinity }: RunFilter,
) {
  return (
    ['all', run.cause ?? 'success', run.cause && 'failure'].includes(outcome) &&
    (!transitions || run.timeline.some(({ transition }) => transitions.includes(transition))) &&
    (!mode || modeVisits(run, RETRIEVE).some((visit) => visit.mode === mode)) &&
    (!fault || run.faults[fault] > 0) &&
    (allInDropZone ?? run.allInDropZone) === run.allInDropZone &&
    run.missionTime >= minTime &&
    run.missionTime < maxTime
  );
}

describe('a page of runs', () => {
  test('is what filtering and sorting them all would give', async () => {
    const all = synthetic(real, 700);
    const { api, batch } = await withBatch(700);
    const sometimes = <T>(values: fc.Arbitrary<T>) =>
      fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, values);
    const time = sometimes(fc.constantFrom(...real.map(({ missionTime }) => missionTime)));
    const queries = fc.record({
      filter: fc.record({
        outcome: sometimes(fc.constantFrom(...['all', 'failure', ...outcomesIn('all', RETRIEVE)])),
        transitions: sometimes(fc.array(fc.nat(RETRIEVE.transitions.length - 1))),
        mode: sometimes(fc.constantFrom(...modeNames(RETRIEVE))),
        fault: sometimes(fc.constantFrom('actuator', 'grasper', 'system')),
        allInDropZone: sometimes(fc.boolean()),
        minTime: time,
        maxTime: time,
      }),
      sort: fc.constantFrom(...RUN_SORTS.filter((sort) => sort !== 'margin')),
      descending: fc.boolean(),
      offset: fc.oneof(fc.nat(20), fc.nat(750)),
      limit: fc.nat(60),
    });
    const sortValues = {
      index: () => 0,
      missionTime: (run: RunResult) => run.missionTime,
      cause: (run: RunResult) => outcomesIn('all', RETRIEVE).indexOf(run.cause ?? 'success'),
    };
    const property = fc.asyncProperty(queries, async (query) => {
      const valueOf = sortValues[query.sort];
      const expected = all.filter((run) => passes(run, query.filter)).sort((a, b) => valueOf(a) - valueOf(b));
      if (query.descending) expected.reverse();
      const { total, runs } = await api.runs.page({ batch, ...query });
      expect(total).toBe(expected.length);
      const endings = (some: typeof runs) =>
        some.map(({ index, cause, missionTime }) => [index, cause, missionTime]);
      expect(endings(runs)).toEqual(endings(expected.slice(query.offset, query.offset + query.limit)));
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test.for([50, 3000])(
    "has the counts of the overview's map, modes and rotor losses, with %i runs",
    async (runs) => {
      const { api, batch } = await withBatch(runs);
      const { map, modes, rotorLossWhileCarrying } = (await api.batches.overview({ id: batch })).overview;
      const count = async (filter: RunFilter) => (await api.runs.page({ batch, filter, limit: 0 })).total;
      const [dx, dy] = [map.width / map.columns / 2, map.length / map.rows / 2];
      for (const { x, y, total, count: failed } of map.cells) {
        const targetIn = { xMin: x - dx, xMax: x + dx, yMin: y - dy, yMax: y + dy };
        expect([await count({ targetIn }), await count({ targetIn, outcome: 'failure' })]).toEqual([
          total,
          failed,
        ]);
      }
      expect(rotorLossWhileCarrying.count).toBeGreaterThan(0);
      expect(await count({ rotorLossWhileCarrying: true })).toBe(rotorLossWhileCarrying.count);
      for (const { mode, runs: entered } of modes) expect(await count({ mode })).toBe(entered.count);
    },
  );

  test('of a long batch lets other work in, and reaches the last run', async () => {
    const { api, batch } = await withBatch(20_000);
    let turned = false;
    setImmediate(() => (turned = true));
    expect((await api.runs.page({ batch, filter: { mode: 'search' }, limit: 0 })).total).toBeGreaterThan(
      19_000,
    );
    expect(turned).toBe(true);
    const last = await api.runs.page({ batch, filter: { minTime: 0 }, offset: 19_999 });
    expect(last.runs).toMatchObject([{ index: 19_999 }]);
  });
});

test('a replay says whether it matches the stored run', async () => {
  const { api, batch } = await withBatch(60);
  const { cause, missionTime } = real[7];
  expect(await api.runs.replay({ batch, index: 7 })).toMatchObject({
    index: 7,
    cause,
    missionTime,
    matchesStored: true,
    events: modeEvents(real[7], RETRIEVE),
  });
  // Past the real runs, a synthetic batch holds results that were never flown.
  expect((await api.runs.replay({ batch, index: 57 })).matchesStored).toBe(false);
  await expect(api.runs.replay({ batch, index: 60 })).rejects.toThrow('has no run 60: its runs are 0 to 59');
});

test('batches with one seed are compared over their common runs, and the flipped ones are listed', async () => {
  const { api, context, batch: a } = await withBatch(600);
  const others = flyRuns(preset('paper'), 1, 30);
  const b = await addSyntheticBatch(context.store, 520, { real: others });
  const reseeded = await addSyntheticBatch(context.store, 30, { real: others, seed: 2 });
  const inA = synthetic(real, 600);
  const flipped = synthetic(others, 520).filter((run, i) => (run.cause === null) !== (inA[i].cause === null));
  const fixed = flipped.filter(({ cause }) => cause === null).map(({ index }) => index);

  const { comparisons, batches, histograms } = await api.batches.compare({ ids: [a, b, reseeded] });
  expect(comparisons).toMatchObject([
    {
      paired: true,
      runs: { common: 520 },
      flips: { fixed: fixed.length, broken: flipped.length - fixed.length },
    },
    { paired: false },
  ]);
  expect([batches.length, histograms.length]).toEqual([3, 3]);
  const page = await api.batches.flipped({ a, b, flip: 'fixed', offset: 5, limit: 1000 });
  expect(page.total).toBe(fixed.length);
  expect(page.runs.map(({ index }) => index)).toEqual(fixed.slice(5));
  await expect(api.batches.flipped({ a, b: reseeded })).rejects.toThrow('different seeds');
});

test('the runs that took a transition are found in a machine with hundreds of them', async () => {
  const { api, fly } = openService();
  const spare = Array.from({ length: 60 }, (_, i) => [`spare-${i}`, { does: 'hold' }]);
  const failsafes = {
    east: { when: 'y > 0 and time < 20 and waypoint > 0', to: 'land', except: ['idle'], fail: 'east' },
  };
  const scenario = paperWith({ logic: { modes: Object.fromEntries(spare), failsafes } });
  const { id, causes } = await fly(40, { scenario });
  const transitions = machineOf(scenario).transitions.flatMap(({ id, reason }) =>
    reason === 'east' ? id : [],
  );
  expect(Math.min(...transitions)).toBeGreaterThan(200);
  const took = await api.runs.page({ batch: id, filter: { transitions } });
  expect(took).toEqual(await api.runs.page({ batch: id, filter: { outcome: 'east' } }));
  expect(took.total).toBe(causes.east.count);
  expect(took.total % 40).toBeGreaterThan(0);
});
