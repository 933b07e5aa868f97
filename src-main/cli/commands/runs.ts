import { type Hazard, HAZARDS } from '@core/analysis/hazards/hazards';
import { type OutcomeFilter, outcomesIn } from '@core/analysis/tallies/outcomes';
import { machineOf } from '@core/logic/machine';
import type { RunResult } from '@core/mission/run-result';
import type { Scenario } from '@core/scenario/schema';
import { type Command, Option } from 'commander';
import type { RunRow } from '../../service/api';
import { batchId, wholeNumber } from '../arguments';
import { printNotice, printStream, wantsJson } from '../output';
import { withService } from '../with-service';

type ListedRun = Omit<RunRow, 'faults' | 'placement'>;
type Blocks = AsyncIterable<ListedRun[]>;

interface Options {
  cause?: OutcomeFilter;
  hazard?: Hazard;
  violates?: string;
  limit?: number;
}

async function* selected(
  blocks: AsyncIterable<RunResult[]>,
  scenario: Scenario,
  { cause: filter = 'all', hazard, violates, limit = Infinity }: Options,
): Blocks {
  const outcomes = outcomesIn(filter, machineOf(scenario));
  const { toRow } = await import('../../service/methods/runs');
  if (violates !== undefined)
    (await import('@core/scenario/requirements')).placeOfRequirement(scenario, violates);
  let room = limit;
  for await (const block of blocks) {
    const runs = block
      .filter(({ cause }) => outcomes.includes(cause ?? 'success'))
      .map((run): ListedRun => {
        const { index, cause, missionTime, allInDropZone, fates, weight, hazards, requirements } = toRow(
          run,
          scenario,
        );
        return { index, cause, missionTime, allInDropZone, fates, weight, hazards, requirements };
      })
      .filter(({ hazards }) => !hazard || hazards.includes(hazard))
      .filter(({ requirements }) => violates === undefined || !requirements[violates].holds)
      .slice(0, room);
    if (runs.length > 0) yield runs;
    room -= runs.length;
    if (room === 0) return;
  }
}

async function* asJson(blocks: Blocks): AsyncIterable<string> {
  let opening = '[\n';
  for await (const runs of blocks) {
    const rows = runs.map((run) => JSON.stringify(run));
    yield `${opening}  ${rows.join(',\n  ')}`;
    opening = ',\n';
  }
  yield opening === '[\n' ? '[]\n' : '\n]\n';
}

/** The columns have fixed widths, since a batch may be too long to measure first. */
async function* asTable(blocks: Blocks, weighted: boolean, judged: boolean): AsyncIterable<string> {
  const line = (
    index: string,
    time: string,
    outcome: string,
    inZone: string,
    weight: string,
    hazards: string,
  ): string =>
    `${index.padStart(8)}  ${time.padStart(8)}  ${outcome.padEnd(28)}  ${inZone.padEnd(16)}  ${weighted ? weight.padEnd(10) : ''}${hazards}`.trimEnd() +
    '\n';
  let heading = line(
    'Run',
    'Time (s)',
    'Outcome',
    'All in drop zone',
    'Weight',
    judged ? 'Hazards, and requirements broken' : 'Hazards',
  );
  for await (const runs of blocks) {
    const lines = runs.map(({ index, missionTime, cause, allInDropZone, weight, hazards, requirements }) =>
      line(
        String(index),
        missionTime.toFixed(2),
        cause ?? 'success',
        allInDropZone ? 'yes' : 'no',
        weight.toPrecision(3),
        [
          ...hazards,
          ...Object.entries(requirements).flatMap(([name, { broke }]) =>
            broke ? `${name} at ${broke.time.toFixed(2)} s` : [],
          ),
        ].join(', '),
      ),
    );
    yield heading + lines.join('');
    heading = '';
  }
  if (heading) yield 'No run matches.\n';
}

export default function register(program: Command): void {
  program
    .command('runs')
    .description('list the runs of a batch, in order')
    .argument('<batch>', 'its number', batchId)
    .option('--cause <cause>', 'only the runs that ended so: success, failure or a cause')
    .addOption(new Option('--hazard <hazard>', 'only the runs that had it').choices(HAZARDS))
    .option('--violates <requirement>', 'only the runs that broke it')
    .option('--limit <count>', 'at most this many (default: all)', wholeNumber(0))
    .action((id: number, options: Options, command: Command) =>
      withService(command, async ({ api, context }) => {
        const batch = await api.batches.get({ id });
        if (batch.status !== 'complete' || batch.weighted)
          printNotice((await import('../batch-report')).batchHeading(batch));
        const blocks = selected(
          context.store.runs.iterate(id, { requirements: batch.scenario.requirements }),
          batch.scenario,
          options,
        );
        await printStream(
          wantsJson(command)
            ? asJson(blocks)
            : asTable(blocks, batch.weighted, Object.keys(batch.scenario.requirements).length > 0),
        );
      }),
    );
}
