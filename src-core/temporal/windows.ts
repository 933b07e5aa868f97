// The temporal operators over a column of samples, in time that does not depend on the window.
import type { Bounds } from '../expressions/expression';
import type { Sign } from './lower';
import { type Column, greatest, least } from './pointwise';

/** s by which a sample may miss a window's end through rounding. */
export const SLACK = 1e-6;

/** The first of `n` samples to pass a test that all after it pass too; `n` if none does. */
export function firstWhere(n: number, passes: (sample: number) => boolean): number {
  let [low, high] = [0, n];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The first that is at or after a time. */
export const firstFrom = (times: ArrayLike<number>, n: number, time: number): number =>
  firstWhere(n, (i) => times[i] >= time);

/** s from a sample's time: its window holds the samples from the first of these up to but without the second. */
export function offsetsOf(bounds: Bounds | undefined, past: boolean): [start: number, end: number] {
  const [from, to] = bounds ?? [0, Infinity];
  return past ? [-to - SLACK, SLACK - from] : [from - SLACK, to + SLACK];
}

/**
 * The first and last sample in the window of sample `at`, which is empty if it lies beyond an end. A window that
 * falls between two samples has the earlier, whose value is taken to last until the next.
 */
export function windowOf(
  times: Column,
  n: number,
  at: number,
  bounds: Bounds | undefined,
  past: boolean,
  now = times[at],
): [first: number, last: number] {
  const [start, end] = offsetsOf(bounds, past);
  const first = Math.max(firstFrom(times, n, now + start), past ? 0 : at);
  const last = Math.min(firstFrom(times, n, now + end) - 1, past ? at : n);
  return [first === n || last < 0 ? first : Math.min(first, last), last];
}

/** `windowOf` for every sample. */
function findWindows(
  times: Column,
  n: number,
  bounds: Bounds,
  past: boolean,
  firsts: Int32Array,
  lasts: Int32Array,
): void {
  const [start, end] = offsetsOf(bounds, past);
  for (let i = 0, first = 0, after = 0; i < n; i++) {
    const opens = times[i] + start;
    const closes = times[i] + end;
    while (first < n && times[first] < opens) first++;
    while (after < n && times[after] < closes) after++;
    if (!past && first < i) first = i;
    const last = past && after > i ? i : after - 1;
    firsts[i] = first <= last || first === n || last < 0 ? first : last;
    lasts[i] = last;
  }
}

/** Lemire's sliding extreme: `queue` holds the samples that may yet be a window's best. */
function bestInWindows(
  values: Column,
  sign: Sign,
  firsts: Int32Array,
  lasts: Int32Array,
  queue: Int32Array,
  out: Column,
  n: number,
): void {
  for (let i = 0, next = 0, head = 0, tail = 0; i < n; i++) {
    for (const last = lasts[i]; next <= last; next++) {
      const value = sign * values[next];
      while (tail > head && sign * values[queue[tail - 1]] <= value) tail--;
      queue[tail++] = next;
    }
    while (head < tail && queue[head] < firsts[i]) head++;
    out[i] = head < tail ? values[queue[head]] : -sign * Infinity;
  }
}

/** An operator without bounds, from sample `start` back to the first or on to the last. `seed` is its value beyond. */
export function scan(
  [goal, meanwhile]: Column[],
  sign: Sign,
  past: boolean,
  start: number,
  seed: number,
  out: Column,
  n: number,
): void {
  if (past) out.fill(seed, 0, start);
  else out.fill(seed, start + 1, n);
  let best = sign * seed;
  for (let i = start; i >= 0 && i < n; i += past ? 1 : -1) {
    if (meanwhile !== undefined && sign * meanwhile[i] < best) best = sign * meanwhile[i];
    if (sign * goal[i] > best) best = sign * goal[i];
    out[i] = sign * best;
  }
}

/** An operator with bounds. `borrow` lends a column to work in. */
export function slide(
  operands: Column[],
  { sign, past, bounds }: { sign: Sign; past: boolean; bounds: Bounds },
  times: Column,
  borrow: () => Column,
  out: Column,
  n: number,
): void {
  const [ends, queue] = [new Int32Array(borrow().buffer), new Int32Array(borrow().buffer)];
  const [firsts, lasts] = [ends.subarray(0, n), ends.subarray(n)];
  findWindows(times, n, bounds, past, firsts, lasts);
  const [goal, meanwhile] = operands;
  bestInWindows(goal, sign, firsts, lasts, queue, out, n);
  if (meanwhile === undefined) return;
  // a until[s,t] b is: b somewhere in the window, a until b from where it opens, and a all the way to there.
  const [part, limit] = [borrow(), sign > 0 ? least : greatest];
  scan(operands, sign, past, past ? 0 : n - 1, -sign * Infinity, part, n);
  for (let i = 0; i < n; i++) {
    const opens = past ? lasts[i] : firsts[i];
    if (opens >= 0 && opens < n && sign * part[opens] < sign * out[i]) out[i] = part[opens];
    firsts[i] = past ? opens + 1 : i;
    lasts[i] = past ? i : opens - 1;
  }
  bestInWindows(meanwhile, sign > 0 ? -1 : 1, firsts, lasts, queue, part, n);
  limit(out, part, out, n);
}

/** An operator without bounds, summed up over samples that come in order. */
export class Fold {
  /** Both times the sign: the operator's value so far, and the most that later samples can give it. */
  best = -Infinity;
  private ceiling = Infinity;
  /** Of the samples last added, or −1: the one that gave `best`, and the first that made the value negative for good. */
  bestAt = -1;
  brokenAt = -1;

  constructor(readonly sign: Sign) {}

  /** Only samples from `opens` can meet the goal. */
  add([goal, meanwhile]: Column[], from: number, opens: number, to: number): this {
    const { sign } = this;
    let { best, ceiling } = this;
    let [bestAt, brokenAt] = [-1, -1];
    for (let i = meanwhile === undefined ? Math.max(from, opens) : from; i < to; i++) {
      const value = sign * goal[i];
      if (value > best && ceiling > best && i >= opens) {
        if (sign < 0 && best < 0 && value > 0 && ceiling > 0) brokenAt = i;
        best = value < ceiling ? value : ceiling;
        bestAt = i;
      }
      if (meanwhile !== undefined && sign * meanwhile[i] < ceiling) {
        if (sign > 0 && best < 0 && ceiling > 0 && meanwhile[i] < 0) brokenAt = i;
        ceiling = sign * meanwhile[i];
      }
    }
    return Object.assign(this, { best, ceiling, bestAt, brokenAt });
  }

  /** Its value, given the operator's value on the sample after the last. */
  valueBefore(later = -this.sign * Infinity): number {
    return this.sign * Math.max(this.best, Math.min(this.ceiling, this.sign * later));
  }
}
