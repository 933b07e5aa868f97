import { InputError } from '@core/input-error';
import { checksumOf, writeBatchFile } from '@main/exchange/batch-file';
import { importBatchFile, openExport } from '@main/exchange/transfers';
import { encodeRun } from '@main/store/run-codec';
import fc from 'fast-check';
import { readFileSync, writeFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { anyScenario, nonFinite } from '../../support/any-scenario';
import { openService, quickScenario } from '../../support/service';
import { addSyntheticBatch, flyRuns } from '../../support/synthetic-batch';
import { exported, exportedBatch, HOSTILE } from './support';
import { RETRIEVE } from '../../support/machines';

const scenario = quickScenario();
const real = flyRuns(scenario, 1, 4);

const fileOf = (service, batch) => exported(service, { kind: 'batch', batch, format: 'sortie' });

function importInto(service, bytes) {
  const path = `${service.databasePath}.sortie`;
  writeFileSync(path, bytes);
  return importBatchFile(service.context, path, 'a.sortie');
}

async function sample(runs = real.length, options = {}) {
  const source = openService();
  const id = await addSyntheticBatch(source.context.store, runs, { scenario, real, ...options });
  return { file: await fileOf(source, id), batch: await source.api.batches.get({ id }) };
}

const rowsStored = ({ context }) =>
  ['batches', 'run_blocks', 'batch_tallies', 'batch_scenarios'].map((table) =>
    context.store.database.prepare(`SELECT count(*) FROM ${table}`).pluck().get(),
  );

/** The file with another header, and a checksum to match. */
function withHeader(file: Buffer, change: (header: any) => unknown): Buffer {
  const [signature, header, checksum] = file.toString('latin1').split('\n', 3);
  const changed = change(JSON.parse(Buffer.from(header, 'latin1').toString()));
  const line = typeof changed === 'string' ? changed : JSON.stringify(changed);
  const runs = file.subarray(signature.length + header.length + checksum.length + 3);
  return Buffer.concat([Buffer.from(`${signature}\n${line}\n${checksumOf(line)}\n`), runs]);
}

describe('a .sortie file', () => {
  test('carries a batch to another database with the same digest, statistics and texts', async () => {
    const [mine, theirs] = [openService(), openService()];
    const flown = await mine.fly(30, {
      scenario: quickScenario({
        name: HOSTILE,
        'sampling.actuatorBoost': 20,
        'vehicle.mass': { distribution: 'uniform', min: 1.4, max: 1.6 },
      }),
      seed: Number.MAX_SAFE_INTEGER,
      name: HOSTILE,
      notes: `Zoë 🚁\n${HOSTILE}`,
      stopping: { kind: 'width', measure: 'success', width: 0.001 },
    });
    await theirs.fly(1);
    const imported = await importInto(theirs, await fileOf(mine, flown.id));
    expect(imported).toEqual({ ...flown, id: 2, workers: imported.workers });
    expect(await theirs.api.runs.replay({ batch: 2, index: 29 })).toMatchObject({ matchesStored: true });
    expect(await fileOf(theirs, 2)).toEqual(await fileOf(mine, flown.id));
    expect(theirs.events).toContainEqual({ type: 'batches-changed', id: 2 });
  });

  test('in version 1 of the format still imports', async () => {
    const imported = await importInto(openService(), readFileSync('tests/fixtures/batch-format-1.sortie'));
    expect(imported).toMatchObject({
      name: 'Zoë’s batch',
      digest: '043b3e6232f961639988d7fb6e17db0c4ae74a98c0e2b04361c678bf41ae9105',
      success: { count: 12, total: 20, rate: expect.closeTo(0.8787, 4) },
    });
  });

  test('in version 2 of the format still imports, with how its runs fared', async () => {
    const file = readFileSync('tests/fixtures/batch-format-2.sortie');
    const { requirements } = await importInto(openService(), file);
    expect(requirements.slow).toMatchObject({ holds: { count: 4, total: 12 }, verdict: 'undecided' });
    const changed = Buffer.from(file);
    changed[changed.length - 33] ^= 1;
    await expect(importInto(openService(), changed)).rejects.toThrow('does not match the checksum');
  });

  test('carries a batch of any valid scenario, and no NaN reaches its overview, its report or its CSV @long', async () => {
    const service = openService();
    await fc.assert(
      fc.asyncProperty(anyScenario(1000), async (drawn) => {
        const first = await addSyntheticBatch(service.context.store, 2, { scenario: drawn });
        const { id, digest } = await importInto(service, await fileOf(service, first));
        expect(digest).toBe(service.context.store.batches.info(first).digest);
        expect(nonFinite(await service.api.batches.overview({ id }))).toEqual([]);
        for (const format of ['html', 'csv'])
          expect(await exportedBatch(service, id, format)).not.toMatch(/NaN|Infinity|undefined/);
      }),
      { seed: 4, numRuns: 30 },
    );
  });

  test('of a partial batch can be resumed to the digest of the whole', async () => {
    const service = openService();
    const { id, status } = await importInto(service, (await sample(4, { requestedRuns: 9 })).file);
    expect(status).toBe('interrupted');
    await service.api.batches.resume({ id });
    expect((await service.api.batches.wait({ id })).digest).toBe((await service.fly(9)).digest);
  });

  test('holds the runs that were stored when the export began, though the batch grows', async () => {
    const service = openService();
    const { id, digest } = await service.fly(3);
    const { chunks } = await openExport(service.context, { kind: 'batch', batch: id, format: 'sortie' });
    await service.api.batches.addRuns({ id, runs: 3 });
    await service.api.batches.wait({ id });
    expect(await importInto(service, await buffer(chunks as any))).toMatchObject({ runs: 3, digest });
  });

  test('from another version of the flight model opens whole, and says so', async () => {
    const { file, batch } = await sample(4, { modelVersion: 99 });
    expect(await importInto(openService(), file)).toMatchObject({
      digest: batch.digest,
      modelVersion: 99,
      currentModel: false,
    });
  });
});

describe('an import is refused, with nothing stored,', () => {
  async function expectRefusal(service, bytes, message: string | RegExp = 'Cannot import a.sortie') {
    const error = await importInto(service, bytes).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
    expect(rowsStored(service)).toEqual([0, 0, 0, 0]);
  }

  test('wherever the file is cut short or has a bit changed', async () => {
    const [service, { file }] = [openService(), await sample()];
    const place = fc.noBias(fc.nat(file.length - 1));
    await fc.assert(
      fc.asyncProperty(place, fc.nat(7), async (at, bit) => {
        await expectRefusal(service, file.subarray(0, at));
        await expectRefusal(
          service,
          file.map((byte, i) => (i === at ? byte ^ (1 << bit) : byte)),
        );
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  test('when the damage comes after thousands of good runs', async () => {
    const { file } = await sample(10_000);
    await expectRefusal(openService(), file.subarray(0, -1), 'cut short, after 9999 of its 10000 runs');
  });

  test.each<[string, (file: Buffer) => Uint8Array | string, string]>([
    ['is something else', () => 'index,cause\n', 'not a .sortie file'],
    ['is from a newer Sortie', () => 'Sortie batch 3\nanything', 'A newer Sortie wrote it'],
    ['had its line endings changed', (file) => file.toString().replaceAll('\n', '\r\n'), 'copied as text'],
    ['has an endless header', () => `Sortie batch 1\n${'['.repeat(5e6)}`, 'header is cut short or damaged'],
    ['has bytes after its end', (file) => Buffer.concat([file, file]), 'more in it after its last run'],
    [
      'states another digest',
      (file) => withHeader(file, (h) => ({ ...h, digest: 'a'.repeat(64) })),
      "match the batch's digest",
    ],
    [
      'holds more runs than were asked for',
      (file) => withHeader(file, (h) => ({ ...h, requestedRuns: 2 })),
      'more than the 2 runs',
    ],
    [
      'claims a billion runs',
      (file) => withHeader(file, (h) => ({ ...h, requestedRuns: 1e9 })),
      '100,000,000',
    ],
    [
      'has a name that is not text',
      (file) => withHeader(file, (h) => ({ ...h, name: {} })),
      'not valid at name',
    ],
    [
      'has an invalid scenario',
      (file) => withHeader(file, (h) => ({ ...h, scenario: { targets: { count: 99 } } })),
      'targets.count must be',
    ],
    [
      'has a scenario that its runs do not fit',
      (file) => withHeader(file, (h) => ({ ...h, scenario: {} })),
      'Run 0 is damaged',
    ],
    [
      'has a deeply nested header',
      (file) => withHeader(file, () => `{"scenario":{"name":${'['.repeat(1e5)}${']'.repeat(1e5)}}}`),
      'Its ',
    ],
  ])('when the file %s', async (_what, damage, message) => {
    await expectRefusal(openService(), damage((await sample()).file), message);
  });

  test.each([
    ['a weight whose square overflows', { weight: 1e200 }],
    ['more faults than trials', { faults: { actuator: 0, grasper: 0, system: 1e6 } }],
    ['a timeline that skips a mode', { timeline: real[0].timeline.slice(1) }],
  ])('when a run has %s', async (_what, change) => {
    const { batch } = await sample(1);
    const file = await buffer(
      writeBatchFile(batch, [[encodeRun({ ...real[0], ...change }, RETRIEVE)]]) as any,
    );
    await expectRefusal(openService(), file, 'Run 0 is damaged');
  });
});
