import type { RequirementSummaries } from '@core/analysis/requirements/verdicts';
import type { BatchInfo } from '../store/batch';

export const EXIT_NOT_MET = 3;
export const EXIT_UNDECIDED = 4;

export const STRICT_HELP = `exit with ${EXIT_UNDECIDED} if a requirement's verdict is undecided`;

/** For a complete batch. A stopping rule that ran out of runs is always undecided; a requirement only if `strict`. */
export function verdictExitCode(
  requirements: RequirementSummaries,
  stopping: BatchInfo['stopping'],
  strict = false,
): number {
  const verdicts = Object.values(requirements).map(({ verdict }) => verdict);
  if ([...verdicts, stopping?.verdict].includes('not-met')) return EXIT_NOT_MET;
  return stopping?.verdict === null || (strict && verdicts.includes('undecided')) ? EXIT_UNDECIDED : 0;
}
