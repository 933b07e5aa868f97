import { Command } from 'commander';
import { version } from '../../package.json';
import { nonEmpty } from './arguments';
import { printNotice } from './output';

// Every command is loaded at each start, so a command's file leaves its heavy imports to its action.
const registrations = import.meta.glob<(program: Command) => void>('./commands/*.ts', {
  eager: true,
  import: 'default',
});

export function createProgram(): Command {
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
