import { InvalidArgumentError, type Command } from 'commander';
import { decimalNumber } from '../arguments';
import type { MonitorOptions } from '../monitor-log';

function seconds(typed: string): number {
  if (decimalNumber(typed) > 0) return Number(typed);
  throw new InvalidArgumentError('It must be a number of seconds above 0.');
}

export default function register(program: Command): void {
  program
    .command('monitor')
    .description(
      'hold a recorded flight against a formula; exit with 3 if it is broken, 4 if the log cannot tell',
    )
    .argument('<log>', 'a CSV file with a time column, or a PX4 ULog')
    .argument('<formula>', "a formula, in quotes, or the name of one of the scenario's requirements")
    .option('--series', 'also give the margin at every sample')
    .option('--scenario <scenario>', 'a preset or a file, for its site, its fields and its requirements')
    .option('--max-gap <seconds>', 'the longest wait between two rows that is no gap', seconds)
    .action(async (log: string, formula: string, options: MonitorOptions, command: Command) =>
      (await import('../monitor-log')).monitorFile(log, formula, options, command),
    );
}
