import { stoppingRuleSchema, stoppingVerdict } from '@core/analysis/studies/stopping';
import { summarise } from '@core/analysis/estimates/summary';
import { addRun, emptyTally, tallyOf } from '@core/analysis/tallies/tally';
import { flyRun } from '@core/mission/fly-run';
import { MODEL_VERSION } from '@core/mission/run-result';
import { encodeRun } from '@main/store/run-codec';
import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { openService, quickScenario, until } from '../../support/service';
import { addSyntheticBatch, flyRuns } from '../../support/synthetic-batch';
import { RETRIEVE } from '../../support/machines';

const ENDLESS = 1_000_000;

describe('a batch', () => {
  test('holds the runs that would be flown alone, whatever the number of workers', async () => {
    const service = openService();
    const alone = flyRuns(quickScenario(), 1, 30);
    const digest = alone.reduce(
      (chain, run) => createHash('sha256').update(chain).update(encodeRun(run, RETRIEVE)).digest(),
      Buffer.alloc(32),
    );
    for (const workers of [1, 2, 3]) {
      const batch = await service.fly(30, { workers });
      expect(batch).toMatchObject({ status: 'complete', runs: 30, digest: digest.toString('hex') });
      expect(batch).toMatchObject(summarise(tallyOf(alone, quickScenario())));
      expect((await service.api.runs.get({ batch: batch.id, index: 17 })).run).toEqual(alone[17]);
    }
    expect((await service.fly(30, { seed: 2 })).digest).not.toBe(digest.toString('hex'));
  });

  test('that is paused, cancelled, resumed and extended ends as one flown straight through', async () => {
    const { api, launch, fly, storedMoreThan } = openService();
    const id = await launch(ENDLESS);
    await storedMoreThan(id, 0);
    const paused = await api.batches.pause({ id });
    expect(paused).toMatchObject({ status: 'paused', requestedRuns: ENDLESS });
    await api.batches.resume({ id, workers: 1 });
    await storedMoreThan(id, paused.runs);
    const cancelled = await api.batches.cancel({ id });
    expect(cancelled.status).toBe('cancelled');

    const { id: grown } = await fly(1);
    await api.batches.addRuns({ id: grown, runs: cancelled.runs - 1 });
    expect(await api.batches.wait({ id: grown })).toMatchObject({
      status: 'complete',
      runs: cancelled.runs,
      digest: cancelled.digest,
      missionTime: (await api.batches.summary({ id })).missionTime,
    });
  });

  test('takes added runs while it flies', async () => {
    const { api, launch, fly } = openService();
    const id = await launch(40);
    await until(async () => (await api.batches.get({ id })).status !== 'queued');
    await api.batches.addRuns({ id, runs: 10 });
    expect(await api.batches.wait({ id })).toMatchObject({
      status: 'complete',
      digest: (await fly(50)).digest,
    });
  });

  test('reports its rate, time left and estimate as it goes', async () => {
    const { api, launch, events } = openService();
    const id = await launch(ENDLESS);
    const progress = () =>
      events.flatMap((event) =>
        event.type === 'batch-progress' && event.batch.runsPerSecond ? event.batch : [],
      );
    await until(() => progress().length > 0);
    const [{ runs, runsPerSecond, secondsLeft, success }] = progress();
    expect(success!.total).toBe(runs);
    expect(secondsLeft).toBeCloseTo((ENDLESS - runs) / runsPerSecond!);
    expect(await api.batches.progress()).toMatchObject([{ id, status: 'running' }]);
  });

  test('waits its turn in the queue, which moves on when the one ahead is deleted', async () => {
    const { api, launch, storedMoreThan } = openService();
    const [first, second, third] = [await launch(ENDLESS), await launch(5), await launch(5)];
    await storedMoreThan(first, 0);
    expect(await api.batches.get({ id: second })).toMatchObject({ status: 'queued', runs: 0 });
    await api.batches.pause({ id: second });
    await api.batches.delete({ id: first });
    await api.batches.wait({ id: third });
    expect(await api.batches.list()).toMatchObject([
      { id: third, status: 'complete' },
      { id: second, status: 'paused', runs: 0, success: null },
    ]);
  });

  test('is left interrupted when the service closes, and whoever waits for it is told', async () => {
    const service = openService();
    const ids = [await service.launch(ENDLESS), await service.launch(5)];
    await service.storedMoreThan(ids[0], 0);
    const endings = Promise.all(ids.map((id) => service.api.batches.wait({ id })));
    await service.close();
    expect(await endings).toMatchObject([{ status: 'interrupted' }, { status: 'interrupted', runs: 0 }]);
  });

  test('from another model version opens whole, but is not continued', async () => {
    const { api, context } = openService();
    const id = await addSyntheticBatch(context.store, 4, {
      modelVersion: MODEL_VERSION + 1,
      requestedRuns: 9,
    });
    await expect(api.batches.resume({ id })).rejects.toThrow(
      `version ${MODEL_VERSION + 1} of the flight model`,
    );
    await expect(api.batches.addRuns({ id, runs: 1 })).rejects.toThrow('must not be mixed');
    const { batch, overview } = await api.batches.overview({ id });
    expect(batch).toMatchObject({ status: 'interrupted', requestedRuns: 9, currentModel: false });
    expect(overview.runs).toBe(4);
    expect(await api.runs.replay({ batch: id, index: 3 })).toMatchObject({ currentModel: false });
  });
});

