import { DEFAULT_SEED } from '@core/defaults';
import { InputError } from '@core/input-error';
import { LIMITS } from '@core/limits';
import { type Command, Option } from 'commander';
import { batchId, decimalNumber, nonEmpty, repeatable, wholeNumber } from '../arguments';
import { confirmDeletion } from '../confirm-deletion';
import { type FleetOptions, runCount, takesFleetOptions } from '../flight-options';
import type { followSearch, ResultOptions } from '../follow-search';
import { printResult } from '../output';
import { loadScenario, type ScenarioOptions, takesScenario } from '../scenario-argument';
import { withService } from '../with-service';

type Options = FleetOptions & ResultOptions & { runs?: number };
type OfScenario = Options & ScenarioOptions & { seed: number; name?: string };

const searchRuns = wholeNumber(1, LIMITS.runsPerSearch);
const follow: typeof followSearch = async (...all) => (await import('../follow-search')).followSearch(...all);

async function suggest(
  batch: number,
  options: Options & { measure?: string },
  command: Command,
): Promise<void> {
  const { measure, runs, workers, redis } = options;
  await follow(command, options, ({ api }) => api.searches.suggest({ batch, measure, runs, workers, redis }));
}

async function tune(
  source: string,
  options: OfScenario & {
    vary: string[];
    maximise?: string;
    minimise?: string;
    checkRuns?: number;
    minSuccess?: number;
  },
  command: Command,
): Promise<void> {
  const { MISSION_TIME, parseTunedField } = await import('@core/search/tune/problem');
  const { seed, name, runs, checkRuns, minSuccess, maximise, minimise, workers, redis } = options;
  if (maximise === MISSION_TIME)
    throw new InputError(`Mission time can only be minimised: --minimise ${MISSION_TIME}.`);
  const problem = {
    scenario: await loadScenario(source, options),
    fields: options.vary.map(parseTunedField),
    objective: minimise ?? maximise,
  };
  await follow(command, options, ({ api }) =>
    api.searches.tune({ ...problem, seed, name, runs, checkRuns, minSuccess, workers, redis }),
  );
}

async function falsify(
  source: string,
  options: OfScenario & { requirement: string; keepGoing?: boolean },
  command: Command,
): Promise<void> {
  const { seed, name, runs, requirement, keepGoing, workers, redis } = options;
  const scenario = await loadScenario(source, options);
  await follow(command, options, ({ api }) =>
    api.searches.falsify({ scenario, seed, name, runs, requirement, keepGoing, workers, redis }),
  );
}

async function list(_: unknown, command: Command): Promise<void> {
  const { searchListReport } = await import('../search-report');
  const searches = await withService(command, ({ api }) => api.searches.list());
  printResult(command, searches, () => searchListReport(searches));
}

async function show(id: number, options: ResultOptions, command: Command): Promise<void> {
  const { printSearch } = await import('../follow-search');
  await withService(command, (service) => printSearch(command, service, id, options));
}

async function resume(id: number, options: Options, command: Command): Promise<void> {
  const { workers, redis } = options;
  await follow(command, options, ({ api }) => api.searches.resume({ id, workers, redis }));
}

async function remove(id: number, { yes }: { yes?: boolean }, command: Command): Promise<void> {
  await withService(command, async ({ api }) => {
    if (!yes) await confirmDeletion(`search ${id}`, await api.searches.info({ id }));
    await api.searches.delete({ id });
    printResult(command, { deleted: id }, () => `Deleted search ${id}.`);
  });
}

const takesOut = (command: Command): Command =>
  command.option('--out <file>', 'save the best or worst scenario that it found, as YAML or JSON', nonEmpty);
const flies = (command: Command): Command => takesOut(takesFleetOptions(command));
const searchesScenario = (command: Command): Command =>
  flies(takesScenario(command))
    .option('--seed <number>', 'the seed; the same one gives the same search', wholeNumber(0), DEFAULT_SEED)
    .option('--name <text>', 'a name for the search');
const takesSearch = (command: Command): Command =>
  command.argument('<search>', 'the number of a search', wholeNumber(0));

export default function register(program: Command): void {
  flies(program.command('suggest'))
    .description("try changes of design on a batch's own runs, and rank those that help")
    .argument('<batch>', 'its number', batchId)
    .option('--measure <aim>', 'success, a hazard or a requirement (default: what goes wrong the most)')
    .option('--runs <count>', "runs to measure each on (default: the batch's, up to 2,000)", searchRuns)
    .action(suggest);

  searchesScenario(program.command('tune'))
    .description('search for the best values of up to ten fields, and check the winner on fresh runs')
    .requiredOption(
      '--vary <key=low:high>',
      'a field or a variable and its range, which may end in :log; or a flag alone; may be repeated',
      repeatable,
    )
    .option('--maximise <aim>', "success, which is the default, or a requirement's name")
    .addOption(
      new Option('--minimise <aim>', 'the mean mission time').choices(['mission-time']).conflicts('maximise'),
    )
    .option(
      '--min-success <share>',
      "the least success to accept (default: 2 points under the start's)",
      decimalNumber,
    )
    .option('--runs <count>', 'runs for the whole search (default: 10,000 for each field)', searchRuns)
    .option(
      '--check-runs <count>',
      'fresh runs, for the winner and for the start (default: a fifth of --runs, up to 4,000)',
      runCount,
    )
    .action(tune);

  searchesScenario(program.command('falsify'))
    .description('search what the scenario leaves to chance for a flight that breaks a requirement')
    .requiredOption('--requirement <name>', "one of the scenario's")
    .option('--runs <count>', 'the most flights to search with (default: 2,000)', searchRuns)
    .option('--keep-going', 'spend them all, even after a violation is found')
    .option('--strict', 'exit with 3 if it finds a violation')
    .action(falsify);

  const searches = program
    .command('searches')
    .description('list, show, resume or delete what suggest, tune and falsify have stored');
  searches.command('list', { isDefault: true }).description('list the searches, newest first').action(list);
  takesOut(takesSearch(searches.command('show')))
    .description('print a search')
    .action(show);
  flies(takesSearch(searches.command('resume')))
    .description('finish a search that was cancelled or interrupted')
    .action(resume);
  takesSearch(searches.command('delete'))
    .description('delete a search')
    .option('--yes', 'do not ask first')
    .action(remove);
}
