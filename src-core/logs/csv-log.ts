import Papa from 'papaparse';
import { FileError } from '../files/file-error';
import { readingsOf } from '../files/written-number';
import { DECIMAL } from '../numeric/decimal';
import { shown } from '../problems';
import { type Heading, headingOf, secondsPerUnit, signalsOf, STREAM, timeColumn } from './csv-columns';
import type { Bytes, Cursor, Log, LogSignal } from './log';
import { Lines } from './text-lines';

/** A space stands for any run of spaces and tabs. */
const DELIMITERS = ['\t', ';', ',', '|', ' '];
const MOST_TITLE_ROWS = 50;
const ROWS_LOOKED_AT = 200;
const MOST_MODES = 1000;
/** Blank lines, code fences and comments, which a spreadsheet's #N/A or #DIV/0! is not. */
const HOLDS_NOTHING = /^[\s,;|"]*$|^\s*(#(?!N\/A|[A-Z/0]+[!?])|```|~~~)/;

function cellsOf(line: string, delimiter: string): string[] {
  if (delimiter === ' ') return line.trim().split(/\s+(?![([\s])/);
  if (!line.includes('"')) return line.split(delimiter);
  const [cells] = Papa.parse<string[]>(line, { delimiter }).data;
  // A space before an opening quote leaves the quotes in the cell.
  return cells.map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
}

interface Layout {
  delimiter: string;
  headerLine: number;
  headings: Heading[];
  /** The first rows under the header. */
  rows: string[][];
}

/** The header is the first row that names a time, and has a number under that name. */
function findLayout(lines: Lines, fileName: string): Layout {
  const start = Array.from({ length: MOST_TITLE_ROWS + ROWS_LOOKED_AT }, () => lines.next() ?? '');
  let unfollowed: Layout | undefined;
  for (let line = 1; line <= MOST_TITLE_ROWS; line++) {
    for (const delimiter of DELIMITERS) {
      const headings = cellsOf(start[line - 1].replace(/^\s*[#%]/, ''), delimiter).map(headingOf);
      while (headings.at(-1)?.name === '') headings.pop();
      const time = timeColumn(headings);
      if (time < 0) continue;
      const rows = start
        .slice(line)
        .flatMap((row) => (HOLDS_NOTHING.test(row) ? [] : [cellsOf(row, delimiter)]));
      if (/^\s*[+-]?[.,]?\d/.test(rows[0]?.[time] ?? ''))
        return { delimiter, headerLine: line, headings, rows };
      unfollowed ??= { delimiter, headerLine: line, headings, rows };
    }
  }
  // Reading it will name the cell that is no time.
  if (unfollowed?.rows.length) return unfollowed;
  if (unfollowed) throw new FileError(fileName, unfollowed.headerLine, 'no row follows this header.');
  throw new FileError(
    fileName,
    undefined,
    'it is neither a PX4 ULog, nor a CSV file whose header names a column time, t or timestamp.',
  );
}

/** Its decimal mark is the comma if some cell can be read only so. */
function numberReader(rows: string[][]): (cell: string) => number {
  const readings = rows.flat().map(readingsOf);
  const mark = readings.some((of) => of['.'] === undefined && of[','] !== undefined) ? ',' : '.';
  const isInDoubt = mark === '.' && !readings.some((of) => of[','] === undefined && of['.'] !== undefined);
  return (cell) => {
    if (mark === '.' && DECIMAL.test(cell)) return Number(cell);
    if (/^\s*(true|false)\s*$/i.test(cell)) return Number(/t/i.test(cell));
    // Where no number shows the mark, "1,234" could be either.
    return isInDoubt && cell.includes(',') && readingsOf(cell)['.'] !== undefined
      ? NaN
      : (readingsOf(cell)[mark] ?? NaN);
  };
}

export function openCsvLog(bytes: Bytes, fileName: string): Log {
  const { delimiter, headerLine, headings, rows } = findLayout(new Lines(bytes, fileName), fileName);
  const [names, time] = [headings.map(({ name }) => name), timeColumn(headings)];
  const seconds = secondsPerUnit(
    headings[time],
    rows.map((row) => row[time] ?? ''),
    fileName,
    headerLine,
  );
  const numberIn = numberReader(rows);
  const modeColumn = names.findIndex((name) => name.toLowerCase() === 'mode');
  // Sortie's own traces name the target that is carried, and leave the cell empty for none.
  const carryingColumn = names.includes('heightCommand') ? names.indexOf('carrying') : -1;
  const signals = signalsOf(headings, rows[0], fileName, headerLine);
  const notes: string[] = [];
  let cut: string | null = null;

  /** Gives the next row's cells. */
  function rowReader(): { lines: Lines; nextCells(): string[] | undefined } {
    const lines = new Lines(bytes, fileName);
    while (lines.number < headerLine) lines.next();
    const nextLine = (): string | undefined => {
      let line = lines.next();
      while (line !== undefined && HOLDS_NOTHING.test(line)) line = lines.next();
      return line;
    };
    const nextCells = (): string[] | undefined => {
      const line = nextLine();
      if (line === undefined) return undefined;
      const [cells, { number }] = [cellsOf(line, delimiter), lines];
      const count = `it has ${cells.length} cells, where the header has ${names.length}.`;
      if (cells.length < names.length && nextLine() === undefined)
        return void (cut = `The log is cut short on line ${number}: ${count}`);
      if (
        cells.length < names.length ||
        (cells.length > names.length && cells.slice(names.length).join('').trim() !== '')
      )
        throw new FileError(fileName, number, count);
      if (lines.unended) notes[0] = `Line ${number} has no line ending, as in a file that was cut short.`;
      return cells;
    };
    return { lines, nextCells };
  }

  function open(_stream: string, fields: readonly string[], modes: readonly string[]): Cursor {
    const { lines, nextCells } = rowReader();
    const places = fields.map(Number);
    const valueIn = (cell: string, place: number): number => {
      if (place === modeColumn) return cell.trim() === '' ? NaN : modes.indexOf(cell.trim());
      return place === carryingColumn && cell === '' ? 0 : numberIn(cell);
    };
    const cursor: Cursor = {
      time: NaN,
      row: new Float64Array(fields.length),
      where: () => `line ${lines.number}`,
      next() {
        const cells = nextCells();
        if (!cells) return false;
        cursor.time = seconds * numberIn(cells[time]);
        if (!Number.isFinite(cursor.time))
          throw new FileError(
            fileName,
            lines.number,
            `the time must be a number, not ${shown(cells[time])}.`,
          );
        for (let i = 0; i < places.length; i++) cursor.row[i] = valueIn(cells[places[i]], places[i]);
        return true;
      },
    };
    return cursor;
  }

  function modes(): string[] {
    const [found, { nextCells }] = [new Set<string>(), rowReader()];
    for (let cells; modeColumn >= 0 && found.size < MOST_MODES && (cells = nextCells());)
      found.add(cells[modeColumn].trim());
    return [...found];
  }

  if (modeColumn >= 0) signals.set('mode', signals.get(names[modeColumn]) as LogSignal);
  return {
    name: fileName,
    signals,
    clock: STREAM,
    open,
    modes,
    fromStart: false,
    cutShort: () => cut,
    notes,
  };
}
