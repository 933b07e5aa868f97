import { InputError } from '../../input-error';
import { LIMITS } from '../../limits';
import { DECIMAL } from '../../numeric/decimal';
import { ScenarioError, shown } from '../../problems';
import { findField, isNumeric, type NumericField } from '../../scenario/fields';
import { applyOverrides, parseValue } from '../../scenario/overrides';
import type { Scenario } from '../../scenario/schema';
import { unknownKeyProblem } from '../../scenario/validate';
import { formatCount } from '../../wording';

export interface SweepAxis {
  key: string;
  values: number[];
}

/** One point of the grid: a value for each varied key. */
export type SweepValues = Record<string, number>;

export function sweptField(key: string): NumericField {
  const field = findField(key);
  if (isNumeric(field)) return field;
  throw new ScenarioError([
    field ? { key, message: 'cannot be swept: it is not a number.' } : unknownKeyProblem(key),
  ]);
}

function requireFewPoints(points: number): void {
  if (points <= LIMITS.sweepPoints) return;
  throw new InputError(
    `A sweep may have at most ${formatCount(LIMITS.sweepPoints)} points, not ${formatCount(points)}.`,
  );
}

function readNumber(key: string, typed: string): number {
  const value = parseValue(key, typed);
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  throw new InputError(
    `The values of ${key} must be numbers, as in 1,2,3 or from:to:count, not ${shown(typed.trim())}.`,
  );
}

/** For `a:b:c` that reads better as MATLAB's from:step:to than as from:to:count. */
export function matlabHint(typed: string): string | undefined {
  const parts = typed.split(':').map((part) => (DECIMAL.test(part.trim()) ? Number(part) : NaN));
  const [from, step, to] = parts;
  const steps = Number(((to - from) / step).toPrecision(10));
  if (parts.length !== 3 || !Number.isInteger(steps) || steps < 2) return undefined;
  const isUsualHere = Number.isInteger(step) && step > from && Number.isInteger(to) && to >= 2 && to < 20;
  if (isUsualHere) return undefined;
  return `A range is from:to:count. For MATLAB’s ${parts.join(':')}, in steps of ${step}, write ${from}:${to}:${steps + 1}.`;
}

function spacedValues(key: string, parts: string[]): number[] {
  const logarithmic = parts.length === 4 && parts[3].trim() === 'log';
  const [from, to, count] = parts.slice(0, 3).map((part) => readNumber(key, part));
  if (parts.length !== (logarithmic ? 4 : 3) || !Number.isInteger(count) || count < 2) {
    throw new InputError(
      `A range of ${key} is written from:to:count or from:to:count:log, with a whole count of 2 or more, not ${shown(parts.join(':'))}. ${matlabHint(parts.join(':')) ?? ''}`.trim(),
    );
  }
  requireFewPoints(count);
  if (logarithmic && !(from > 0 && to > 0))
    throw new InputError(`A logarithmic range of ${key} must stay above 0.`);
  const last = count - 1;
  return Array.from({ length: count }, (_, i) => {
    if (i === 0 || i === last) return i === 0 ? from : to;
    if (logarithmic) return Number((from * (to / from) ** (i / last)).toPrecision(6));
    const value = from + ((to - from) * i) / last;
    // Rounding hides the binary noise in values such as 0.30000000000000004, and in what should be 0.
    return Math.abs(value) < 1e-12 * Math.abs(to - from) ? 0 : Number(value.toPrecision(10));
  });
}

/** Reads `1,2,3`, `from:to:count` or `from:to:count:log`. */
export function parseAxisValues(key: string, typed: string): number[] {
  sweptField(key);
  if (typed.includes(':')) return spacedValues(key, typed.split(':'));
  return typed.split(',').map((part) => readNumber(key, part));
}

/** Reads `key=values`, as `--vary` takes it. */
export function parseAxis(setting: string): SweepAxis {
  const equals = setting.indexOf('=');
  if (equals < 1) throw new InputError(`A varied field must be written key=a,b,c, not ${shown(setting)}.`);
  const key = setting.slice(0, equals).trim();
  return { key, values: parseAxisValues(key, setting.slice(equals + 1)) };
}

export const countPoints = (axes: readonly SweepAxis[]): number =>
  axes.reduce((points, { values }) => points * values.length, 1);

/** Refuses a grid of the wrong shape or size. Each point's scenario is checked by `pointScenario`. */
export function checkAxes(axes: readonly SweepAxis[]): void {
  if (axes.length < 1 || axes.length > 2)
    throw new InputError(`A sweep varies one or two fields, not ${axes.length}.`);
  if (axes[0].key === axes[1]?.key) throw new InputError(`${axes[0].key} is varied twice.`);
  requireFewPoints(countPoints(axes));
  for (const { key, values } of axes) {
    sweptField(key);
    if (values.length === 0) throw new InputError(`${key} has no values.`);
    const seen = new Set<number>();
    const repeated = values.find((value) => seen.size === seen.add(value).size);
    if (repeated !== undefined) throw new InputError(`The values of ${key} hold ${repeated} twice.`);
  }
}

/** The last axis changes fastest. */
export function sweepGrid(axes: readonly SweepAxis[]): SweepValues[] {
  return axes.reduce<SweepValues[]>(
    (points, { key, values }) =>
      points.flatMap((point) => values.map((value) => ({ ...point, [key]: value }))),
    [{}],
  );
}

/** The points at which each field is at its least or its greatest. */
export function sweepCorners(axes: readonly SweepAxis[]): SweepValues[] {
  return sweepGrid(
    axes.map(({ key, values }) => ({
      key,
      values: [...new Set([Math.min(...values), Math.max(...values)])],
    })),
  );
}

export function pointLabel(values: SweepValues): string {
  return Object.entries(values)
    .map(([key, value]) => `${key}=${value}`)
    .join(', ');
}

/** A swept field loses any distribution that it had. */
export function pointScenario(scenario: Scenario, values: SweepValues): Scenario {
  try {
    return applyOverrides(scenario, values);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`The point ${pointLabel(values)} cannot be flown: ${error.message}`);
  }
}
