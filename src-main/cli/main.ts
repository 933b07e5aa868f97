import { InputError } from '@core/input-error';
import { CommanderError } from 'commander';
import { printNotice } from './output';
import { createProgram } from './program';

const EXIT_FAILURE = 1;
const EXIT_BAD_INPUT = 2;

function report(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
    return;
  }
  printNotice(`error: ${error instanceof Error ? error.message : String(error)}`);
  if (process.env.SORTIE_DEBUG) console.error(error);
  process.exitCode = error instanceof InputError ? EXIT_BAD_INPUT : EXIT_FAILURE;
}

// A reader that has seen enough, as `head` has, is no failure.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

createProgram().parseAsync().catch(report);
