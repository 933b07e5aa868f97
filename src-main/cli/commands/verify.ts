import type { Command } from 'commander';
import { decimalNumber, nonEmpty, wholeNumber } from '../arguments';
import { workerCount } from '../flight-options';
import { takesScenario } from '../scenario-argument';
import type { VerifyOptions } from '../verify';

export default function register(program: Command): void {
  takesScenario(
    program.command('verify').description('derive the abstract model of a scenario and bound its mission'),
  )
    .option(
      '--cell-size <metres>',
      "side of the cells that hold a target's position (default: 0.02)",
      decimalNumber,
    )
    .option('--tick <seconds>', 'durations are rounded outward to this (default: 0.05)', decimalNumber)
    .option(
      '--placements <count>',
      'list the placements if there are at most this many, or else sample this many',
      wholeNumber(30, 1e6),
    )
    .option(
      '--seed <number>',
      'for the sampled placements and the conformance runs (default: 1)',
      wholeNumber(0),
    )
    .option('--workers <count>', 'worker processes (default: one for each core)', workerCount)
    .option(
      '--placement <positions>',
      'the placement to explain and export, as "x,y;x,y" in m (default: where the strategy matters most)',
      nonEmpty,
    )
    .option(
      '--export <folder>',
      "write that placement's PRISM model, its properties and the explicit files",
      nonEmpty,
    )
    .action(async (source: string, options: VerifyOptions, command: Command) => {
      await (await import('../verify')).verifyScenario(source, options, command);
    });
}
