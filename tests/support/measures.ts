import { expect } from 'vitest';

export function expectWithin(actual: number, expected: number, tolerance: number, what = 'the value'): void {
  expect(Math.abs(actual - expected), `${what} is ${actual}, against ${expected}`).toBeLessThanOrEqual(
    tolerance,
  );
}

export function mean(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum / values.length;
}

function covariance(a: ArrayLike<number>, b: ArrayLike<number>): number {
  const [meanA, meanB] = [mean(a), mean(b)];
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i] - meanA) * (b[i] - meanB);
  return sum / a.length;
}

export const sd = (values: ArrayLike<number>) => Math.sqrt(covariance(values, values));
export const correlation = (a: number[], b: number[]) => covariance(a, b) / (sd(a) * sd(b));
export const autocorrelation = (values: number[], lag: number) =>
  correlation(values.slice(lag), values.slice(0, -lag));

/** Four standard errors: a right model strays further once in 16,000 seeds. */
export function expectShare(count: number, total: number, chance: number, what = 'the share'): void {
  expectWithin(count / total, chance, 4 * Math.sqrt((chance * (1 - chance)) / total), what);
}

/** Kolmogorov and Smirnov's test, at the 0.1% level. */
export function expectDistribution(sample: ArrayLike<number>, cdf: (value: number) => number): void {
  const { length } = sample;
  const gap = Float64Array.from(sample)
    .sort()
    .reduce((most, value, i) => Math.max(most, Math.abs(cdf(value) - (i + 0.5) / length) + 0.5 / length), 0);
  expect(gap * Math.sqrt(length)).toBeLessThan(1.95);
}

export const times = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => make(index));

/** The largest difference between like entries. */
export const largestGap = (a: ArrayLike<number>, b: ArrayLike<number>) =>
  Array.from(a).reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);
