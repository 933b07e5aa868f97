import type { CheckResult } from '@core/verification/prism/check-property';
import type { SparseModel } from '@core/verification/solver/sparse-model';
import { formatCount } from '@core/wording';
import type { Command } from 'commander';
import { printNotice, printResult, table } from '../output';

/** JSON has no infinity. */
const portable = <Value>(value: Value): Value | 'Infinity' => (value === Infinity ? 'Infinity' : value);

function describe(model: SparseModel, { value, interval: [lower, upper] }: CheckResult): string {
  const size = `${formatCount(model.stateCount)} states, ${formatCount(model.target.length)} transitions`;
  const rows = [
    ['Model', `${model.type.toUpperCase()}, ${size}, initial state ${model.initialState}`],
    ['Result', typeof value === 'number' ? Number(value.toPrecision(7)) : String(value)],
    ['Bounds', lower === upper ? `exactly ${lower}` : `[${lower}, ${upper}]`],
  ];
  return table([], rows);
}

export default function register(program: Command): void {
  program
    .command('check')
    .description("check a property of a DTMC or an MDP in PRISM's explicit format")
    .argument(
      '<model>',
      'a .tra or .tra.gz file; the .lab, .sta, .srew and .trew files beside it are read too',
    )
    .argument('<property>', `in PRISM's syntax, as in 'Pmax=? [ F "goal" ]'`)
    .action(async (path: string, property: string, _options: unknown, command: Command) => {
      const { readModel } = await import('../read-model');
      const { checkProperty } = await import('@core/verification/prism/check-property');
      const explicit = readModel(path);
      const { rescaled } = explicit;
      if (rescaled)
        printNotice(
          `note: ${formatCount(rescaled)} of the distributions sum only roughly to 1, and were rescaled. The bounds are for the rescaled model.`,
        );
      const result = checkProperty(explicit, property);
      const json = { value: portable(result.value), interval: result.interval.map(portable), rescaled };
      printResult(command, json, () => describe(explicit.model, result));
    });
}
