// STL straight from its definition, in quadratic time or worse, to hold the monitor against.
import type { Expression } from '@core/expressions/expression';
import type { Signals } from '../../support/formulas';

const range = (from: number, to: number) =>
  Array.from({ length: Math.max(0, to - from) }, (_, i) => from + i);

/** With `boolean`, every condition is ±1 by its Boolean meaning. */
export function plainly(formula: Expression, signals: Signals, boolean: boolean): number[] {
  const { time } = signals;
  const all = range(0, time.length);
  const top = boolean ? 1 : Infinity;
  if (formula.kind === 'mode') throw new Error('No modes here.');
  if (formula.kind === 'constant')
    return all.map(() => (formula.value === true ? top : (formula.value as number)));
  if (formula.kind === 'name')
    return signals[formula.name].map((value) => (formula.name === 'carrying' ? (value ? top : -top) : value));
  const [a, b] = formula.operands.map((operand) => plainly(operand, signals, boolean));
  const [from, to] = formula.bounds ?? [0, Infinity];
  const window = (i: number, way: number, opens = from) => {
    const ahead = (j: number) => way * (time[j] - time[i]);
    const inside = all.filter((j) => way * (j - i) >= 0 && ahead(j) >= opens - 1e-9 && ahead(j) <= to + 1e-9);
    if (inside.length > 0) return inside;
    const start = time[i] + way * opens;
    return start < time[0] || start > time.at(-1)! ? [] : [all.findLast((j) => time[j] < start)!];
  };
  const least = (values: number[]) => Math.min(top, ...values);
  const most = (values: number[]) => Math.max(-top, ...values);
  const test = (holds: boolean, margin: number) => (boolean ? (holds ? 1 : -1) : margin);
  const until = (i: number) => most(window(i, 1).map((j) => least([b[j], ...a.slice(i, j)])));
  const agreement = (i: number) =>
    !boolean && Number.isFinite(a[i] - b[i])
      ? -Math.abs(a[i] - b[i])
      : Math.min(Math.max(-a[i], b[i]), Math.max(a[i], -b[i]));
  const rules: Record<string, (i: number) => number> = {
    '+': (i) => a[i] + b[i],
    '-': (i) => a[i] - b[i],
    '*': (i) => a[i] * b[i],
    abs: (i) => Math.abs(a[i]),
    '<': (i) => test(a[i] < b[i], b[i] - a[i]),
    '<=': (i) => test(a[i] <= b[i], b[i] - a[i]),
    '>': (i) => test(a[i] > b[i], a[i] - b[i]),
    '>=': (i) => test(a[i] >= b[i], a[i] - b[i]),
    '==': (i) => test(a[i] === b[i], -Math.abs(a[i] - b[i])),
    '!=': (i) => test(a[i] !== b[i], Math.abs(a[i] - b[i])),
    not: (i) => -a[i],
    and: (i) => Math.min(a[i], b[i]),
    or: (i) => Math.max(a[i], b[i]),
    implies: (i) => Math.max(-a[i], b[i]),
    iff: agreement,
    xor: (i) => -agreement(i),
    next: (i) => a[i + 1] ?? top,
    prev: (i) => a[i - 1] ?? top,
    rise: (i) => Math.min(a[i], -(a[i - 1] ?? -top)),
    fall: (i) => Math.min(-a[i], a[i - 1] ?? top),
    always: (i) => least(window(i, 1).map((j) => a[j])),
    eventually: (i) => most(window(i, 1).map((j) => a[j])),
    historically: (i) => least(window(i, -1).map((j) => a[j])),
    once: (i) => most(window(i, -1).map((j) => a[j])),
    until,
    unless: (i) => Math.max(until(i), least(window(i, 1, 0).map((j) => a[j]))),
    since: (i) => most(window(i, -1).map((j) => least([b[j], ...a.slice(j + 1, i + 1)]))),
  };
  return all.map((i) => rules[formula.operator](i) + 0);
}
