import type { Command } from 'commander';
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
      const { makeFolder, writeFiles } = await import('../export-folder');
      const { batch, tally } = await withService(command, async ({ context }) =>
        context.store.batches.withTally(id),
      );
      const files = measuredChainFiles(batch, tally);
      await makeFolder(out);
      const paths = await writeFiles(out, files);
      printResult(command, { files: paths }, () => paths.join('\n'));
    });
}
