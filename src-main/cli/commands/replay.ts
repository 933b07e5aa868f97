import { LIMITS } from '@core/limits';
import type { Command } from 'commander';
import { batchId, wholeNumber } from '../arguments';
import { printResult } from '../output';
import { withService } from '../with-service';

export default function register(program: Command): void {
  program
    .command('replay')
    .description('fly a stored run again, check that it matches, and tell what happened')
    .argument('<batch>', 'its number', batchId)
    .argument('<index>', 'the run, counting from 0', wholeNumber(0, LIMITS.runsPerBatch - 1))
    .action((id: number, index: number, _: unknown, command: Command) =>
      withService(command, async ({ api }) => {
        const { replayReport, retell } = await import('../replay-report');
        const replay = await api.runs.replay({ batch: id, index });
        const story = retell(await api.batches.get({ id }), index);
        printResult(command, { ...replay, narrative: story.narrative }, () =>
          replayReport(id, replay, story),
        );
        // Another version of the model is expected to fly differently. This one is not.
        if (!replay.matchesStored && replay.currentModel) process.exitCode = 1;
      }),
    );
}