describe('a stopping rule', () => {
  const stopping = stoppingRuleSchema.parse({
    kind: 'requirement',
    bound: 'at-least',
    threshold: 0.5,
    margin: 0.1,
  });

  test('ends the batch at the first run that decides it, whatever the number of workers', async () => {
    const tally = emptyTally(RETRIEVE);
    while (!stoppingVerdict(stopping, tally))
      addRun(tally, flyRun(quickScenario(), 1, tally.runs), quickScenario());
    const { fly } = openService();
    const { digest } = await fly(tally.runs);
    for (const workers of [1, 3]) {
      expect(await fly(ENDLESS, { stopping, workers })).toMatchObject({
        status: 'complete',
        runs: tally.runs,
        requestedRuns: tally.runs,
        digest,
        stopping: { rule: stopping, verdict: 'met' },
      });
    }
  });

  test('that is undecided at the cap goes on with added runs, and is dropped by runs past its verdict', async () => {
    const { api, fly } = openService();
    const { id, ...capped } = await fly(3, { stopping });
    expect(capped).toMatchObject({ status: 'complete', stopping: { verdict: null } });
    await api.batches.addRuns({ id, runs: ENDLESS });
    const decided = await api.batches.wait({ id });
    expect(decided.stopping!.verdict).toBe('met');
    await api.batches.addRuns({ id, runs: 5 });
    expect(await api.batches.wait({ id })).toMatchObject({ runs: decided.runs + 5, stopping: null });
  });
});

describe('the points of a sweep', () => {
  const points = () =>
    Array.from({ length: 12 }, (_, point) => ({
      scenario: quickScenario({ 'guidance.searchSpeed': 0.5 + point / 20 }),
      seed: 1,
      requestedRuns: 4,
    }));

  test('are flown as they would be alone, and stay out of the main list', async () => {
    const { api, context, fly } = openService();
    const ids = context.store.batches
      .ofSweep(await context.scheduler.launchSweep(points(), () => 7))
      .map(({ id }) => id);
    await context.scheduler.stop(ids.slice(4), 'paused');
    await context.scheduler.resume(ids);
    await context.scheduler.wait(ids);
    const flown = context.store.batches.ofSweep(7);
    expect(flown.map(({ status }) => status)).toEqual(ids.map(() => 'complete'));
    expect(await api.batches.list()).toEqual([]);
    expect(await api.batches.list({ includeSweeps: true })).toHaveLength(12);
    expect(flown[9].digest).toBe((await fly(4, { scenario: points()[9].scenario })).digest);
    await expect(api.batches.delete({ id: ids[0] })).rejects.toThrow('Delete the sweep instead');
  });

  test('are stored with their sweep, or not at all', async () => {
    const { store, scheduler } = openService().context;
    const many = Array.from({ length: 20 }, points).flat();
    const storeSweep = () => store.documents.put({ kind: 'sweep' }, {}).id;
    await expect(scheduler.launchSweep([...many, { ...many[0], seed: 0.5 }], storeSweep)).rejects.toThrow();
    const failing = scheduler.launchSweep(many, () => {
      expect(store.batches.list(true)).toEqual([]);
      throw new Error(`No room for sweep ${storeSweep()}`);
    });
    await expect(failing).rejects.toThrow('No room');
    expect(store.database.prepare('SELECT count(*) FROM batches').pluck().get()).toBe(0);
    expect(store.documents.list({ kind: 'sweep' })).toEqual([]);
    expect(store.batches.list(true)).toEqual([]);
  });
});
