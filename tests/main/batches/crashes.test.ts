import { Store } from '@main/store/store';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { getPriority } from 'node:os';
import { setImmediate, setTimeout } from 'node:timers/promises';
import seedrandom from 'seedrandom';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { inProject } from '../../../scripts/setup/project.js';
import { type Running, Sortie, startProcess } from '../../support/cli';
import { ENDLESS_MISSION } from '../../support/endless-mission';
import { anyAlive, workersOf } from '../../support/processes';
import { requireProgram } from '../../support/programs';
import { openService, until } from '../../support/service';

const ENDLESS = 1_000_000;
const runQuick = (runs: number) => [
  'run',
  'paper',
  '--set',
  'targets.count=1',
  '--seed',
  1,
  '--runs',
  runs,
  '--json',
];

let sortie: Sortie;
beforeEach(() => void (sortie = new Sortie()));
afterEach(() => sortie.dispose());

/** Opens the database afresh, as the next process would. */
function lookAtDatabase() {
  const store = new Store(sortie.database);
  try {
    expect(store.database.pragma('integrity_check', { simple: true })).toBe('ok');
    return store.batches.list();
  } finally {
    store.close();
  }
}

async function kill({ child, ended }: Running) {
  child.kill('SIGKILL');
  await ended;
}

describe('after kill -9', () => {
  test(
    'at random moments of a flight, the batch reads as interrupted and resumes to the same digest @long',
    { timeout: 600_000 },
    async () => {
      const RUNS = 600;
      const random = seedrandom('kill -9');
      const reference = await openService().fly(RUNS);
      const stored: number[] = [];
      while (stored.length < 16) {
        const [before] = lookAtDatabase();
        const flying =
          before?.status === 'interrupted'
            ? sortie.start('resume', before.id)
            : sortie.start(...runQuick(RUNS));
        await flying.printed('stderr', /\d+\/600/);
        await setTimeout(500 * random());
        await kill(flying);
        const [after] = lookAtDatabase();
        expect(after.status).toBe(after.runs === RUNS ? 'complete' : 'interrupted');
        if (after.id === before?.id) expect(after.runs).toBeGreaterThanOrEqual(before.runs);
        if (after.runs < RUNS) stored.push(after.runs);
      }
      const { digest, causes, missionTime, transitions } = reference;
      await sortie.json('resume', lookAtDatabase()[0].id);
      const { api } = openService(sortie.database);
      for (const { id } of await api.batches.list()) {
        expect(await api.batches.summary({ id })).toMatchObject({
          status: 'complete',
          digest,
          causes,
          missionTime,
          transitions,
        });
      }
    },
  );

  test('at random moments of making the database, it opens @long', async () => {
    const random = seedrandom('first start');
    for (let trial = 0; trial < 8; trial++) {
      const flying = sortie.start(...runQuick(ENDLESS));
      while (!existsSync(sortie.database)) await setTimeout(1);
      const moment = performance.now() + 40 * random();
      while (performance.now() < moment) await setImmediate();
      await kill(flying);
      expect([[], ['interrupted']]).toContainEqual(lookAtDatabase().map(({ status }) => status));
      rmSync(sortie.database);
    }
  });

  test('no worker lives on, even in the middle of a run', async (context) => {
    requireProgram(context, 'ps');
    const settings = Object.entries(ENDLESS_MISSION).flatMap(([key, value]) => ['--set', `${key}=${value}`]);
    const flying = sortie.start('run', 'paper', ...settings, '--workers', 2);
    await until(() => workersOf(flying.child.pid!).length === 2);
    const workers = workersOf(flying.child.pid!);
    await until(() => workers.every((pid) => getPriority(pid) > 0));
    await setTimeout(500);
    await kill(flying);
    await until(() => !anyAlive(workers), 10_000);
    expect(lookAtDatabase()).toMatchObject([{ status: 'interrupted', runs: 0 }]);
  });
});

test('Ctrl-C stores what was flown, prints it, and leaves nothing behind', async (context) => {
  requireProgram(context, 'ps');
  const words = [inProject('out/main/cli.cjs'), '--db', sortie.database, ...runQuick(ENDLESS).map(String)];
  // A terminal signals the whole process group.
  const flying = startProcess(process.execPath, words, { detached: true });
  context.onTestFinished(() => kill(flying));
  await flying.printed('stderr', /\d+\/1,000,000/);
  await until(() => lookAtDatabase()[0].runs > 0);
  const workers = workersOf(flying.child.pid!);
  process.kill(-flying.child.pid!, 'SIGINT');
  const { code, stdout } = await flying.ended;
  expect(code).toBe(1);
  expect(readdirSync(sortie.folder)).toEqual(['sortie.db']);
  await until(() => !anyAlive(workers), 10_000);
  const { runs, digest, status } = JSON.parse(stdout);
  expect(lookAtDatabase()).toMatchObject([{ status, runs, digest }]);
  expect(status).toBe('interrupted');
  expect((await openService().fly(runs)).digest).toBe(digest);
});

describe('two processes on one database', () => {
  test('can both make it and fly at once @long', async () => {
    const [a, b] = await Promise.all([0, 1].map(() => sortie.json(...runQuick(60))));
    expect([a.id, b.id].sort()).toEqual([1, 2]);
    expect(a).toMatchObject({ status: 'complete', digest: b.digest });
  });

  test('never fly the same batch, but one can watch and pause what the other flies', async () => {
    const { api, events, launch, storedMoreThan } = openService(sortie.database);
    const id = await launch(ENDLESS);
    await api.batches.pause({ id });
    const rivals = [sortie.start('resume', id), sortie.start('resume', id)];
    expect(await Promise.race(rivals.map(({ ended }) => ended))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('being flown by another Sortie process'),
    });
    await storedMoreThan(id, 0);
    await expect(api.batches.resume({ id })).rejects.toThrow('another Sortie process');
    await until(() => events.some((event) => event.type === 'batch-progress' && event.batch.elsewhere));
    await api.batches.pause({ id });
    await Promise.all(rivals.map(({ ended }) => ended));
    expect(await api.batches.get({ id })).toMatchObject({ status: 'paused', elsewhere: false });
  });

  test('one learns that the other has died, and can take its batch over @long', async () => {
    const { api, events, storedMoreThan } = openService(sortie.database);
    const flying = sortie.start(...runQuick(ENDLESS));
    await until(() => events.some((event) => event.type === 'batch-progress' && event.batch.runs > 0));
    events.length = 0;
    await kill(flying);
    const { runs, status } = await api.batches.get({ id: 1 });
    expect(status).toBe('interrupted');
    await until(() => events.some(({ type }) => type === 'batches-changed'));
    await api.batches.resume({ id: 1 });
    await storedMoreThan(1, runs);
    expect(readdirSync(sortie.folder).filter((name) => name.includes('-owner-'))).toHaveLength(1);
  });
});
