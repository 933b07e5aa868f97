import { InputError } from '@core/input-error';
import { createInterface } from 'node:readline';
import { oneLine } from './output';

/** Asks on the terminal, and throws unless the answer is yes. `what` is such as "batch 3". */
export async function confirmDeletion(
  what: string,
  { name, runs }: { name: string; runs: number },
): Promise<void> {
  if (!process.stdin.isTTY) throw new InputError(`Deleting cannot be undone. Add --yes to delete ${what}.`);
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await new Promise<string>((resolve) => {
    terminal.on('close', () => resolve(''));
    terminal.question(
      `Delete ${what}, ${oneLine(name)}, and its ${runs.toLocaleString('en')} runs? [y/N] `,
      resolve,
    );
  });
  terminal.close();
  if (!/^y(es)?$/i.test(answer.trim())) throw new Error('Nothing was deleted.');
}
