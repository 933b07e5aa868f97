import { type Measure } from '@core/analysis/tallies/outcomes';
import type { Scenario } from '@core/scenario/schema';
import { type Command, Option } from 'commander';
import { nonEmpty, repeatable, wholeNumber } from '../arguments';
import { confirmDeletion } from '../confirm-deletion';
import {
  type FleetOptions,
  type LaunchOptions,
  takesFleetOptions,
  takesLaunchOptions,
} from '../flight-options';
import type { SweepView } from '../follow-sweep';
import { printNotice, printResult } from '../output';
import { loadScenario, type ScenarioOptions, takesScenario } from '../scenario-argument';
import { withService } from '../with-service';

const DEFAULT_RUNS_PER_POINT = 500;

const takesView = (command: Command): Command =>
  command
    .addOption(
      new Option(
        '--measure <event>',
        'what the table shows: success, failure, a cause, a hazard or a requirement',
      ).default('success'),
    )
    .addOption(new Option('--sort <by>', 'order the table, best first').choices(['measure', 'mission-time']))
    .option('--out <file>', 'also save every figure of every point as CSV; - prints that instead', nonEmpty);
const takesSweep = (command: Command): Command =>
  command.argument('<sweep>', 'the number of a sweep', wholeNumber(0));

async function requireMeasure(measure: Measure, scenario: Scenario): Promise<void> {
  const { checkMeasure } = await import('@core/analysis/tallies/outcomes');
  checkMeasure(measure, (await import('@core/logic/machine')).machineOf(scenario), scenario.requirements);
}

async function launch(
  source: string,
  options: ScenarioOptions & LaunchOptions & SweepView & { vary: string[] },
  command: Command,
): Promise<void> {
  const { matlabHint, parseAxis } = await import('@core/analysis/studies/sweep');
  const { followSweep } = await import('../follow-sweep');
  const { runs = DEFAULT_RUNS_PER_POINT, seed, name, notes, workers, redis, measure } = options;
  const request = {
    scenario: await loadScenario(source, options),
    axes: options.vary.map(parseAxis),
    runs,
    seed,
    name,
    notes,
    workers,
    redis,
  };
  await requireMeasure(measure, request.scenario);
  for (const hint of options.vary.flatMap((setting) => matlabHint(setting.split('=')[1]) ?? []))
    printNotice(`note: ${hint}`);
  const { sweepFindings } = await import('@core/preflight/sweep');
  (await import('../preflight-report')).warnOf(sweepFindings(request.scenario, request.axes));
  await followSweep(command, options, ({ api }) => api.sweeps.launch(request));
}

async function show(id: number, view: SweepView, command: Command): Promise<void> {
  const { printSweep } = await import('../follow-sweep');
  await withService(command, (service) => printSweep(command, service, id, view));
}

async function resume(
  id: number,
  { workers, redis, ...view }: SweepView & FleetOptions,
  command: Command,
): Promise<void> {
  const { followSweep } = await import('../follow-sweep');
  await followSweep(command, view, ({ api }) => api.sweeps.resume({ id, workers, redis }));
}

async function list(_: unknown, command: Command): Promise<void> {
  const { sweepListReport } = await import('../sweep-report');
  const sweeps = await withService(command, ({ api }) => api.sweeps.list());
  printResult(command, sweeps, () => sweepListReport(sweeps));
}

async function remove(id: number, { yes }: { yes?: boolean }, command: Command): Promise<void> {
  await withService(command, async ({ api }) => {
    if (!yes) await confirmDeletion(`sweep ${id}`, await api.sweeps.get({ id }));
    await api.sweeps.delete({ id });
    printResult(command, { deleted: id }, () => `Deleted sweep ${id}.`);
  });
}

export default function register(program: Command): void {
  const sweep = takesScenario(program.command('sweep'))
    .description('vary one or two numeric fields over a grid, and fly a batch at each point on one seed')
    .requiredOption(
      '--vary <key=values>',
      'a field and its values: a,b,c or from:to:count or from:to:count:log; once or twice',
      repeatable,
    );
  takesView(takesLaunchOptions(sweep, `runs at each point (default: ${DEFAULT_RUNS_PER_POINT})`)).action(
    launch,
  );

  const sweeps = program.command('sweeps').description('list, show, resume or delete stored sweeps');
  sweeps.command('list', { isDefault: true }).description('list the sweeps, newest first').action(list);
  takesView(takesSweep(sweeps.command('show')))
    .description('print a sweep')
    .action(show);
  takesView(takesFleetOptions(takesSweep(sweeps.command('resume'))))
    .description('finish a sweep that was paused or interrupted')
    .action(resume);
  takesSweep(sweeps.command('delete'))
    .description('delete a sweep and its batches')
    .option('--yes', 'do not ask first')
    .action(remove);
}
