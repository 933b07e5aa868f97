import { writeScenarioFile } from '@core/files/scenario-file';
import { nearestPreset } from '@core/planning/nearest-preset';
import { falsifyConclusion, suggestConclusion, tuneConclusion } from '@core/search/words';
import type { Command } from 'commander';
import type { Search, SearchInfo } from '../service/api';
import type { Service } from '../service/service';
import { EXIT_NOT_MET } from './exit-codes';
import { interruptible } from './interrupt';
import { printNotice, printResult, wantsJson } from './output';
import { ProgressBar } from './progress-bar';
import { saveFile } from './save-file';
import { searchReport } from './search-report';
import { withService } from './with-service';

export interface ResultOptions {
  out?: string;
  strict?: boolean;
}

const PROGRESS_MS = 250;

/** An unfinished search has only its state to give. */
function jsonOf({ request, kind, result, ...info }: Search): unknown {
  if (!result) return { kind, ...info };
  const { id, runs } = info;
  if (kind === 'suggest') return result.helpful;
  const { notes } = kind === 'tune' ? tuneConclusion(request, result) : falsifyConclusion(request, result);
  return { id, seed: request.seed, runs, ...result, notes };
}

export async function printSearch(
  command: Command,
  service: Service,
  id: number,
  { out, strict }: ResultOptions,
): Promise<void> {
  const search = await service.api.searches.get({ id });
  printResult(command, jsonOf(search), () => searchReport(search));
  if (!search.result) return;
  const isEmpty = search.kind === 'suggest' && search.result.helpful.length === 0;
  if (isEmpty && wantsJson(command)) printNotice(suggestConclusion(search.request, search.result).headline);
  if (strict && search.kind === 'falsify' && search.result.found) process.exitCode = EXIT_NOT_MET;
  if (out === undefined) return;
  if (isEmpty) return printNotice(`So ${out} was not written.`);
  const scenario = await service.api.searches.scenario({ id });
  await saveFile(service, out, [
    writeScenarioFile(scenario, {
      format: /\.json$/i.test(out) ? 'json' : 'yaml',
      extends: nearestPreset(scenario),
    }),
  ]);
  printNotice(`Wrote ${out}`);
}

/** Sets a search going, shows its progress and prints how it ended. Ctrl-C leaves it resumable. */
export function followSearch(
  command: Command,
  options: ResultOptions,
  start: (service: Service) => Promise<SearchInfo>,
): Promise<void> {
  return withService(command, async (service) => {
    const [{ searches }, bar] = [service.api, new ProgressBar()];
    const { id } = await start(service);
    const draw = ({ runs, plannedRuns, notice, stage }: SearchInfo): void =>
      void (stage && bar.update(runs, plannedRuns, notice ?? stage));
    // Whatever keeps the progress from being read ends the wait too, and is reported there.
    const timer = setInterval(() => void searches.info({ id }).then(draw, () => {}), PROGRESS_MS);
    const { status, error } = await interruptible(
      () => searches.wait({ id }),
      () => service.context.jobs.close(),
    ).finally(() => {
      clearInterval(timer);
      bar.finish();
    });
    await printSearch(command, service, id, options);
    if (status === 'complete') return;
    if (error) printNotice(`error: ${error}`);
    printNotice(`\`sortie searches resume ${id}\` flies the rest.`);
    process.exitCode = 1;
  });
}
