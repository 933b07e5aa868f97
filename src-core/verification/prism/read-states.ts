import type { StateSet } from '../solver/sparse-model';
import type { Variable } from './explicit-model';
import { type LineReader, quoted } from './line-reader';

/** Reads a .lab file, in which exactly one state must be labelled "init". */
export function readLabels(
  file: LineReader,
  stateCount: number,
): { labels: Map<string, StateSet>; initialState: number } {
  const header = file.header();
  const headerLine = file.line;
  const declaration = /(?<!\d)(\d+)\s*=\s*"([^"]+)"/g;
  if (header.replace(declaration, '').trim() !== '') {
    file.fail('the header must name the labels, as in 0="init" 1="deadlock" 2="goal".');
  }
  const labels = new Map<string, StateSet>();
  const byNumber = new Map<number, StateSet>();
  for (const [, number, name] of header.matchAll(declaration)) {
    if (labels.has(name)) file.fail(`the label ${quoted(name)} is named twice.`);
    if (byNumber.has(Number(number))) file.fail(`two labels have the number ${number}.`);
    const set = new Uint8Array(stateCount);
    labels.set(name, set);
    byNumber.set(Number(number), set);
  }

  const initial = labels.get('init');
  let initialState: number | undefined;
  for (let row = file.nextRow(); row !== null; row = file.nextRow()) {
    const parts = row.split(':');
    if (parts.length !== 2) file.fail('a row must be "state: label label", as in 4: 0 2.');
    const state = file.state(parts[0].trim(), stateCount);
    for (const number of parts[1].match(/\S+/g) ?? []) {
      const set = byNumber.get(file.wholeNumber(number, 'a label'));
      (set ?? file.fail(`the header names no label ${number}.`))[state] = 1;
    }
    if (initial?.[state] && (initialState ??= state) !== state) {
      file.fail(`states ${initialState} and ${state} are both labelled "init". Only one may be.`);
    }
  }
  return { labels, initialState: initialState ?? file.fail('no state is labelled "init".', headerLine) };
}

function tupleOf(text: string): string[] | undefined {
  return /^\((.*)\)$/
    .exec(text.trim())?.[1]
    .split(',')
    .map((part) => part.trim());
}

/** Reads a .sta file, which must give every state's values. */
export function readVariables(file: LineReader, stateCount: number): Variable[] {
  const names = tupleOf(file.header());
  if (!names?.every((name) => /^[A-Za-z_]\w*$/.test(name)) || new Set(names).size < names.length) {
    return file.fail('the header must name each variable once, as in (x,y).');
  }
  const variables = names.map((name) => ({
    name,
    values: new Float64Array(stateCount),
    boolean: undefined as boolean | undefined,
  }));
  const listed = new Uint8Array(stateCount);

  for (let row = file.nextRow(); row !== null; row = file.nextRow()) {
    const parts = row.split(':');
    const texts = parts.length === 2 ? tupleOf(parts[1]) : undefined;
    if (texts?.length !== names.length) return file.fail(`a row must be "state:(${names})".`);
    const state = file.state(parts[0].trim(), stateCount);
    if (listed[state]) file.fail(`state ${state} is listed twice.`);
    listed[state] = 1;
    variables.forEach((variable, i) => {
      const isBoolean = texts[i] === 'true' || texts[i] === 'false';
      variable.boolean ??= isBoolean;
      if (variable.boolean ? !isBoolean : !/^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(texts[i])) {
        const kind = variable.boolean ? 'true or false' : 'a number';
        file.fail(`${variable.name} must be ${kind}, not ${quoted(texts[i])}.`);
      }
      variable.values[state] = Number(isBoolean ? texts[i] === 'true' : texts[i]);
    });
  }
  if (listed.includes(0)) file.fail(`the file ends without listing state ${listed.indexOf(0)}.`);
  return variables;
}
