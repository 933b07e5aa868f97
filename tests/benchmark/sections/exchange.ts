import { readScenarioFile } from '@core/files/scenario-file';
import { importBatchFile, openExport } from '@main/exchange/transfers';
import { writeWhole } from '@main/exchange/write-whole';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { addSyntheticBatch } from '../../support/synthetic-batch';
import { secondsFor, withScratchService } from '../scratch-service';

const RUNS = 100_000;

const rate = (seconds: number) => `${Math.round(RUNS / seconds).toLocaleString('en')} runs/s`;
const duration = (seconds: number) => `${Math.round(1000 * seconds)} ms`;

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
  run: () =>
    withScratchService(async ({ context }, { folder }) => {
      const batch = await addSyntheticBatch(context.store, RUNS);
      const exporting = (format: string) =>
        secondsFor(async () => {
          const { chunks } = await openExport(context, { kind: 'batch', batch, format });
          await writeWhole(join(folder, format), chunks);
        });
      const file = join(folder, 'sortie');
      return [
        { measure: 'Export 100,000 synthetic runs as CSV', value: rate(await exporting('csv')) },
        { measure: 'Export them as a .sortie file', value: rate(await exporting('sortie')) },
        { measure: 'Size of that file', value: `${Math.round(statSync(file).size / RUNS)} bytes a run` },
        { measure: 'Import it', value: rate(await secondsFor(() => importBatchFile(context, file, file))) },
        { measure: 'Write their report', value: duration(await exporting('html')) },
        {
          measure: 'Refuse YAML whose aliases expand to 9¹² values',
          value: duration(await secondsFor(refuseAliasBomb)),
        },
      ];
    }),
};
