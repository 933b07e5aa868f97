// Everything expected here was written by release 1 itself, and is never regenerated.
import { preset } from '@core/scenario/resolve';
import { openDatabase } from '@main/store/open-database';
import Sqlite from 'better-sqlite3';
import { createHash } from 'node:crypto';
import { copyFileSync, readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { inProject } from '../../scripts/setup/project.js';
import { Sortie } from '../support/cli';
import { openService, scratchDatabase } from '../support/service';

const frozen = (name: string) => inProject(`tests/fixtures/release-1/${name}`);
const read = (name: string) => readFileSync(frozen(name), 'utf8');
const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');

const printed: { command: string; json: any }[] = read('printed.jsonl')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const digests = JSON.parse(read('digests.json'));
const verification = JSON.parse(read('verification.json'));

function commandLine() {
  const sortie = new Sortie();
  onTestFinished(() => sortie.dispose());
  copyFileSync(frozen('sortie.db'), sortie.database);
  return sortie;
}

function service() {
  const path = scratchDatabase();
  copyFileSync(frozen('sortie.db'), path);
  return openService(path);
}

/** Sentences for people may be reworded. Every other field stays, with its value. */
const PROSE = ['narrative', 'verdict', 'findings', 'help'];
const figuresOf = (json: unknown) =>
  JSON.parse(JSON.stringify(json), (key, value) =>
    PROSE.includes(key) && value !== null ? expect.anything() : value,
  );

describe('a database of release 1', () => {
  test.for(printed)('gives the same JSON for `$command`', async ({ command, json }) => {
    expect(await commandLine().json(...command.split(' '))).toMatchObject(figuresOf(json));
  });

  test('replays every run bit for bit @long', async () => {
    const { api } = service();
    const batches = await api.batches.list({ includeSweeps: true });
    expect(batches).toHaveLength(8);
    for (const { id, runs } of batches) {
      const replays = await Promise.all(
        Array.from({ length: runs }, (_, index) => api.runs.replay({ batch: id, index })),
      );
      expect(replays.filter(({ matchesStored }) => !matchesStored)).toEqual([]);
    }
  });

  test.for(Object.entries<object>(digests.continued))(
    'flies on under its own rules with `%s`',
    async ([command, ending]) => {
      expect(await commandLine().json(...command.split(' '))).toMatchObject(ending);
    },
  );

  test.for(Object.entries(digests.traces))('gives the same trace for `%s`', async ([command, digest]) => {
    const { stdout } = await commandLine().run(...command.split(' '), '--out', '-');
    expect(sha256(stdout)).toBe(digest);
  });

  test.for(Object.entries<any>(digests.runTables))(
    'keeps every column in its place for `%s`',
    async ([command, { columns, sha256: digest }]) => {
      const { stdout } = await commandLine().run(...command.split(' '), '--format', 'csv', '--out', '-');
      const released = stdout.split('\n').map((line) => line.split(',').slice(0, columns).join());
      expect(sha256(released.join('\n'))).toBe(digest);
    },
  );

  test('gets the hazards that its runs already held', async () => {
    const { api, fly } = service();
    const stored = await api.batches.summary({ id: 1 });
    const again = await fly(stored.runs, { scenario: preset('paper'), seed: stored.seed });
    expect(again.digest).toBe(stored.digest);
    expect(stored.hazards).toEqual(again.hazards);
    expect(stored.hazards['left-arena'].count).toBeGreaterThan(0);
    const flownAway = await api.runs.page({ batch: 5, filter: { hazard: 'left-arena' } });
    expect(flownAway.runs.map(({ index }) => index)).toContain(1);
    expect((await api.batches.summary({ id: 6 })).hazards['hard-landing'].unknown).toBeGreaterThan(15);
  });

  test('warns of a batch whose figures the old rules distort', async () => {
    const sortie = commandLine();
    expect((await sortie.run('show', 4)).stderr).toContain('flies on with an empty battery');
    expect((await sortie.run('show', 1)).stderr).toBe('');
  });

  test('is left as it is if a run is too damaged to get its hazards', () => {
    const path = scratchDatabase();
    copyFileSync(frozen('sortie.db'), path);
    const database = new Sqlite(path);
    onTestFinished(() => void database.close());
    database.exec('UPDATE run_blocks SET results = zeroblob(3) WHERE batch_id = 4');
    expect(() => openDatabase(path)).toThrow(/run 0 of batch 4/);
    expect(database.pragma('user_version', { simple: true })).toBe(1);
  });

  test('keeps its verification, with its worst case', async () => {
    const { api } = service();
    const { worstCase, files, ...stored } = verification;
    expect(await api.verification.get({ id: stored.id })).toMatchObject(stored);
    expect(await api.verification.explain({ id: stored.id })).toMatchObject(worstCase);
    expect(files).toEqual([]);
  });

  test('keeps its saved scenario and its draft', async () => {
    const { api } = service();
    expect((await api.scenarios.get({ id: 1 })).scenario).toMatchObject({
      name: 'Saved',
      guidance: { searchSpeed: 1.5, settleInIdentify: true },
    });
    expect(await api.settings.get({ key: 'editor.draft.paper' })).toMatchObject({
      vehicle: { mass: 'heavy' },
    });
  });

  test('still flies as it did after an export and an import', async () => {
    const sortie = commandLine();
    await sortie.run('export', 4, '--out', 'again.sortie');
    const { id } = await sortie.json('import', 'again.sortie');
    expect(await sortie.json('extend', id, '--runs', 10)).toMatchObject(
      digests.continued['extend 4 --runs 10'],
    );
  });
});

test('a batch that release 1 exported flies on under its own rules @long', async () => {
  const sortie = commandLine();
  const { id } = await sortie.json('import', frozen('flat-battery.sortie'));
  expect(await sortie.json('replay', id, 0)).toMatchObject({ cause: null, matchesStored: true });
  expect(await sortie.json('extend', id, '--runs', 10)).toMatchObject(
    digests.continued['extend 4 --runs 10'],
  );
});

test.for(Object.entries(digests.presets))(
  '`%s` has the digest of release 1 @long',
  async ([command, digest]) => {
    expect((await commandLine().json(...command.split(' '))).digest).toBe(digest);
  },
);
