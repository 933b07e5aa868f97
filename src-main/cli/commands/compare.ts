import type { Command } from 'commander';
import { batchId } from '../arguments';
import { paragraphs, printResult } from '../output';
import { withService } from '../with-service';

export default function register(program: Command): void {
  program
    .command('compare')
    .description('tell whether a change helped: each later batch against the first')
    .argument('<a>', 'the number of the baseline batch', batchId)
    .argument('<b...>', 'one or more others; differences are B − A', (typed, earlier: number[] = []) => [
      ...earlier,
      batchId(typed),
    ])
    .option('--transitions', 'add the transitions whose probability changed; the JSON always has them')
    .action((a: number, others: number[], options: { transitions?: boolean }, command: Command) =>
      withService(command, async ({ api }) => {
        const { comparisonReport, withFlippedRuns } = await import('../comparison-report');
        const { batches, comparisons } = await api.batches.compare({ ids: [a, ...others] });
        const results = await Promise.all(
          comparisons.map((comparison, i) => withFlippedRuns(api, comparison, a, others[i])),
        );
        printResult(command, others.length === 1 ? results[0] : results, () =>
          paragraphs(
            ...results.map((result, i) => comparisonReport(batches[0], batches[i + 1], result, options)),
          ),
        );
      }),
    );
}
