import type { Command } from 'commander';
import stringWidth from 'string-width';

/** Control characters, and the marks that reverse the direction of text, other than the line feed. */
const UNSAFE = /(?!\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Spells out whatever a terminal would obey, so that a user's text stays text. */
export function inert(text: string): string {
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

/** Prints a result of any length, no faster than it is read. It must hold no text of a user's. */
export async function printStream(chunks: AsyncIterable<string>): Promise<void> {
  for await (const chunk of chunks) {
    const failure = await new Promise((resolve) => process.stdout.write(chunk, resolve));
    if (failure) return;
  }
}

/** Prints a warning or a hint on stderr, where it cannot spoil a script's input. */
export function printNotice(text: string): void {
  process.stderr.write(`${inert(text)}\n`);
}

const FIGURE = /^([<>≤≥±+−-]?\s?\d|[–-]?$)/;

/** Lays rows out under their headings, if any. Columns of figures align to the right. */
export function table(headings: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  const lines = (headings.length > 0 ? [headings, ...rows] : rows).map((row) =>
    row.map((cell) => oneLine(String(cell))),
  );
  const columns = (lines[0] ?? []).map((_, column) => ({
    width: lines.reduce((widest, line) => Math.max(widest, stringWidth(line[column] ?? '')), 0),
    toRight: column < headings.length && rows.every((row) => FIGURE.test(String(row[column] ?? ''))),
  }));
  const padded = (line: string[]): string[] =>
    columns.map(({ width, toRight }, column) => {
      const cell = line[column] ?? '';
      const padding = ' '.repeat(width - stringWidth(cell));
      return toRight ? padding + cell : cell + padding;
    });
  return lines.map((line) => padded(line).join('  ').trimEnd()).join('\n');
}

/** Joins the parts of a report with blank lines, leaving out those that do not apply. */
export function paragraphs(...parts: (string | false | null | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}
