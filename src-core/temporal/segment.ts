// A stretch of a trace, over which nodes are worked out a column at a time. A long trace is many such stretches,
// which overlap by as much as the windows need.
import { type Node, nodesUnder, type Temporal } from './lower';
import { calculate, type Column, compare, distance, flag, greatest, least } from './pointwise';
import { firstFrom, Fold, scan, SLACK, slide } from './windows';

/** By name. `time` is in s from 0, and never falls. A flag is 0 or 1, and `mode` is a place in the scope's modes. */
export type Columns = { time: Column } & Record<string, Column>;

/** A node's place in the segment. It can be trusted from sample `from` up to `to`, and is needed next from `keep`. */
interface Reach {
  from: number;
  to: number;
  keep: number;
  /** `to` of the segment before. */
  reached: number;
  /** For the whole past: its value before `from`, and before `keep`. */
  seed: number | undefined;
  nextSeed: number | undefined;
}

const looksToTheEnd = (node: Node): boolean => node.kind === 'temporal' && !node.past && !node.bounds;

export class Segment {
  length = 0;
  isLast = false;
  /** What a comparison or a flag is worth where it has no value. */
  unknown = -Infinity;
  /** The value of a name that has no column. */
  constantOf: (name: string) => number = () => NaN;
  /** When each comparison first had no value, in s. */
  readonly undefinedAt = new Map<Node, number>();
  /** How often a trace of several segments must be read: once more for each unbounded future inside another. */
  readonly passes: number;
  private number = 0;
  private readonly nodes: Node[];
  private reaches: Reach[] = [];
  /** For each node that looks to the end, and each segment: what it met there, and its value just after it. */
  private folds = new Map<Node, Fold[]>();
  private tails = new Map<Node, number[]>();
  private spare: Column[] = [];

  constructor(
    readonly columns: Columns,
    private readonly roots: readonly Node[],
  ) {
    this.nodes = nodesUnder(roots);
    const depths: number[] = [];
    for (const node of this.nodes)
      depths[node.id] =
        Math.max(0, ...node.operands.map(({ id }) => depths[id])) + Number(looksToTheEnd(node));
    this.passes = 1 + Math.max(0, ...roots.map(({ id }) => depths[id]));
  }

  get times(): Column {
    return this.columns.time;
  }

  get isWholeTrace(): boolean {
    return this.isLast && this.number === 0;
  }

  /** Goes back to the start. A later pass keeps what the one before has learnt of the future. */
  rewind(sameTrace: boolean): void {
    this.tails = new Map();
    for (const [node, folds] of sameTrace ? this.folds : []) {
      const tails: number[] = [];
      for (let i = folds.length - 1; i > 0; i--) tails[i - 1] = folds[i].valueBefore(tails[i]);
      this.tails.set(node, tails);
    }
    this.folds = new Map();
    this.undefinedAt.clear();
    this.length = this.number = 0;
    for (const { id } of this.nodes)
      this.reaches[id] = { from: 0, to: 0, keep: 0, reached: 0, seed: undefined, nextSeed: undefined };
  }

  /** Returns the sample up to which every root is known, and the first that the next segment must hold. */
  survey(isLast: boolean): { known: number; kept: number } {
    const { length, times, reaches } = this;
    this.isLast = isLast;
    for (const node of this.nodes) {
      // Only the sample after a window shows that it has closed.
      let to = Math.min(isLast ? length : length - 1, ...node.operands.map(({ id }) => reaches[id].to));
      if (!isLast && node.kind === 'shift' && node.by > 0) to = Math.max(0, to - 1);
      if (!isLast && node.kind === 'temporal' && !node.past && node.bounds)
        to = firstFrom(times, to, times[to] - node.bounds[1] - 2 * SLACK);
      reaches[node.id].to = to;
    }
    const known = this.roots.reduce((least, { id }) => Math.min(least, reaches[id].to), length);
    for (const { id } of this.nodes) reaches[id].keep = known;
    let kept = known;
    for (const node of isLast ? [] : [...this.nodes].reverse()) {
      let { keep } = reaches[node.id];
      if (node.kind === 'shift' && node.by < 0) keep--;
      if (node.kind === 'temporal' && node.past && node.bounds)
        keep = firstFrom(times, keep, times[keep] - node.bounds[1] - 2 * SLACK) - 1;
      for (const { id } of node.operands) reaches[id].keep = Math.max(0, Math.min(keep, reaches[id].keep));
      kept = Math.min(kept, reaches[node.id].keep);
    }
    return { known, kept };
  }

