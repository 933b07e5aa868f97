import type { Node } from './lower';
import type { Watcher } from './monitor';
import type { Column } from './pointwise';
import type { Segment } from './segment';

/** Evenly spaced samples. `low` and `high` bound what happened between them, where that is known. */
export interface Signal {
  /** s between samples. */
  interval: number;
  low: ArrayLike<number>;
  high: ArrayLike<number>;
}

const FIRST_ROOM = 1 << 14;

/** Keeps a node's values for a chart, in bounded memory: cells merge in pairs as the trace grows, and keep their extremes. */
export class Envelope implements Watcher {
  readonly nodes: readonly Node[];
  private interval = 0;
  private length = 0;
  private last = NaN;
  private low = new Float32Array(FIRST_ROOM);
  private high = new Float32Array(FIRST_ROOM);

  /** `finest` is the first width of a cell, in s. */
  constructor(
    node: Node,
    private readonly finest: number,
    private readonly mostCells: number,
  ) {
    this.nodes = [node];
  }

  get signal(): Signal {
    const { interval, length } = this;
    return { interval, low: this.low.slice(0, length), high: this.high.slice(0, length) };
  }

  restart(): void {
    this.interval = this.finest;
    this.length = 0;
    this.last = NaN;
  }

  take([values]: Column[], from: number, to: number, { times }: Segment): void {
    for (let i = from; i < to; i++) {
      while (times[i] / this.interval > this.mostCells - 1) this.halve();
      const cell = Math.round(times[i] / this.interval);
      // A value lasts until the next.
      while (this.length < cell) this.widen(this.length, this.last);
      this.widen(cell, (this.last = values[i]));
    }
  }

  /** NaN counts only in a cell that has nothing else. */
  private widen(cell: number, value: number): void {
    for (const side of cell === this.low.length ? (['low', 'high'] as const) : []) {
      const larger = new Float32Array(2 * cell);
      larger.set(this[side]);
      this[side] = larger;
    }
    const isFirst = cell === this.length || Number.isNaN(this.low[cell]);
    if (isFirst || value < this.low[cell]) this.low[cell] = value;
    if (isFirst || value > this.high[cell]) this.high[cell] = value;
    this.length = cell + 1;
  }

  private halve(): void {
    const { length } = this;
    this.length = 0;
    this.interval *= 2;
    for (let cell = 0; cell < length; cell++) {
      const [low, high] = [this.low[cell], this.high[cell]];
      this.widen(cell >> 1, low);
      this.widen(cell >> 1, high);
    }
  }
}
