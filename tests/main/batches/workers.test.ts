import { flyRun } from '@core/mission/fly-run';
import type { Chunk } from '@main/batches/fleet';
import { LocalFleet } from '@main/batches/local-fleet';
import { nodeSpawner } from '@main/batches/node-spawner';
import { WorkerPool } from '@main/batches/worker-pool';
import type { SpawnWorker } from '@main/batches/worker-protocol';
import { decodeRun } from '@main/store/run-codec';
import { expect, onTestFinished, test } from 'vitest';
import { ENDLESS_MISSION } from '../../support/endless-mission';
import { anyAlive, workersOf } from '../../support/processes';
import { requireProgram } from '../../support/programs';
import { openService, quickScenario, spawnBuiltWorker, until } from '../../support/service';
import { flyRuns } from '../../support/synthetic-batch';
import { RETRIEVE } from '../../support/machines';

const never = new AbortController().signal;
const quickRun = { scenario: quickScenario(), seed: 1, index: 0 };
const endlessRun = { ...quickRun, scenario: quickScenario(ENDLESS_MISSION) };

/** Real workers, each of which is killed when it is given a chunk that `isFatal`. */
const killedOn =
  (isFatal: (chunk: Chunk) => boolean): SpawnWorker =>
  (listeners) => {
    const worker = spawnBuiltWorker(listeners);
    return {
      ...worker,
      send: (request) => (isFatal(request.input as Chunk) ? worker.kill() : worker.send(request)),
    };
  };

function openPool(spawnWorker = spawnBuiltWorker) {
  const pool = new WorkerPool(spawnWorker);
  onTestFinished(() => pool.close());
  return pool;
}

test('dead workers are replaced, and their runs are flown again @long', async () => {
  let chunks = 0;
  const batch = await openService(
    undefined,
    killedOn(() => [2, 5, 6].includes(++chunks)),
  ).fly(40);
  expect(chunks).toBeGreaterThan(6);
  expect(batch).toMatchObject({ status: 'complete', digest: (await openService().fly(40)).digest });
});

test('a run that keeps killing workers is named, and the runs before it are kept @long', async () => {
  const service = openService(
    undefined,
    killedOn(({ first, count }) => first <= 23 && 23 < first + count),
  );
  const { id, ...failed } = await service.fly(60);
  expect(failed).toMatchObject({ status: 'failed', runs: 23 });
  expect(failed.error).toMatch(
    /^Run 23 cannot be flown: it was tried 3 times, and each time its worker died/,
  );
  const { api, fly } = openService(service.databasePath);
  await api.batches.resume({ id });
  expect(await api.batches.wait({ id })).toMatchObject({
    status: 'complete',
    error: null,
    digest: (await fly(60)).digest,
  });
});

test('a hung worker is ended, and its runs are flown again @long', async (context) => {
  requireProgram(context, 'ps');
  const pool = openPool();
  await pool.run('flyOne', quickRun);
  const [hung] = workersOf(process.pid);
  process.kill(hung, 'SIGSTOP');
  const { runs } = await new LocalFleet(pool, 1, 4000).fly({ ...quickRun, first: 0, count: 3 }, never);
  expect(runs.map((bytes) => decodeRun(bytes, RETRIEVE))).toEqual(flyRuns(quickScenario(), 1, 3));
  expect(anyAlive([hung])).toBe(false);
});

test('a run that keeps hanging workers is reported', async () => {
  const flown = await new LocalFleet(openPool(), 1, 50).fly({ ...endlessRun, first: 0, count: 2 }, never);
  expect(flown).toMatchObject({ runs: [], failure: expect.stringContaining('each time its worker hung') });
});

test('workers that cannot start are reported as such, and no run is blamed', async () => {
  const { status, error } = await openService(undefined, nodeSpawner('no-such-worker.cjs')).fly(5);
  expect(status).toBe('failed');
  expect(error).toMatch(/^Workers cannot start/);
});

test('an urgent task passes busy workers, and cancelling ends them', async (context) => {
  requireProgram(context, 'ps');
  const pool = openPool();
  await pool.run('flyOne', quickRun); // With a worker ready, the first endless run begins at once.
  const controller = new AbortController();
  const options = { signal: controller.signal, workers: 1 };
  const busy = Promise.allSettled([0, 1].map(() => pool.run('flyOne', endlessRun, options)));
  expect(await pool.run('flyOne', quickRun, { urgent: true })).toEqual(flyRun(quickScenario(), 1, 0));
  expect(workersOf(process.pid)).toHaveLength(2);
  controller.abort();
  expect(await busy).toMatchObject([{ status: 'rejected' }, { status: 'rejected' }]);
  await until(() => workersOf(process.pid).length === 1);
});

test('an error in a task reaches its caller, and the worker goes on', async () => {
  const pool = openPool();
  await expect(pool.run('flyOne', { ...quickRun, scenario: {} as never })).rejects.toThrow();
  expect((await pool.run('flyOne', quickRun)).index).toBe(0);
});
