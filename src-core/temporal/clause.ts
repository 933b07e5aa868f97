import type { Bounds } from '../expressions/expression';
import type { Node, Sign } from './lower';
import type { Watcher } from './monitor';
import type { Column } from './pointwise';
import type { Segment } from './segment';
import type { Shortcut } from './shortcut';
import { Fold, windowOf } from './windows';

/** A moment of a trace: s, and m in the world frame, which are NaN if it has no position. */
export interface Mark {
  time: number;
  x: number;
  y: number;
  /** Which part of the formula fails there. Empty unless that was asked for. */
  blame: string;
}

export type Blame = (node: Node, sample: number, segment: Segment) => string;

/** A part of a formula that is asked at the start of the trace, such as `always (…)`. It is summed up as samples come. */
export class Clause implements Watcher {
  readonly nodes: readonly Node[];
  readonly sign: Sign;
  readonly bounds: Bounds | undefined;
  /** Where it is found broken, if it is; and where its value comes from. */
  broken?: Mark;
  decisive?: Mark;
  /** For what does not look ahead by itself, and so is asked of the first sample alone. */
  private readonly firstOnly: boolean;
  private fold: Fold;
  private last?: Mark;

  constructor(
    node: Node,
    private readonly blame?: Blame,
  ) {
    const looksAhead = node.kind === 'temporal' && !node.past;
    this.nodes = looksAhead ? node.operands : [node];
    this.sign = looksAhead ? node.sign : -1;
    this.bounds = looksAhead ? node.bounds : [0, 0];
    this.firstOnly = !looksAhead;
    this.fold = new Fold(this.sign);
  }

  get value(): number {
    return this.fold.valueBefore();
  }

  /** What had yet to come true is broken when its time runs out. */
  get breach(): Mark {
    return (this.broken ?? this.last) as Mark;
  }

  restart(): void {
    this.fold = new Fold(this.sign);
    this.broken = this.decisive = this.last = undefined;
  }

  take(values: Column[], from: number, to: number, segment: Segment): void {
    const [first, last] = this.window(segment);
    const end = Math.min(to, last + 1);
    if (end <= from || (this.firstOnly && this.last)) return;
    const { bestAt, brokenAt } = this.fold.add(values, from, first, end);
    this.mark(segment, brokenAt, bestAt, values[0][bestAt] < 0, end - 1);
  }

  takeWhole(shortcut: Shortcut, segment: Segment): boolean {
    const [[first, last], { nodes, sign }] = [this.window(segment), this];
    const found = nodes.length === 1 && shortcut.extreme(nodes[0], sign, first, last + 1);
    if (!found) return false;
    this.fold.best = found.best;
    this.mark(segment, sign < 0 ? found.positiveAt : -1, found.bestAt, sign * found.best < 0, last);
    return true;
  }

  private window({ times, length }: Segment): [first: number, last: number] {
    return this.firstOnly ? [0, 0] : windowOf(times, length, 0, this.bounds, false, 0);
  }

  /** A sample of −1 leaves its mark as it was. */
  private mark(
    segment: Segment,
    brokenAt: number,
    bestAt: number,
    failsThere: boolean,
    lastAt: number,
  ): void {
    const { times, columns } = segment;
    const markAt = (sample: number, culprit?: Node): Mark => ({
      time: times[sample],
      x: columns.x?.[sample] ?? NaN,
      y: columns.y?.[sample] ?? NaN,
      blame: (culprit && this.blame?.(culprit, sample, segment)) ?? '',
    });
    const [goal, meanwhile] = this.nodes;
    if (brokenAt >= 0) this.broken = markAt(brokenAt, this.sign > 0 ? meanwhile : goal);
    if (bestAt >= 0) this.decisive = markAt(bestAt, failsThere ? goal : undefined);
    this.last = markAt(lastAt);
  }
}
