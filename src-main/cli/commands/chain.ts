import { InputError } from '@core/input-error';
import type { Command } from 'commander';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { batchId, nonEmpty } from '../arguments';
import { printResult } from '../output';
import { withService } from '../with-service';

export default function register(program: Command): void {
  program
    .command('chain')
    .description("write a batch's measured transition chain as a DTMC for PRISM")
    .argument('<batch>', 'the number of a batch', batchId)
    .requiredOption('--out <folder>', 'where to write the files; made if it is missing', nonEmpty)
    .action(async (id: number, { out }: { out: string }, command: Command) => {
      const { measuredChainFiles } = await import('@core/verification/prism/chain-files');
      const { writeWhole } = await import('../../exchange/write-whole');
      const { batch, tally } = await withService(command, async ({ context }) =>
        context.store.batches.withTally(id),
      );
      const files = measuredChainFiles(batch, tally);
      await mkdir(out, { recursive: true }).catch((error: Error) => {
        throw new InputError(`Cannot make the folder ${out}: ${error.message}.`);
      });
      for (const { name, text } of files) await writeWhole(join(out, name), [text]);
      const paths = files.map(({ name }) => join(out, name));
      printResult(command, { files: paths }, () => paths.join('\n'));
    });
}
