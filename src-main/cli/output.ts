import Table from 'cli-table3';
import type { Command } from 'commander';

/** Control characters, and the marks that reverse the direction of text, other than the line feed. */
const UNSAFE = /(?!\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Spells out whatever a terminal would obey, so that a user's text stays text. */
function inert(text: string): string {
  return text.replace(UNSAFE, escaped);
}

/** A user's text, made fit for one line of a terminal. */
export function oneLine(text: string): string {
  return inert(text.replace(/[\t\r\n]+/g, ' '));
}

export function wantsJson(command: Command): boolean {
  return command.optsWithGlobals<{ json?: boolean }>().json === true;
}

/** Prints a command's result: the value under `--json`, otherwise its description. */
export function printResult(command: Command, value: unknown, describe: () => string): void {
  process.stdout.write(`${inert(wantsJson(command) ? JSON.stringify(value, null, 2) : describe())}\n`);
}

/** Prints a warning or a hint on stderr, where it cannot spoil a script's input. */
export function printNotice(text: string): void {
  process.stderr.write(`${inert(text)}\n`);
}

const BORDERS =
  'top top-mid top-left top-right bottom bottom-mid bottom-left bottom-right left left-mid mid mid-mid right right-mid';
const NO_BORDERS = { ...Object.fromEntries(BORDERS.split(' ').map((name) => [name, ''])), middle: '  ' };
const FIGURE = /^([<>≤≥±+−-]?\s?\d|[–-]?$)/;

/** Lays rows out under their headings, if any. Columns of figures align to the right. */
export function table(headings: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  const cells = rows.map((row) => row.map((cell) => oneLine(String(cell))));
  const colAligns = headings.map((_, column) =>
    cells.every((row) => FIGURE.test(row[column] ?? '')) ? 'right' : 'left',
  );
  // The library's time grows with the square of the rows, so each column goes in as one tall cell.
  const all = headings.length > 0 ? [headings.map(oneLine), ...cells] : cells;
  const layout = new Table({
    chars: NO_BORDERS,
    colAligns,
    style: { head: [], border: [], 'padding-left': 0, 'padding-right': 0 },
  });
  layout.push((all[0] ?? []).map((_, column) => all.map((row) => row[column] ?? '').join('\n')));
  return layout.toString().replace(/ +$/gm, '');
}

/** Joins the parts of a report with blank lines, leaving out those that do not apply. */
export function paragraphs(...parts: (string | false | null | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}
