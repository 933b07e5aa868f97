// Nodes that need no other moment than the present, each over a whole column of samples. Every operation has a
// loop of its own, since a call for each sample would cost more than the rest of the monitor.
import type { Operator } from '../expressions/expression';
import { exp, log } from '../numeric/elementary';
import type { Sign } from './lower';

export type Column = Float64Array;

/** The value of a comparison whose sides are equal is ±TIE, so that its sign always says whether it holds. */
const TIE = 1e-300;

export const tieOf = (kind: string): number => (kind === 'at-least' || kind === 'equal' ? TIE : -TIE);

export const marginOf = (value: number): number => (Math.abs(value) <= TIE ? 0 : value);

function power(base: number, exponent: number): number {
  if (!Number.isSafeInteger(exponent)) return exp(exponent * log(base));
  let result = 1;
  for (let left = Math.abs(exponent), square = base; left > 0; left = Math.floor(left / 2), square *= square)
    if (left % 2 === 1) result *= square;
  return exponent < 0 ? 1 / result : result;
}

export function calculate(operator: Operator, a: Column, b: Column, out: Column, n: number): void {
  if (operator === '+') for (let i = 0; i < n; i++) out[i] = a[i] + b[i];
  else if (operator === '-') for (let i = 0; i < n; i++) out[i] = a[i] - b[i];
  else if (operator === '*') for (let i = 0; i < n; i++) out[i] = a[i] * b[i];
  else if (operator === '/') for (let i = 0; i < n; i++) out[i] = a[i] / b[i];
  else if (operator === 'abs') for (let i = 0; i < n; i++) out[i] = Math.abs(a[i]);
  else if (operator === 'sqrt') for (let i = 0; i < n; i++) out[i] = Math.sqrt(a[i]);
  else if (operator === 'min') for (let i = 0; i < n; i++) out[i] = Math.min(a[i], b[i]);
  else if (operator === 'max') for (let i = 0; i < n; i++) out[i] = Math.max(a[i], b[i]);
  else if (operator === 'exp') for (let i = 0; i < n; i++) out[i] = exp(a[i]);
  else if (operator === 'ln') for (let i = 0; i < n; i++) out[i] = log(a[i]);
  else for (let i = 0; i < n; i++) out[i] = power(a[i], b[i]);
}

/** Where a side is NaN the value is `unknown`. Returns the first such sample, or −1. */
export function compare(
  kind: 'above' | 'at-least' | 'equal' | 'unequal',
  a: Column,
  b: Column,
  unknown: number,
  out: Column,
  n: number,
): number {
  const tie = tieOf(kind);
  const [ifAbove, ifBelow] = [kind === 'equal' ? -1 : 1, kind === 'unequal' ? -1 : 1];
  let firstUnknown = -1;
  for (let i = 0; i < n; i++) {
    const difference = a[i] - b[i];
    if (difference > 0) out[i] = ifAbove * difference;
    else if (difference < 0) out[i] = ifBelow * difference;
    else if (a[i] === b[i]) out[i] = tie;
    else {
      out[i] = unknown;
      if (firstUnknown < 0) firstUnknown = i;
    }
  }
  return firstUnknown;
}

/** A flag seldom changes, so it is written a run at a time. */
export function flag(
  a: Column,
  value: number,
  truth: boolean,
  unknown: number,
  out: Column,
  n: number,
): void {
  for (let from = 0, to: number; from < n; from = to) {
    to = endOfRun(a, from, n);
    out.fill(
      Number.isNaN(a[from]) ? unknown : (a[from] === value) === truth ? Infinity : -Infinity,
      from,
      to,
    );
  }
}

/** The first sample after `from` that has another value. */
export function endOfRun(values: Column, from: number, n: number): number {
  const value = values[from];
  let to = from + 1;
  while (to < n && values[to] === value) to++;
  return to;
}

export function least(a: Column, b: Column, out: Column, n: number): void {
  for (let i = 0; i < n; i++) {
    const first = a[i];
    const second = b[i];
    out[i] = first < second ? first : second;
  }
}

export function greatest(a: Column, b: Column, out: Column, n: number): void {
  for (let i = 0; i < n; i++) {
    const first = a[i];
    const second = b[i];
    out[i] = first > second ? first : second;
  }
}

/** A flag has no distance from anything, so with one on either side the signed margin stands. */
export function distance([a, b, signed]: Column[], sign: Sign, out: Column, n: number): void {
  for (let i = 0; i < n; i++) {
    const apart = Math.abs(marginOf(a[i]) - marginOf(b[i]));
    out[i] = apart < Infinity ? sign * apart : signed[i];
  }
}
