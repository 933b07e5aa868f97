import { readScenarioFile } from '@core/files/scenario-file';
import { nodeSpawner } from '@main/batches/node-spawner';
import { importBatchFile, openExport } from '@main/exchange/transfers';
import { writeWhole } from '@main/exchange/write-whole';
import { WORKER_PATH } from '@main/locations';
import { createService } from '@main/service/service';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { addSyntheticBatch } from '../../support/synthetic-batch';

const RUNS = 100_000;

async function milliseconds(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

const rate = (elapsed: number) => `${Math.round((1000 * RUNS) / elapsed).toLocaleString('en')} runs/s`;

function refuseAliasBomb(): void {
  const levels = Array.from({ length: 12 }, (_, i) => `k${i + 1}: &k${i + 1} [${Array(9).fill(`*k${i}`)}]`);
  try {
    readScenarioFile(Buffer.from(['k0: &k0 [1]', ...levels].join('\n')), 'bomb.yaml');
  } catch (error) {
    if (String(error).includes('aliases expanded')) return;
  }
  throw new Error('The aliases were not refused by their limit.');
}

export default {
  title: 'Files',
  async run() {
    const folder = mkdtempSync(join(tmpdir(), 'sortie-bench-'));
    const service = createService({
      databasePath: join(folder, 'sortie.db'),
      spawnWorker: nodeSpawner(WORKER_PATH),
    });
    const { context } = service;
    try {
      const batch = await addSyntheticBatch(context.store, RUNS);
      const exporting = (format: string) =>
        milliseconds(async () =>
          writeWhole(
            join(folder, format),
            (await openExport(context, { kind: 'batch', batch, format })).chunks,
          ),
        );
      const file = join(folder, 'sortie');
      return [
        { measure: 'Export 100,000 synthetic runs as CSV', value: rate(await exporting('csv')) },
        { measure: 'Export them as a .sortie file', value: rate(await exporting('sortie')) },
        { measure: 'Size of that file', value: `${Math.round(statSync(file).size / RUNS)} bytes a run` },
        { measure: 'Import it', value: rate(await milliseconds(() => importBatchFile(context, file, file))) },
        { measure: 'Write their report', value: `${Math.round(await exporting('html'))} ms` },
        {
          measure: 'Refuse YAML whose aliases expand to 9¹² values',
          value: `${Math.round(await milliseconds(refuseAliasBomb))} ms`,
        },
      ];
    } finally {
      await service.close();
      rmSync(folder, { recursive: true, force: true });
    }
  },
};
