// A recorded flight, whatever its format. It is read again for each question, and never held in memory.
import { type SignalDescription, type SignalName, SIGNALS } from '../expressions/signals';

/** A file that can be read at any place. Near its end, fewer bytes come back. */
export interface Bytes {
  size: number;
  read(offset: number, length: number): Uint8Array;
}

/** Goes through the rows of one stream. */
export interface Cursor {
  /** s on the log's own clock. */
  time: number;
  /** The fields that were asked for; NaN where one has no value. */
  row: Float64Array;
  next(): boolean;
  /** The present row's place in the file, as "line 12". */
  where(): string;
}

/** Given a way to ask for a field's place in a row, it gives the way to read a signal from each row in turn. */
export type Binding = (placeOf: (field: string) => number) => (row: Float64Array) => number;

export interface LogSignal extends SignalDescription {
  stream: string;
  bind: Binding;
  /** Why it cannot show that anything holds, if it cannot. */
  flaw?: string;
}

export interface Log {
  name: string;
  signals: Map<string, LogSignal>;
  /** The stream whose first row is at time 0. Rows that share their times make a stream: a CSV file has one. */
  clock: string;
  /** With the field `mode`, a row holds the mode's place among `modes`, or −1. */
  open(stream: string, fields: readonly string[], modes: readonly string[]): Cursor;
  /** The modes that it names. */
  modes(): string[];
  /** Whether x and y are measured from where the flight began, and not in an arena's frame. */
  fromStart: boolean;
  /** Why the flight may have gone on after the log. It is known once the clock has been read to its end. */
  cutShort(): string | null;
  /** What a reader should know, though it stops no verdict. */
  notes: string[];
}

/** Adds a signal of the table that follows from others in one stream, if the log has those and lacks it. */
export function derive(
  { signals }: Pick<Log, 'signals'>,
  name: SignalName,
  from: readonly string[],
  valueOf: (a: number, b: number, c: number) => number,
): void {
  const parts = from.flatMap((part) => signals.get(part) ?? []);
  if (signals.has(name) || parts.length < from.length) return;
  const bind: Binding = (placeOf) => {
    const [a, b = a, c = a] = parts.map((part) => part.bind(placeOf));
    return (row) => valueOf(a(row), b(row), c(row));
  };
  signals.set(name, {
    ...SIGNALS[name],
    stream: parts[0].stream,
    bind,
    flaw: parts.find(({ flaw }) => flaw)?.flaw,
  });
}

/** A field as it stands, times a factor. */
export const scaled =
  (field: string, factor = 1): Binding =>
  (placeOf) => {
    const place = placeOf(field);
    return (row) => factor * row[place];
  };
