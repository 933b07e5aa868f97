import { InputError } from '../input-error';
import { type Problem, ScenarioError } from '../scenario/validate';

/** A mistake in a user's file, with the line (from 1) where that is known. */
export class FileError extends InputError {
  constructor(fileName: string, line: number | undefined, cause: string) {
    super(`${fileName}${line === undefined ? '' : `, line ${line}`}: ${cause}`);
  }
}

const MOST_PROBLEMS_SHOWN = 10;

/** Runs a validation, and words its problems with the lines of the file that they come from. */
export function locatingProblems<T>(
  fileName: string,
  lineOf: (problem: Problem) => number | undefined,
  validate: () => T,
): T {
  try {
    return validate();
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    const lines = error.problems
      .slice(0, MOST_PROBLEMS_SHOWN)
      .map(
        (problem) => new FileError(fileName, lineOf(problem), `${problem.key} ${problem.message}`).message,
      );
    if (error.problems.length > lines.length) lines.push('… and more problems.');
    error.message = lines.join('\n');
    throw error;
  }
}
