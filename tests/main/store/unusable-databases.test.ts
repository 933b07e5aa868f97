import { explainStorageError } from '@main/store/storage-error';
import { Store } from '@main/store/store';
import Sqlite from 'better-sqlite3';
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { inProject } from '../../../scripts/setup/project.js';
import { Sortie, startProcess } from '../../support/cli';
import { requireProgram, skipBecause } from '../../support/programs';
import { openService, quickScenario } from '../../support/service';
import { addSyntheticBatch, flyRuns } from '../../support/synthetic-batch';

const NOBODY = 65534;
const real = flyRuns(quickScenario(), 1, 5);
let sortie: Sortie;

beforeEach(async () => {
  sortie = new Sortie();
  const store = new Store(sortie.database);
  await addSyntheticBatch(store, 500, { scenario: quickScenario(), real });
  store.close();
});

afterEach(() => {
  chmodSync(sortie.folder, 0o700);
  return sortie.dispose();
});

const folderContents = () =>
  readdirSync(sortie.folder).map((name) => [name, readFileSync(join(sortie.folder, name), 'base64')]);
const runWords = (runs: number) => [
  inProject('out/main/cli.cjs'),
  '--db',
  sortie.database,
  ...`run paper --set targets.count=1 --seed 1 --runs ${runs}`.split(' '),
];

async function expectRefusal(message: string, asUser: { uid?: number; gid?: number } = {}) {
  const before = folderContents();
  const { code, stdout, stderr } = await startProcess(process.execPath, runWords(1), asUser).ended;
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr).toContain(message);
  expect(stderr).toContain(sortie.database);
  expect(stderr.trim().split('\n')).toHaveLength(1);
  expect(folderContents()).toEqual(before);
}

function execute(sql: string) {
  new Sqlite(sortie.database).exec(sql).close();
}

test('a C library that is too old for the binding is named', () => {
  const loader = "/lib/x86_64-linux-gnu/libc.so.6: version `GLIBC_2.34' not found";
  const error = Object.assign(new Error(loader), { code: 'ERR_DLOPEN_FAILED' });
  expect(String(explainStorageError(error, 'a.db'))).toMatch(/too old.*needs glibc 2.34.*libc.so.6/);
});

describe('a clear message, and not a byte changed, for', () => {
  test('a database from a newer version', async () => {
    execute('PRAGMA user_version = 99');
    await expectRefusal('written by a newer version of Sortie (format 99');
  });

  test.for([
    [0, 0],
    [99, 0],
    [99, 7],
  ])("another program's database, of version %i and application %i", async ([version, application]) => {
    execute(
      `PRAGMA user_version = ${version}; PRAGMA application_id = ${application}; PRAGMA journal_mode = DELETE`,
    );
    await expectRefusal("another program's database");
  });

  test.for(['x', 'Dear diary,\n'.repeat(500)])('a file that is no database (%#)', async (text) => {
    writeFileSync(sortie.database, text);
    await expectRefusal('is corrupt, or is not a Sortie database');
  });

  test('a database that was cut short', async () => {
    truncateSync(sortie.database, 20 * 4096);
    await expectRefusal('is corrupt');
  });

  test('a database with damaged pages among its runs', async () => {
    writeFileSync(sortie.database, readFileSync(sortie.database).fill(0xff, 25 * 4096, 28 * 4096));
    await expectRefusal('is corrupt');
  });

  test.for([
    ['folder', 0o555, 0o666],
    ['file', 0o777, 0o444],
  ] as const)('a read-only %s', async ([, folderMode, fileMode], context) => {
    if (!process.getuid) skipBecause(context, 'it needs POSIX permissions');
    // Permissions do not bind root.
    const asUser = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
    if (spawnSync(process.execPath, [inProject('out/main/cli.cjs'), '--version'], asUser).status !== 0) {
      skipBecause(context, 'it runs as root, and no other user can read the checkout');
    }
    chmodSync(sortie.database, fileMode);
    chmodSync(sortie.folder, folderMode);
    await expectRefusal('the file or its folder is read-only', asUser);
  });
});

describe('when there is no more room', () => {
  test('the command says so, and the batch resumes later to the right digest @long', async (context) => {
    // A limit on file size, of 512 blocks of 512 or 1,024 bytes, makes the operating system refuse the writes.
    const limited = ['-c', 'ulimit -f 512 && exec "$@"', 'sh', process.execPath, ...runWords(1_000_000)];
    const { code, stderr } = await startProcess(requireProgram(context, 'sh'), limited).ended;
    expect(code).toBe(1);
    expect(stderr).toContain('the disk is full');
    const {
      api,
      fly,
      storedMoreThan,
      context: { store },
    } = openService(sortie.database);
    expect(store.database.pragma('integrity_check', { simple: true })).toBe('ok');
    const [stopped, earlier] = await api.batches.list();
    expect(['failed', 'interrupted']).toContain(stopped.status);
    expect(earlier).toMatchObject({ status: 'complete', runs: 500 });
    await api.batches.resume({ id: stopped.id });
    await storedMoreThan(stopped.id, stopped.runs);
    const { runs, digest } = await api.batches.pause({ id: stopped.id });
    expect(digest).toBe((await fly(runs)).digest);
  });

  test('the service keeps answering, and goes on once there is room @long', async () => {
    const { api, fly, context } = openService(sortie.database);
    const { database } = context.store;
    database.pragma(`max_page_count = ${Number(database.pragma('page_count', { simple: true })) + 5}`);
    const { id, status, error, runs } = await fly(150);
    expect(status).toBe('failed');
    expect(error).toContain('the disk is full');
    expect((await api.runs.page({ batch: id, sort: 'missionTime' })).total).toBe(runs);
    await expect(api.settings.set({ key: 'draft', value: 'x'.repeat(100_000) })).rejects.toThrow(
      'the disk is full',
    );
    database.pragma('max_page_count = 1000000');
    await api.batches.resume({ id });
    expect((await api.batches.wait({ id })).digest).toBe((await fly(150)).digest);
  });
});

test('damage that shows only when a run is read is reported, and nothing is written after it', async () => {
  execute('UPDATE run_blocks SET results = substr(results, 1, 10) WHERE first_index = 0');
  const { api, launch } = openService(sortie.database);
  await expect(api.runs.get({ batch: 1, index: 3 })).rejects.toThrow('is corrupt');
  await expect(launch(1)).rejects.toThrow('is corrupt');
  expect((await api.runs.get({ batch: 1, index: 499 })).run.index).toBe(499);
});
