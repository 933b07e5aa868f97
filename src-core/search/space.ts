// Picks points of a box of ranges: spread over all of it, or near a known point.
import { clamp, exp, log } from '../numeric/elementary';
import { type Random, truncatedNormal } from '../numeric/random';

export interface Range {
  key: string;
  low: number;
  high: number;
  whole?: boolean;
  /** Neighbouring values have nothing in common, as with a flag or a seed. */
  unordered?: boolean;
  logarithmic?: boolean;
  /** It may also be 0, for not at all. */
  optional?: boolean;
}

/** A value for each range, in their order. */
export type Point = readonly number[];

/** How often a fresh point has an optional value. With three faults, a third of the points then have none. */
const PRESENT = 0.3;

/** To about a thousandth of the range, so that a result can be read and typed. */
export function tidied({ low, high, whole, logarithmic }: Range, value: number): number {
  if (whole) return clamp(Math.round(value), low, high);
  const decade = Number((logarithmic ? value : high - low).toExponential().split('e')[1]);
  return clamp(Number(value.toFixed(clamp(3 - decade, 0, 100))), low, high);
}

function valueAt(range: Range, share: number): number {
  const { low, high, whole, logarithmic } = range;
  if (share <= 0 || share >= 1) return share <= 0 ? low : high;
  if (logarithmic) return tidied(range, low * exp(share * log(high / low)));
  // Each whole number owns the half unit on either side of it.
  return tidied(range, whole ? low - 0.5 + share * (high - low + 1) : low + share * (high - low));
}

function shareOf({ low, high, whole, logarithmic }: Range, value: number): number {
  if (logarithmic) return log(value / low) / log(high / low);
  return whole ? (value - low + 0.5) / (high - low + 1) : (value - low) / (high - low || 1);
}

export const pick = <Item>(items: readonly Item[], random: Random): Item =>
  items[Math.floor(random() * items.length)];

/** Each range is cut into as many slices as there are points, and each slice gets one. */
export function latinHypercube(ranges: readonly Range[], count: number, random: Random): Point[] {
  const columns = ranges.map((range) =>
    Array.from({ length: count }, (_, slice) => ({ share: (slice + random()) / count, order: random() }))
      .sort((a, b) => a.order - b.order)
      .map(({ share }) => (range.optional && random() > PRESENT ? 0 : valueAt(range, share))),
  );
  return Array.from({ length: count }, (_, i) => columns.map((column) => column[i]));
}

export interface Step {
  /** Its standard deviation, as a share of a range. */
  spread: number;
  /** The chance that each value takes one. */
  moved: number;
  /** The chance that a value which cannot step, being unordered or absent, is drawn afresh instead. */
  jump: number;
}

function nudged(range: Range, value: number, { spread, jump }: Step, random: Random): number {
  const jumps = random() < jump;
  if (range.unordered || (range.optional && value === 0)) return jumps ? valueAt(range, random()) : value;
  if (range.optional && jumps && random() < PRESENT) return 0;
  // A step past an end stops there, since the best and the worst often lie on one.
  return valueAt(range, shareOf(range, value) + spread * truncatedNormal(random, -4, 4));
}

export function pointNear(ranges: readonly Range[], point: Point, step: Step, random: Random): Point {
  const surely = Math.floor(random() * ranges.length);
  return ranges.map((range, i) =>
    i === surely || random() < step.moved ? nudged(range, point[i], step, random) : point[i],
  );
}

/** Draws that are tried for each point that is wanted, before a space counts as used up. */
const ATTEMPTS = 20;

/** Up to `count` points that are not in `seen`, which gains them. `draw` gives null for one that cannot be flown. */
export function freshPoints(count: number, seen: Set<string>, draw: () => Point | null): Point[] {
  const points: Point[] = [];
  for (let attempt = 0; attempt < ATTEMPTS * count && points.length < count; attempt++) {
    const point = draw();
    if (point && seen.size < seen.add(point.join()).size) points.push(point);
  }
  return points;
}

/** An endless supply of points, in Latin hypercubes of `size`. */
export function spreadPoints(ranges: readonly Range[], size: number, random: Random): () => Point {
  let left: Point[] = [];
  return () => (left = left.length > 0 ? left : latinHypercube(ranges, size, random)).pop() as Point;
}
