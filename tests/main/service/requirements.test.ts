import { proportion } from '@core/analysis/statistics/intervals';
import { flyRun } from '@core/mission/fly-run';
import { applyOverrides } from '@core/scenario/overrides';
import { preset } from '@core/scenario/resolve';
import { importBatchFile } from '@main/exchange/import-file';
import { openExport } from '@main/exchange/transfers';
import { writeWhole } from '@main/exchange/write-whole';
import { copyFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { requiring } from '../../support/requirements';
import { openService, quickScenario, scratchDatabase, type TestService, until } from '../../support/service';

const requirements = {
  quick: { formula: 'eventually[0,50] (delivered == 1)', atLeast: 0.9 },
  slow: { formula: 'always (speed < 3)', atLeast: 0.1 },
  untested: { formula: 'always (timeUp and carrying implies height < 1)', atLeast: 0.999 },
};
const scenario = quickScenario({ requirements });

async function assess({ api }: TestService, batch: number, asked: object) {
  const job = await api.jobs.wait({ id: (await api.requirements.assess({ batch, requirements: asked })).id });
  return { job, summary: await api.batches.summary({ id: batch }) };
}

const rowsOfJudgements = ({ context }: TestService) =>
  context.store.database.prepare('SELECT count(DISTINCT edition) FROM run_judgements').pluck().get();

describe('a batch with requirements', () => {
  test('has the digest of one without, and the figures of its runs judged one by one @long', async () => {
    const { api, fly } = openService();
    const { id, digest, requirements: found } = await fly(300, { scenario });
    expect(digest).toBe((await fly(300)).digest);
    const ofSlow = Array.from({ length: 300 }, (_, index) => ({
      index,
      ...flyRun(scenario, 1, index).judgements![1],
    }));
    const byMargin = [...ofSlow].sort((a, b) => Number(a.margin) - Number(b.margin));
    const broken = ofSlow.filter(({ broke }) => broke);
    expect(broken.length).toBeGreaterThan(10);
    expect(found.slow).toMatchObject({
      holds: proportion(300 - broken.length, 300),
      margin: { min: byMargin[0].margin },
      worst: { index: byMargin[0].index },
    });
    expect(Object.values(found).map(({ verdict }) => verdict)).toEqual(['not-met', 'met', 'undecided']);
    expect(found.untested).toMatchObject({ vacuous: 300, margin: { min: 'Infinity' } });

    const indices = async (query: object) =>
      (await api.runs.page({ batch: id, limit: 1000, ...query })).runs.map(({ index }) => index);
    expect(await indices({ filter: { violates: 'slow' } })).toEqual(broken.map(({ index }) => index));
    expect(await indices({ sort: 'margin', requirement: 'slow' })).toEqual(
      byMargin.map(({ index }) => index),
    );
    await expect(indices({ filter: { violates: 'slwo' } })).rejects.toThrow('Did you mean slow?');

    const { margins, times, map, worst } = await api.requirements.detail({ batch: id, name: 'slow' });
    const total = (heaps: { count: number }[]) => heaps.reduce((sum, { count }) => sum + count, 0);
    expect(
      [[...margins.bins, margins.lower, margins.higher], times.bins, Object.values(map.cells)].map(total),
    ).toEqual([300, broken.length, broken.length]);
    expect(
      total([margins.lower, ...margins.bins.filter((_, i) => margins.start + (i + 0.5) * margins.width < 0)]),
    ).toBe(broken.length);
    expect(worst).toEqual(
      byMargin.slice(0, 10).map(({ index, margin, broke }) => ({ index, margin, broke })),
    );
  });

  test('is the same after an extension, and after an export and an import', async () => {
    const service = openService();
    const { api, fly, context } = service;
    const whole = await fly(60, { scenario });
    const { id } = await fly(25, { scenario });
    await api.batches.addRuns({ id, runs: 35 });
    expect((await api.batches.wait({ id })).requirements).toEqual(whole.requirements);
    const path = `${service.databasePath}.sortie`;
    await writeWhole(
      path,
      (await openExport(context, { kind: 'batch', batch: id, format: 'sortie' })).chunks,
    );
    expect((await importBatchFile(openService().context, path, path)).requirements).toEqual(
      whole.requirements,
    );
  });

  test('weighs its runs back to the stated fault rates', async () => {
    const rare = {
      'faults.actuator.probability': 1e-6,
      'sampling.actuatorBoost': 2e5,
      requirements: requiring({ whole: 'always not rotorLost' }),
    };
    const { api, fly } = openService();
    const { id, causes, requirements: found } = await fly(300, { scenario: quickScenario(rare) });
    expect(300 - found.whole.holds.count).toBe(causes['actuator-fault'].count);
    expect((1 - found.whole.holds.rate) / causes['actuator-fault'].rate).toBeCloseTo(1, 6);
    const { times } = await api.requirements.detail({ batch: id, name: 'whole' });
    expect(times.bins.reduce((sum, { share }) => sum + share, 0) / causes['actuator-fault'].rate).toBeCloseTo(
      1,
      6,
    );
  });

  test('counts a run that ended in the air against the lower limit', async () => {
    const wall = {
      'site.zones': [
        {
          kind: 'obstacle',
          polygon: [
            { x: -200, y: -10 },
            { x: 200, y: -10 },
          ],
        },
      ],
      requirements: { level: { formula: 'always (tilt < 90)', atLeast: 0.1 } },
    };
    const { requirements: found } = await openService().fly(20, {
      scenario: applyOverrides(preset('x500'), wall),
    });
    expect(found.level).toMatchObject({
      holds: { count: 20, interval: [0, 1] },
      unsettled: 20,
      verdict: 'undecided',
    });
  });

  test('stops on one, is swept, ranked and compared by one @long', async () => {
    const service = openService();
    const { api, fly } = service;
    const stopped = await fly(1000, {
      scenario,
      stopping: { kind: 'requirement', measure: 'quick', bound: 'at-least', threshold: 0.9 },
    });
    expect([stopped.stopping?.verdict, stopped.runs < 100]).toEqual(['not-met', true]);
    await expect(assess(service, stopped.id, {})).rejects.toThrow('its stopping rule rests on it');

    const capped = {
      'guidance.searchSpeed': 1,
      requirements: requiring({ slow: 'always (mode is search and modeTime > 5 implies speed < 1.5)' }),
    };
    const { id } = await api.sweeps.launch({
      scenario: quickScenario(capped),
      axes: [{ key: 'guidance.searchSpeed', values: [1, 2] }],
      runs: 40,
      seed: 1,
    });
    await api.sweeps.wait({ id });
    const { points } = await api.sweeps.plot({ id, measure: 'slow' });
    expect(points.map(({ chance }) => Math.round(chance.rate))).toEqual([1, 0]);
    const [comparison] = (await api.batches.compare({ ids: points.map(({ batch }) => batch) })).comparisons;
    expect(comparison.requirements.slow).toMatchObject({
      a: points[0].chance,
      b: points[1].chance,
      withinNoise: false,
    });
    expect(comparison.verdict).toContain('B breaks slow more often.');
    const [unlike] = (await api.batches.compare({ ids: [stopped.id, points[0].batch] })).comparisons;
    expect([unlike.requirements, unlike.requirementsNotCompared]).toEqual([
      {},
      ['quick', 'slow', 'untested'],
    ]);

    const uniform = (min: number, max: number) => ({ distribution: 'uniform', min, max });
    const spread = await fly(240, {
      scenario: quickScenario({
        ...capped,
        'guidance.searchSpeed': uniform(1, 2),
        'battery.chargeRate': uniform(0.02, 0.03),
      }),
    });
    const ranked = (await api.influence.rank({ batch: spread.id })).requirements.slow;
    expect(ranked.map(({ key, withinNoise }) => [key, withinNoise])).toEqual([
      ['guidance.searchSpeed', false],
      ['battery.chargeRate', true],
    ]);
    await assess(service, spread.id, requirements);
    expect(Object.keys((await api.influence.rank({ batch: spread.id })).requirements)).toEqual(
      Object.keys(requirements),
    );
  });
});

describe('an assessment', () => {
  test('gives what flying with the requirements gives, and changes nothing else @long', async () => {
    const service = openService();
    const [before, flown] = [await service.fly(300), await service.fly(300, { scenario })];
    await assess(service, before.id, requiring({ other: 'always airborne' }));
    const { summary } = await assess(service, before.id, requirements);
    expect(summary).toEqual({ ...before, requirements: flown.requirements });
    expect(rowsOfJudgements(service)).toBe(1);
    expect((await assess(service, before.id, {})).summary).toEqual(before);
  });

  test('that is cancelled leaves the batch as it was @long', async () => {
    const service = openService();
    const { api } = service;
    const before = await service.fly(2000, { scenario });
    const { id } = await api.requirements.assess({
      batch: before.id,
      requirements: requiring({ other: 'always airborne' }),
    });
    await expect(api.requirements.assess({ batch: before.id, requirements })).rejects.toThrow(
      'being assessed already',
    );
    await until(() => rowsOfJudgements(service) === 2);
    expect(await api.jobs.cancel({ id })).toMatchObject({ status: 'cancelled', progress: { total: 2000 } });
    expect([await api.batches.summary({ id: before.id }), rowsOfJudgements(service)]).toEqual([before, 1]);
  });

  test('refuses a batch that does not replay, and one in flight', async () => {
    const service = openService();
    const { id } = await service.fly(5);
    service.context.store.database.exec('UPDATE batches SET seed = 2');
    const { job, summary } = await assess(service, id, requirements);
    expect([job.error, summary.requirements]).toEqual([
      expect.stringContaining('Run 0 of batch 1 does not replay as stored'),
      {},
    ]);
    await expect(assess(service, await service.launch(1e6), requirements)).rejects.toThrow('is being flown');
  });

  test('of every batch of release 1 keeps its figures and its rules, and it still extends @long', async () => {
    const path = scratchDatabase();
    copyFileSync('tests/fixtures/release-1/sortie.db', path);
    const service = openService(path);
    const { api } = service;
    for (const { id, runs } of await api.batches.list({ includeSweeps: true })) {
      const before = await api.batches.summary({ id });
      const { job, summary } = await assess(service, id, requiring({ whole: 'always not rotorLost' }));
      expect([job.error, { ...summary, requirements: {} }]).toEqual([null, before]);
      expect(runs - summary.requirements.whole.holds.count).toBe(
        (await api.runs.page({ batch: id, filter: { fault: 'actuator' } })).total,
      );
    }
    await api.batches.addRuns({ id: 1, runs: 3 });
    const { runs, requirements: found } = await api.batches.wait({ id: 1 });
    expect([
      found.whole.holds.total,
      (await api.batches.get({ id: 1 })).scenario.simulation.firstReleaseRules,
    ]).toEqual([runs, true]);
  });
});
