import { summarise } from '@core/analysis/estimates/summary';
import { tallyOf } from '@core/analysis/tallies/tally';
import { readScenarioFile } from '@core/files/scenario-file';
import { flyRun } from '@core/mission/fly-run';
import { SCENARIO_FORMAT_VERSION } from '@core/scenario/schema';
import { importBatch } from '@main/store/import-batch';
import { MIGRATIONS } from '@main/store/migrations';
import { openDatabase } from '@main/store/open-database';
import Sqlite from 'better-sqlite3';
import { copyFileSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { inProject } from '../../../scripts/setup/project.js';
import { finished } from '../../support/searches';
import { openService, scratchDatabase } from '../../support/service';

const versionsUpTo = (newest: number) => Array.from({ length: newest }, (_, i) => i + 1);
const fixture = (name: string) => inProject(`tests/fixtures/${name}`);

function copyOfFixture(version: number) {
  const path = scratchDatabase();
  copyFileSync(fixture(`database-format-${version}.db`), path);
  return path;
}

function describeFile(path: string) {
  const database = new Sqlite(path);
  const state = {
    version: database.pragma('user_version', { simple: true }),
    names: database.prepare('SELECT name FROM batches ORDER BY id').pluck().all(),
  };
  database.close();
  return state;
}

describe.for(versionsUpTo(MIGRATIONS.length))('a database of format %i', (version) => {
  test('opens whole', async () => {
    const { api, context } = openService(copyOfFixture(version));
    const batches = await api.batches.list({ includeSweeps: true });
    expect(batches.map(({ name, status, runs }) => [name, status, runs]).reverse()).toEqual([
      ...FIXTURE_BATCHES,
      ...(version > 1 ? WITH_LOGIC : []),
      ...(version > 2 ? [['Judged', 'complete', 12]] : []),
    ]);
    for (const { id } of batches) {
      const { batch, overview } = await api.batches.overview({ id });
      const runs = await context.store.runs.pick(id, [...Array(batch.runs).keys()]);
      expect(overview).toMatchObject(summarise(tallyOf(runs, batch.scenario)));
      const failures = await api.runs.page({ batch: id, filter: { outcome: 'failure' }, limit: 1000 });
      expect(failures.runs.map(({ index }) => index)).toEqual(
        runs.filter(({ cause }) => cause).map(({ index }) => index),
      );
      // An import works the digest out again, and refuses runs that do not have it.
      await importBatch(context.store, batch, context.store.runs.iterateBytes(id));
      expect(
        (await api.runs.replay({ batch: id, index: batch.runs - 1 })).matchesStored || !batch.currentModel,
      ).toBe(true);
    }
    expect((await api.scenarios.get({ id: 1 })).scenario.name).toBe('Fixture');
    expect(await api.settings.get({ key: 'theme' })).toBe('dark');
  });

  if (version > 3)
    test('has a finished search, and one that resumes', async () => {
      const { api } = openService(copyOfFixture(version));
      const stored = await finished(api, 'falsify', api.searches.info({ id: 1 }));
      const resumed = await finished(api, 'falsify', api.searches.resume({ id: 2 }));
      expect(resumed.result).toEqual(
        (await finished(api, 'falsify', api.searches.falsify(resumed.request))).result,
      );
      const [scenario, { margin }] = [await api.searches.scenario({ id: 1 }), stored.result];
      expect(flyRun(scenario, 1, 0).judgements![0].margin).toBe(margin);
    });

  test('has the tables of a new one, once it is migrated', () => {
    const [old, fresh] = [copyOfFixture(version), scratchDatabase()].map((path) => {
      const database = openDatabase(path);
      const tables = database.prepare('SELECT sql FROM sqlite_schema ORDER BY name').pluck().all();
      database.close();
      return tables;
    });
    expect(old).toEqual(fresh);
  });
});

const FIXTURE_BATCHES = [
  ['Complete', 'complete', 80],
  ['Partial, with dispersions', 'interrupted', 10],
  ['Weighted', 'complete', 20],
  ['Stopped by a rule', 'complete', 30],
];
const WITH_LOGIC = [
  ['Own logic', 'complete', 20],
  ['Plan', 'complete', 10],
];

test.for(versionsUpTo(SCENARIO_FORMAT_VERSION))(
  'a scenario of format %i is read with all its values',
  (version) => {
    const name = `scenario-format-${version}.json`;
    const bytes = readFileSync(fixture(name));
    expect(readScenarioFile(bytes, name)).toMatchObject({
      ...JSON.parse(bytes.toString()),
      formatVersion: SCENARIO_FORMAT_VERSION,
    });
  },
);

describe('a migration', () => {
  const shout = 'UPDATE batches SET name = upper(name);';

  test('backs the database up first, and happens once', () => {
    const path = copyOfFixture(MIGRATIONS.length);
    const before = describeFile(path);
    for (let time = 0; time < 2; time++) openDatabase(path, [...MIGRATIONS, shout]).close();
    expect(describeFile(path)).toEqual({
      version: MIGRATIONS.length + 1,
      names: before.names.map((name) => String(name).toUpperCase()),
    });
    const backup = `sortie.db.format-${MIGRATIONS.length}.backup`;
    expect(readdirSync(dirname(path))).toEqual(['sortie.db', backup]);
    expect(describeFile(`${dirname(path)}/${backup}`)).toEqual(before);
    openDatabase(`${dirname(path)}/${backup}`).close();
  });

  test('that rebuilds the table of batches keeps every run, and deleting a batch still takes its runs', () => {
    const path = copyOfFixture(MIGRATIONS.length);
    const before = new Sqlite(path);
    const rows = (database: Sqlite.Database) =>
      ['run_blocks', 'batch_tallies', 'batch_scenarios'].map((table) =>
        database.prepare(`SELECT * FROM ${table}`).all(),
      );
    const kept = rows(before);
    const definition = before.prepare("SELECT sql FROM sqlite_schema WHERE name = 'batches'").pluck().get();
    before.close();
    const rebuild = `${String(definition).replace('batches', 'rebuilt')};
      INSERT INTO rebuilt SELECT * FROM batches; DROP TABLE batches; ALTER TABLE rebuilt RENAME TO batches;`;
    const database = openDatabase(path, [...MIGRATIONS, rebuild]);
    expect(kept[0].length).toBeGreaterThan(0);
    expect(rows(database)).toEqual(kept);
    database.exec('DELETE FROM batches');
    expect(rows(database)).toEqual([[], [], []]);
    database.close();
  });

  test('that would leave runs without their batch changes nothing', () => {
    const path = copyOfFixture(MIGRATIONS.length);
    const before = describeFile(path);
    expect(() => openDatabase(path, [...MIGRATIONS, 'DELETE FROM batches WHERE id = 1;'])).toThrow(
      'would belong to nothing',
    );
    expect(describeFile(path)).toEqual(before);
  });

  test('that fails half-way changes nothing', () => {
    const path = copyOfFixture(MIGRATIONS.length);
    const before = describeFile(path);
    expect(() => openDatabase(path, [...MIGRATIONS, shout, 'DROP TABLE nothing;'])).toThrow();
    expect(describeFile(path)).toEqual(before);
  });

  test('does not begin if the backup cannot be made', () => {
    const path = copyOfFixture(MIGRATIONS.length);
    const before = describeFile(path);
    mkdirSync(`${path}.backup-partial`);
    expect(() => openDatabase(path, [...MIGRATIONS, shout])).toThrow('could not be backed up');
    expect(describeFile(path)).toEqual(before);
  });
});
