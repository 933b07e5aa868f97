import { InputError } from '@core/input-error';
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { nonEmpty } from './arguments';
import { printNotice } from './output';

const EXIT_FAILURE = 1;
const EXIT_BAD_INPUT = 2;

const registrations = import.meta.glob<(program: Command) => void>('./commands/*.ts', {
  eager: true,
  import: 'default',
});

function createProgram(): Command {
  const program = new Command('sortie')
    .description('Fly a drone mission thousands of times, and learn how often it fails and why.')
    .version(version)
    .option('--db <file>', "the database (default: the app's own)", nonEmpty)
    .option('--json', 'print one JSON value on stdout')
    .configureHelp({ showGlobalOptions: true, sortSubcommands: true })
    .configureOutput({ outputError: (text) => printNotice(text.trimEnd()) })
    .showHelpAfterError('(add --help for usage)')
    .addHelpText('after', '\nTo begin, fly the experiment from the paper:\n  sortie run paper')
    .exitOverride();
  for (const register of Object.values(registrations)) register(program);
  return program;
}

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