  /** Becomes the next segment, which starts at sample `kept` of this one. */
  moveOn(kept: number): void {
    for (const column of Object.values(this.columns)) column.copyWithin(0, kept, this.length);
    for (const { id } of this.nodes) {
      const reach = this.reaches[id];
      Object.assign(reach, { from: reach.keep - kept, reached: reach.to - kept, seed: reach.nextSeed });
    }
    this.length -= kept;
    this.number++;
  }

  /** The samples on which a node can be trusted: from the first, up to but without the second. */
  trusted({ id }: Node): [from: number, to: number] {
    return [this.reaches[id].from, this.reaches[id].to];
  }

  /** Hands over the values of each group of nodes in turn. They are lent, and a node that several need is worked out once. */
  read(groups: readonly (readonly Node[])[], take: (values: Column[], group: number) => void): void {
    const uses: number[] = [];
    const count = ({ id, operands }: Node): void => {
      if ((uses[id] = (uses[id] ?? 0) + 1) === 1) operands.forEach(count);
    };
    groups.flat().forEach(count);
    const values: Column[] = [];
    const release = (node: Node): void => {
      if (--uses[node.id] === 0 && !this.columnOf(node)) this.spare.push(values[node.id]);
    };
    const valuesOf = (node: Node): Column => {
      values[node.id] ??= this.columnOf(node) ?? compute(node);
      return values[node.id];
    };
    const compute = (node: Node): Column => {
      const out = this.compute(node, node.operands.map(valuesOf));
      node.operands.forEach(release);
      return out;
    };
    groups.forEach((nodes, group) => {
      take(nodes.map(valuesOf), group);
      nodes.forEach(release);
    });
  }

  private columnOf(node: Node): Column | undefined {
    return node.kind === 'input' ? this.columns[node.name] : undefined;
  }

  private borrow(): Column {
    const size = this.times.length;
    if (this.spare[0]?.length !== size) this.spare = [];
    return this.spare.pop() ?? new Float64Array(size);
  }

  private compute(node: Node, operands: Column[]): Column {
    const { length: n, unknown } = this;
    const [[a, b], out] = [operands, this.borrow()];
    if (node.kind === 'constant') out.fill(node.value, 0, n);
    else if (node.kind === 'input') out.fill(this.constantOf(node.name), 0, n);
    else if (node.kind === 'arithmetic') calculate(node.operator, a, b, out, n);
    else if (node.kind === 'flag') flag(a, node.value, node.truth, unknown, out, n);
    else if (node.kind === 'and') least(a, b, out, n);
    else if (node.kind === 'or' || node.kind === 'implies') greatest(a, b, out, n);
    else if (node.kind === 'distance') distance(operands, node.sign, out, n);
    else if (node.kind === 'temporal') this.overTime(node, operands, out);
    else if (node.kind === 'shift') {
      out.set(node.by > 0 ? a.subarray(1, n) : a.subarray(0, n - 1), node.by > 0 ? 0 : 1);
      out[node.by > 0 ? n - 1 : 0] = node.edge;
    } else {
      const first = compare(node.kind as Parameters<typeof compare>[0], a, b, unknown, out, n);
      if (first >= 0 && !this.undefinedAt.has(node)) this.undefinedAt.set(node, this.times[first]);
    }
    return out;
  }

  private overTime(node: Node & Temporal, operands: Column[], out: Column): void {
    const { sign, past, bounds } = node;
    const reach = this.reaches[node.id];
    const nothing = -sign * Infinity;
    if (bounds) {
      const lent: Column[] = [];
      slide(
        operands,
        { sign, past, bounds },
        this.times,
        () => lent[lent.push(this.borrow()) - 1],
        out,
        this.length,
      );
      this.spare.push(...lent);
    } else if (past) {
      scan(operands, sign, past, reach.from, reach.seed ?? nothing, out, this.length);
      reach.nextSeed = reach.keep > reach.from ? out[reach.keep - 1] : reach.seed;
    } else {
      scan(
        operands,
        sign,
        past,
        reach.to - 1,
        this.tails.get(node)?.[this.number] ?? nothing,
        out,
        this.length,
      );
      if (this.isWholeTrace) return;
      const folds = this.folds.get(node) ?? [];
      folds[this.number] = new Fold(sign).add(operands, reach.reached, 0, reach.to);
      this.folds.set(node, folds);
    }
  }
}
