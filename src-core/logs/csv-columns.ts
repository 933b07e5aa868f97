// What the header of a CSV log says: which column is the time, and which signal each of the others is.
import { isSignal, SIGNAL_NAMES, SIGNALS } from '../expressions/signals';
import { FileError } from '../files/file-error';
import { RADIANS_PER_DEGREE } from '../numeric/elementary';
import { shown } from '../problems';
import { derive, type LogSignal, scaled } from './log';

export const STREAM = 'the log';

export interface Heading {
  /** Fit to stand in a formula. */
  name: string;
  unit: string;
}

/** By the table's unit, what one of each other unit is worth. */
// prettier-ignore
const FACTORS: Record<string, Record<string, number | undefined>> = {
  s: { s: 1, sec: 1, seconds: 1, ms: 1e-3, us: 1e-6, µs: 1e-6, μs: 1e-6, ns: 1e-9, min: 60 },
  m: { m: 1, cm: 0.01, mm: 0.001, km: 1000, ft: 0.3048 },
  'm/s': { 'm/s': 1, 'cm/s': 0.01, 'km/h': 1 / 3.6, 'ft/s': 0.3048, mph: 0.44704, kn: 1852 / 3600 },
  '°': { '°': 1, deg: 1, degrees: 1, rad: 1 / RADIANS_PER_DEGREE },
  V: { v: 1, mv: 0.001 },
  '': { '%': 0.01, '-': 1 },
};

const factorOf = (unit: string, wanted: string): number | undefined =>
  unit === ''
    ? 1
    : Object.hasOwn(FACTORS[wanted], unit.toLowerCase())
      ? FACTORS[wanted][unit.toLowerCase()]
      : undefined;

export function headingOf(cell: string): Heading {
  const [, written, unit = ''] = /^(.*?)\s*(?:[([]([^\d()[\]][^()[\]]*)[)\]])?$/s.exec(
    cell.trim(),
  ) as RegExpExecArray;
  const name = written.replace(/[^\w.]+/g, '_').replace(/^[_.]+|[_.]+$/g, '');
  const [, clock, suffix] = /^(t|time|timestamp)_(s|sec|ms|us|ns)$/i.exec(name) ?? [];
  return clock
    ? { name: clock, unit: suffix }
    : { name: name.replace(/(?<=^|\.)(?=\d)/g, 'n'), unit: unit.trim() };
}

/** The place of the time column; −1 if there is none. */
export function timeColumn(headings: readonly Heading[]): number {
  const places = ['time', 't', 'seconds', 'timestamp'].map((wanted) =>
    headings.findIndex(({ name }) => name.toLowerCase() === wanted),
  );
  return places.find((place) => place >= 0) ?? -1;
}

/** `written` are its first few cells. */
export function secondsPerUnit(
  { name, unit }: Heading,
  written: string[],
  fileName: string,
  line: number,
): number {
  const factor = factorOf(unit, 's');
  // Whole numbers under this name are as often ms or µs.
  const isVague =
    unit === '' && name.toLowerCase() === 'timestamp' && !written.some((cell) => /[.,]/.test(cell));
  if (factor !== undefined && !isVague) return factor;
  throw new FileError(
    fileName,
    line,
    `give the time column one of the units s, ms, us and ns, as in "${name} (us)".`,
  );
}

/** A field is a column's place. `firstRow` shows which columns hold true and false. */
export function signalsOf(
  headings: readonly Heading[],
  firstRow: string[],
  fileName: string,
  line: number,
): Map<string, LogSignal> {
  const names = headings.map(({ name }) => name);
  const signals = new Map<string, LogSignal>();
  const refusing = (cause: string) => (): never => {
    throw new FileError(fileName, line, cause);
  };
  headings.forEach(({ name: written, unit }, place) => {
    const listed = SIGNAL_NAMES.find(
      (known) => known.toLowerCase() === written.toLowerCase() && !names.includes(known),
    );
    for (const name of written === '' ? [] : new Set([written, listed ?? written])) {
      const type = /^(true|false)$/i.test(firstRow[place]?.trim()) ? 'flag' : 'number';
      const description = isSignal(name)
        ? SIGNALS[name]
        : ({ type, unit, help: `Column ${place + 1}.` } as const);
      const factor = isSignal(name) ? factorOf(unit, description.unit) : 1;
      const bind = signals.has(name)
        ? refusing(`two columns are called ${name}.`)
        : factor === undefined
          ? refusing(
              `${name} is in ${shown(unit)}, which cannot be turned into ${description.unit || 'a plain number'}.`,
            )
          : scaled(String(place), factor);
      const isThinned =
        names.includes('height.min') && names.includes('heightCommand') && !/\.(min|max)$/.test(name);
      const flaw = `This trace of a long flight was thinned, so it lacks some values of ${name}. Assess the batch instead.`;
      signals.set(name, { ...description, stream: STREAM, bind, ...(isThinned && { flaw }) });
    }
  });
  const log = { signals };
  const velocity = ['vx', 'vy', 'vz'];
  if (velocity.every((name) => factorOf(signals.get(name)?.unit ?? '', 'm/s') === 1))
    derive(log, 'speed', velocity, Math.hypot);
  derive(
    log,
    'tilt',
    ['roll', 'pitch'],
    (roll, pitch) =>
      Math.acos(Math.cos(roll * RADIANS_PER_DEGREE) * Math.cos(pitch * RADIANS_PER_DEGREE)) /
      RADIANS_PER_DEGREE,
  );
  return signals;
}
