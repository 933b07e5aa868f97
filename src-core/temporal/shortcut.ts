// Most requirements are made of flags, which seldom change, and of signals held against a number. For those, a
// clause's value is found here without a column for each node, which makes judging a flight twice as cheap.
import type { Node, Sign } from './lower';
import { endOfRun, tieOf } from './pointwise';
import type { Segment } from './segment';
import { firstFrom, firstWhere, offsetsOf, windowOf } from './windows';

/** The samples on which a flag changes, in order. It is false before the first. */
type Changes = number[];

/** Past this many, columns are quicker. */
const MOST_CHANGES = 100;

/** The best of sign × value, the first sample that has it, and the first on which it is above 0; or −1. */
export interface Extreme {
  best: number;
  bestAt: number;
  positiveAt: number;
}

const changesUpTo = (changes: Changes, sample: number): number =>
  firstFrom(changes, changes.length, sample + 0.5);
const isTrueAt = (changes: Changes, sample: number): boolean => changesUpTo(changes, sample) % 2 === 1;

/** The first sample from `from` on which a flag has this truth; Infinity if there is none. */
const firstWith = (changes: Changes, truth: boolean, from: number): number =>
  isTrueAt(changes, from) === truth ? from : (changes[changesUpTo(changes, from)] ?? Infinity);

function note(found: Extreme, value: number, sample: number): void {
  if (value > 0 && (found.positiveAt < 0 || sample < found.positiveAt)) found.positiveAt = sample;
  if (value < found.best || (value === found.best && sample > found.bestAt)) return;
  found.best = value;
  found.bestAt = sample;
}

/** For a segment that is the whole trace. */
export class Shortcut {
  private readonly known = new Map<Node, Changes | null>();
  /** Where each run of equal values starts in an input. */
  private readonly runs = new Map<Node, number[]>();

  constructor(private readonly segment: Segment) {}

  /** Over the samples from `from` up to but without `to`. Null if the node needs columns. */
  extreme(node: Node, sign: Sign, from: number, to: number): Extreme | null {
    const found = { best: -Infinity, bestAt: -1, positiveAt: -1 };
    return this.search(node, sign, from, to, found) ? found : null;
  }

  private search(node: Node, sign: Sign, from: number, to: number, found: Extreme): boolean {
    const [changes, [a, b]] = [this.changesOf(node), node.operands];
    if (changes) {
      const sample = firstWith(changes, sign > 0, from);
      if (sample < to) note(found, Infinity, sample);
      return true;
    }
    if (node.kind === 'above' || node.kind === 'at-least')
      return this.searchSignal(node, sign, from, to, found);
    if (node.kind !== 'and' && node.kind !== 'or' && node.kind !== 'implies') return false;
    if ((node.kind === 'and') === sign < 0)
      return node.operands.every((part) => this.search(part, sign, from, to, found));
    // One side is a flag, which says where the other counts.
    const [gate, other] = this.changesOf(a) ? [this.changesOf(a), b] : [this.changesOf(b), a];
    if (!gate) return false;
    for (let opens = firstWith(gate, sign > 0, from); opens < to;) {
      const closes = Math.min(to, firstWith(gate, sign < 0, opens));
      if (!this.search(other, sign, opens, closes, found)) return false;
      opens = closes < to ? firstWith(gate, sign > 0, closes) : to;
    }
    return true;
  }

  private searchSignal(
    { kind, operands }: Node,
    sign: Sign,
    from: number,
    to: number,
    found: Extreme,
  ): boolean {
    const signalFirst = operands[1].kind === 'constant';
    const [signal, limit] = signalFirst ? operands : [operands[1], operands[0]];
    const values = signal.kind === 'input' ? this.segment.columns[signal.name] : undefined;
    if (!values || limit.kind !== 'constant') return false;
    const way = signalFirst ? sign : -sign;
    const [level, tie] = [limit.value, sign * tieOf(kind)];
    let [best, bestAt, positiveAt] = [-Infinity, -1, -1];
    for (let i = from; i < to; i++) {
      const value = way * (values[i] - level);
      if (value <= best) continue;
      if (Number.isNaN(value)) return false;
      if (positiveAt < 0 && (value === 0 ? tie : value) > 0) positiveAt = i;
      best = value;
      bestAt = i;
    }
    if (positiveAt >= 0) note(found, Number.MIN_VALUE, positiveAt);
    if (bestAt >= 0) note(found, best === 0 ? tie : best, bestAt);
    return true;
  }

  /** Null unless the node is made of flags alone. */
  private changesOf(node: Node): Changes | null {
    if (!this.known.has(node)) this.known.set(node, this.findChanges(node));
    return this.known.get(node) ?? null;
  }

  private findChanges(node: Node): Changes | null {
    const { length, times, columns } = this.segment;
    if (node.kind === 'constant') return Number.isFinite(node.value) ? null : node.value > 0 ? [0] : [];
    if (node.kind === 'flag') {
      const [input] = node.operands;
      const values = input.kind === 'input' ? columns[input.name] : undefined;
      if (!values) return null;
      const starts = this.runs.get(input) ?? [];
      if (!this.runs.has(input))
        for (let i = 0; i < length && starts.length <= MOST_CHANGES; i = endOfRun(values, i, length))
          starts.push(i);
      this.runs.set(input, starts);
      if (starts.some((i) => Number.isNaN(values[i]))) return null;
      return this.among(starts, (i) => (values[i] === node.value) === node.truth);
    }
    const isLogical = ['and', 'or', 'implies', 'shift', 'temporal'].includes(node.kind);
    if (!isLogical || !node.operands.every((operand) => this.changesOf(operand))) return null;
    const [a, b] = node.operands.map((operand) => this.changesOf(operand) as Changes);
    if (node.kind === 'shift') {
      const { by, edge } = node;
      return this.among(
        [0, ...a, length].map((i) => i - by),
        (i) => (i + by < 0 || i + by === length ? edge > 0 : isTrueAt(a, i + by)),
      );
    }
    if (node.kind !== 'temporal')
      return this.among([...a, ...b], (i) =>
        node.kind === 'and' ? isTrueAt(a, i) && isTrueAt(b, i) : isTrueAt(a, i) || isTrueAt(b, i),
      );
    if (b) return null;
    // It can change only where an end of its window passes a change of its operand, or an end of the trace.
    const [start, end] = offsetsOf(node.bounds, node.past);
    const passings = [0, ...a, length].flatMap((change) => [
      change,
      firstWhere(length, (i) => times[change - 1] < times[i] + start),
      firstWhere(length, (i) => times[change] < times[i] + end),
    ]);
    return this.among(passings, (i) => {
      const [first, last] = windowOf(times, length, i, node.bounds, node.past);
      return firstWith(a, node.sign > 0, first) <= last === node.sign > 0;
    });
  }

  /** The changes of a flag that can change only on these samples. */
  private among(candidates: number[], isTrue: (sample: number) => boolean): Changes | null {
    if (candidates.length > MOST_CHANGES) return null;
    const changes: Changes = [];
    for (const sample of [0, ...candidates].sort((a, b) => a - b))
      if (sample >= 0 && sample < this.segment.length && isTrue(sample) !== (changes.length % 2 === 1))
        changes.push(sample);
    return changes;
  }
}
