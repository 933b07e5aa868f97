import { InputError } from '@core/input-error';
import { requireCovered } from '@core/verification/abstraction/actions/coverage';
import { requirePlacementFits } from '@core/verification/abstraction/results/explain';
import type { ChosenSettings } from '@core/verification/abstraction/results/settings';
import type { Command } from 'commander';
import { makeFolder, writeFiles } from './export-folder';
import { followJob } from './follow-job';
import { printNotice, printResult } from './output';
import { loadScenario, type ScenarioOptions } from './scenario-argument';
import { describeVerification } from './verification-report';
import { withService } from './with-service';

export interface VerifyOptions extends ScenarioOptions, ChosenSettings {
  workers?: number;
  placement?: string;
  export?: string;
}

function parsePlacement(typed: string): { x: number; y: number }[] {
  return typed.split(';').map((pair) => {
    const numbers = pair.split(',').map((part) => (part.trim() === '' ? NaN : Number(part)));
    if (numbers.length === 2 && numbers.every(Number.isFinite)) return { x: numbers[0], y: numbers[1] };
    throw new InputError(
      `--placement must be written "x,y;x,y", with one pair for each target, not "${typed}".`,
    );
  });
}

export async function verifyScenario(
  source: string,
  options: VerifyOptions,
  command: Command,
): Promise<void> {
  const { cellSize, tick, placements, seed, workers, export: folder } = options;
  const scenario = await loadScenario(source, options);
  requireCovered(scenario);
  const placement =
    options.placement === undefined ? undefined : { targets: parsePlacement(options.placement) };
  if (placement) requirePlacementFits(scenario, placement.targets);
  if (folder !== undefined) await makeFolder(folder);

  await withService(command, async (service) => {
    const { verification } = service.api;
    const job = await verification.start({
      scenario,
      settings: { cellSize, tick, placements, seed },
      workers,
    });
    const id = (await followJob(service, job)) as number;
    const result = await verification.get({ id });
    const worstCase = await verification.explain({ id, placement });
    const files =
      folder === undefined ? [] : await writeFiles(folder, await verification.files({ id, placement }));
    printResult(command, { ...result, worstCase, files }, () => describeVerification(result, worstCase));
    if (files.length > 0) printNotice(`Wrote ${files.join(', ')}.`);
  });
}
