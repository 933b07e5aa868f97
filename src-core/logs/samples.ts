// A log's streams merged into one series. Every row of every stream is a sample, so no extreme is lost, and each
// value lasts until its stream's next. What the log does not show is NaN, and is named.
import { FileError } from '../files/file-error';
import { countOf } from '../wording';
import type { Cursor, Log, LogSignal } from './log';

export interface Reading {
  samples: number;
  /** s */
  duration: number;
  /** The longest wait for a checked signal's next value, in s. */
  longestInterval: number;
  /** Why the checked signals cannot show that anything holds. */
  flaws: string[];
}

export interface SampleRequest {
  names: readonly string[];
  /** Those of them whose flaws count. */
  checked: readonly string[];
  modes: readonly string[];
  /** s between two rows past which there is a gap. By default, the greater of LEAST_GAP and GAP_FACTOR usual intervals. */
  maxGap?: number;
}

const LEAST_GAP = 1;
const GAP_FACTOR = 5;
const ROWS_TO_KNOW_THE_RATE = 1000;
/** s from each edge of a gap to the blank sample that marks it. */
const EDGE = 1e-4;

const at = (time: number): string => `${time.toFixed(2)} s`;

/** The interval that three in four of a stream's first ones do not exceed. */
function usualInterval(cursor: Cursor): number {
  const intervals: number[] = [];
  for (let last = NaN; intervals.length < ROWS_TO_KNOW_THE_RATE && cursor.next(); last = cursor.time)
    if (cursor.time > last) intervals.push(cursor.time - last);
  return intervals.sort((a, b) => a - b)[Math.floor(0.75 * (intervals.length - 1))] ?? 0;
}

/** A flaw is told once, with how often it recurs. */
class Flaws {
  private readonly found = new Map<string, { text: string; count: number; noun: string }>();

  add(key: string, noun: string, text: () => string): void {
    const flaw = this.found.get(key) ?? { text: text(), count: 0, noun };
    flaw.count++;
    this.found.set(key, flaw);
  }

  get texts(): string[] {
    return [...this.found.values()].map(({ text, count, noun }) =>
      count > 1 ? `${text} It is the first of ${countOf(count, noun)}.` : text,
    );
  }
}

/** One stream on its way through the merge. */
class Track {
  /** s; when it next changes the sample. */
  due = 0;
  /** s; when its last row came, and the longest wait for one. */
  last = 0;
  longest = 0;
  readonly allowed: number;
  private readonly cursor: Cursor;
  private readonly readers: {
    name: string;
    place: number;
    isFlag: boolean;
    isChecked: boolean;
    read: (row: Float64Array) => number;
  }[];
  /** When blank samples are due, before its next row. */
  private blanks: number[] = [];
  private pending = 0;

  constructor(
    private readonly log: Log,
    private readonly stream: string,
    { names, checked, modes, maxGap }: SampleRequest,
    readonly isChecked: boolean,
    private readonly origin: number,
    private readonly values: Float64Array,
    private readonly flaws: Flaws,
  ) {
    const fields: string[] = [];
    const placeOf = (field: string): number =>
      fields.includes(field) ? fields.indexOf(field) : fields.push(field) - 1;
    this.readers = names.flatMap((name, place) => {
      const { stream: own, type, bind } = log.signals.get(name) as LogSignal;
      return own === stream
        ? { name, place, isFlag: type === 'flag', isChecked: checked.includes(name), read: bind(placeOf) }
        : [];
    });
    this.allowed = maxGap ?? Math.max(LEAST_GAP, GAP_FACTOR * usualInterval(log.open(stream, [], [])));
    this.cursor = log.open(stream, fields, modes);
    this.fetch(-Infinity);
    // Its first value stands for the moment that it takes to start.
    if (this.blanks.length === 0 && this.due < Infinity) this.write(false);
  }

  /** Changes the sample as is due. */
  step(): void {
    if (this.blanks.shift() !== undefined) {
      this.blank();
      this.due = this.blanks[0] ?? this.pending;
      return;
    }
    this.write(true);
    this.last = this.pending;
    this.fetch(this.cursor.time);
  }

  /** For a time by which it should have had another row, and has none left. */
  fallSilent(): void {
    this.blank();
    if (this.isChecked)
      this.flaws.add(
        `end ${this.stream}`,
        'sample',
        () => `${this.stream} stops at ${at(this.last)}, before the log does.`,
      );
    this.last = Infinity;
  }

  private blank(): void {
    for (const { place } of this.readers) this.values[place] = NaN;
  }

  private write(reports: boolean): void {
    const { cursor, values } = this;
    for (const { name, place, isFlag, isChecked, read } of this.readers) {
      const value = read(cursor.row);
      values[place] = !Number.isFinite(value) ? NaN : isFlag ? Number(value !== 0) : value;
      if (reports && isChecked && !Number.isFinite(value))
        this.flaws.add(
          name,
          'such row',
          () =>
            `${name} has no value (it is NaN, empty or not a number) at ${at(this.pending)}, ${cursor.where()}.`,
        );
    }
  }

  private fetch(before: number): void {
    const { cursor, last } = this;
    if (!cursor.next()) return void (this.due = Infinity);
    if (cursor.time < before)
      throw new FileError(
        this.log.name,
        undefined,
        `the time goes back at ${cursor.where()}, from ${before} to ${cursor.time} s.`,
      );
    const time = (this.due = this.pending = Math.max(0, cursor.time - this.origin));
    if (time - last > this.longest) this.longest = time - last;
    if (time - last <= this.allowed + EDGE) return;
    this.blanks = [last + EDGE / 2, time - EDGE / 2];
    [this.due] = this.blanks;
    if (this.isChecked)
      this.flaws.add(
        `gap ${this.stream}`,
        'gap',
        () => `There is a gap in ${this.stream} from ${at(last)} to ${at(time)}, before ${cursor.where()}.`,
      );
  }
}

/** `visit` is lent the values, in the order of the names. Times count from the clock's first row. */
export function readSamples(
  log: Log,
  request: SampleRequest,
  visit: (time: number, values: Float64Array) => void,
): Reading {
  const streamOf = (name: string): string => (log.signals.get(name) as LogSignal).stream;
  const checked = request.checked.length > 0 ? request.checked.map(streamOf) : [log.clock];
  const [values, flaws, start] = [
    new Float64Array(request.names.length).fill(NaN),
    new Flaws(),
    log.open(log.clock, [], []),
  ];
  if (!start.next())
    throw new FileError(log.name, undefined, `it holds no whole row. ${log.cutShort() ?? ''}`.trim());
  const tracks = [...new Set([log.clock, ...request.names.map(streamOf)])].map(
    (stream) => new Track(log, stream, request, checked.includes(stream), start.time, values, flaws),
  );
  let [samples, duration] = [0, 0];
  for (;;) {
    let time = Infinity;
    for (const { due } of tracks) if (due < time) time = due;
    if (time === Infinity) break;
    for (const track of tracks) {
      if (track.due === time) track.step();
      else if (track.due === Infinity && time - track.last > track.allowed) track.fallSilent();
    }
    visit((duration = time), values);
    samples++;
  }
  const cut = log.cutShort();
  if (cut) visit(duration + EDGE, values.fill(NaN));
  const ofSignals = request.checked.flatMap((name) => log.signals.get(name)?.flaw ?? []);
  return {
    samples,
    duration,
    longestInterval: Math.max(...tracks.map(({ isChecked, longest }) => (isChecked ? longest : 0))),
    flaws: [...ofSignals.slice(0, 1), ...flaws.texts, ...(cut ? [cut] : [])],
  };
}
