// Works formulas out over a trace of any length, holding only a segment of it at a time.
import type { Node } from './lower';
import type { Column } from './pointwise';
import { type Columns, Segment } from './segment';
import { Shortcut } from './shortcut';

/** Follows some nodes through one pass over a trace. */
export interface Watcher {
  readonly nodes: readonly Node[];
  restart(): void;
  /** Each sample is given once, in order, among those from `from` up to but without `to`. */
  take(values: Column[], from: number, to: number, segment: Segment): void;
  /** Offered first when the trace is one segment. True if it then needs no values. */
  takeWhole?(shortcut: Shortcut, segment: Segment): boolean;
}

/** In samples. Most flights are a single segment, and so are read once whatever the formula. */
const SEGMENT_LENGTH = 1 << 18;
const FIRST_ROOM = 1 << 14;

export class Monitor {
  readonly columns = {} as Columns;
  readonly segment: Segment;
  /** The length at which the segment is next worked out. */
  private limit = 0;
  private given = 0;

  /** Each of `inputs` gets a column, as `time` does. */
  constructor(
    private readonly watchers: readonly Watcher[],
    inputs: readonly string[],
    private readonly segmentLength = SEGMENT_LENGTH,
  ) {
    const { columns } = this;
    for (const name of ['time', ...inputs])
      columns[name] = new Float64Array(Math.min(FIRST_ROOM, segmentLength));
    this.segment = new Segment(
      columns,
      watchers.flatMap(({ nodes }) => nodes),
    );
  }

  /**
   * `feed` goes through the trace: it claims samples, and writes them. It is called again
   * if the trace is long and a formula has an unbounded future inside it, and must then give the same samples.
   */
  run(feed: (pass: number) => void): void {
    const { segment } = this;
    for (let pass = 0; pass === 0 || (pass < segment.passes && !segment.isWholeTrace); pass++) {
      segment.rewind(pass > 0);
      for (const watcher of this.watchers) watcher.restart();
      this.limit = this.segmentLength;
      this.given = 0;
      feed(pass);
      this.hand(segment.survey(true).known);
    }
  }

  /** Adds samples, which the caller then writes into the columns from the place that is returned. */
  claim(count: number): number {
    const { segment } = this;
    if (segment.length + count > this.limit) this.moveOn();
    const at = segment.length;
    this.limit = Math.max(this.limit, at + count);
    if (at + count > segment.times.length) this.grow(Math.min(2 * (at + count), this.limit));
    segment.length += count;
    return at;
  }

  private moveOn(): void {
    const { segment } = this;
    const { known, kept } = segment.survey(false);
    // While a third of each segment is new, the time stays linear in the trace.
    if (3 * kept < segment.length) return void (this.limit = Math.ceil(1.5 * this.limit));
    this.hand(known);
    segment.moveOn(kept);
    this.given -= kept;
  }

  private grow(room: number): void {
    for (const [name, column] of Object.entries(this.columns))
      (this.columns[name] = new Float64Array(room)).set(column);
  }

  private hand(known: number): void {
    const { segment, given } = this;
    const shortcut = segment.isWholeTrace && new Shortcut(segment);
    const watchers = this.watchers.filter((watcher) => !(shortcut && watcher.takeWhole?.(shortcut, segment)));
    segment.read(
      watchers.map(({ nodes }) => nodes),
      (values, place) => watchers[place].take(values, given, known, segment),
    );
    this.given = known;
  }
}
