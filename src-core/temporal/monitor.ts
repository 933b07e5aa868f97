// Works formulas out over a trace of any length, holding only a segment of it at a time.
import type { Node } from './lower';
import type { Column } from './pointwise';
import { type Columns, Segment } from './segment';

/** Follows some nodes through one pass over a trace. */
export interface Watcher {
  readonly nodes: readonly Node[];
  restart(): void;
  /** Each sample is given once, in order, among those from `from` up to but without `to`. */
  take(values: Column[], from: number, to: number, segment: Segment): void;
}

/** In samples. Most flights are a single segment, and so are read once whatever the formula. */
const SEGMENT_LENGTH = 1 << 18;
const FIRST_ROOM = 1 << 14;

export class Monitor {
  readonly segment: Segment;
  /** The length at which the segment is next worked out, and the least of that and the columns' room. */
  private limit = 0;
  private full = 0;
  private given = 0;

  /** Each of `inputs` gets a column among `columns`, as `time` does. */
  constructor(
    private readonly watchers: readonly Watcher[],
    readonly columns: Columns,
    inputs: readonly string[],
    private readonly segmentLength = SEGMENT_LENGTH,
  ) {
    for (const name of ['time', ...inputs])
      columns[name] = new Float64Array(Math.min(FIRST_ROOM, segmentLength));
    this.segment = new Segment(
      columns,
      watchers.flatMap(({ nodes }) => nodes),
    );
  }

  /**
   * `feed` goes through the trace: it writes each sample at `segment.length`, and calls `next`. It is called again
   * if the trace is long and a formula has an unbounded future inside it, and must then give the same samples.
   */
  run(feed: (pass: number) => void): void {
    const { segment } = this;
    for (let pass = 0; pass === 0 || (pass < segment.passes && !segment.isWholeTrace); pass++) {
      segment.rewind(pass > 0);
      for (const watcher of this.watchers) watcher.restart();
      this.limit = this.segmentLength;
      this.given = 0;
      this.makeRoom();
      feed(pass);
      this.hand(segment.survey(true).known);
    }
  }

  next(): void {
    if (++this.segment.length === this.full) this.whenFull();
  }

  private whenFull(): void {
    const { segment } = this;
    if (segment.length === this.limit) {
      const { known, kept } = segment.survey(false);
      // While a third of each segment is new, the time stays linear in the trace.
      if (3 * kept < segment.length) this.limit = Math.ceil(1.5 * this.limit);
      else {
        this.hand(known);
        segment.moveOn(kept);
        this.given -= kept;
      }
    }
    this.makeRoom();
  }

  private makeRoom(): void {
    const { columns, segment } = this;
    const room = segment.times.length;
    for (const [name, column] of segment.length === room ? Object.entries(columns) : [])
      if (column) (columns[name] = new Float64Array(Math.min(2 * room, this.limit))).set(column);
    this.full = Math.min(this.limit, segment.times.length);
  }

  private hand(known: number): void {
    const { watchers, segment, given } = this;
    segment.read(
      watchers.map(({ nodes }) => nodes),
      (values, place) => watchers[place].take(values, given, known, segment),
    );
    this.given = known;
  }
}
