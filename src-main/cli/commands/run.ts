import { DEFAULT_RUNS } from '@core/defaults';
import type { Command } from 'commander';
import { batchId } from '../arguments';
import { STRICT_HELP } from '../exit-codes';
import {
  type FleetOptions,
  type LaunchOptions,
  runCount,
  takesFleetOptions,
  takesLaunchOptions,
} from '../flight-options';
import { loadScenario, type ScenarioOptions, takesScenario } from '../scenario-argument';
import { applyStudyOptions, DEFAULT_RUN_CAP, type StudyOptions, takesStudyOptions } from '../study-options';

const RUNS_HELP = `how many missions to fly (default: ${DEFAULT_RUNS}, or up to ${DEFAULT_RUN_CAP} with a stopping rule)`;

async function run(
  source: string,
  options: ScenarioOptions & LaunchOptions & StudyOptions,
  command: Command,
): Promise<void> {
  const { scenario, stopping } = await applyStudyOptions(await loadScenario(source, options), options);
  const { runs = stopping ? DEFAULT_RUN_CAP : DEFAULT_RUNS, seed, name, notes, workers, redis } = options;
  const { followBatch } = await import('../follow-batch');
  (await import('../preflight-report')).warnAbout(scenario);
  await followBatch(command, ({ api }) =>
    api.batches.launch({ scenario, runs, seed, name, notes, stopping, workers, redis }),
  );
}

async function resume(id: number, { workers, redis }: FleetOptions, command: Command): Promise<void> {
  const { followBatch } = await import('../follow-batch');
  await followBatch(command, ({ api }) => api.batches.resume({ id, workers, redis }));
}

async function extend(
  id: number,
  { runs, workers, redis }: FleetOptions & { runs: number },
  command: Command,
): Promise<void> {
  const { followBatch } = await import('../follow-batch');
  await followBatch(command, ({ api }) => api.batches.addRuns({ id, runs, workers, redis }));
}

export default function register(program: Command): void {
  takesStudyOptions(takesLaunchOptions(takesScenario(program.command('run')), RUNS_HELP))
    .description('fly a batch of missions, store it and summarise it')
    .option('--strict', STRICT_HELP)
    .action(run);

  takesFleetOptions(program.command('resume'))
    .description('fly the rest of a partial batch')
    .argument('<batch>', 'its number', batchId)
    .option('--strict', STRICT_HELP)
    .action(resume);

  takesFleetOptions(program.command('extend').requiredOption('--runs <count>', 'how many to add', runCount))
    .description('add runs to a batch')
    .argument('<batch>', 'its number', batchId)
    .option('--strict', STRICT_HELP)
    .action(extend);
}
