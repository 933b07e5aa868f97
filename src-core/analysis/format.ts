import type { Interval, Mean } from './intervals';

/** An estimate and its limits, written to the digits that the interval supports. */
export interface Formatted {
  value: string;
  low: string;
  high: string;
  /** "87.5% to 90.2%" */
  interval: string;
  /** "88.9% (87.5% to 90.2%)" */
  text: string;
}

export const NO_VALUE = '–';
/** Chances below this are written as 3.1e-8, not as percentages. */
const SMALLEST_PERCENTAGE = 1e-4;
const MOST_DECIMALS = 12;

type Rounding = (value: number) => number;
// The slack keeps a limit that is already round from moving a whole digit.
const down: Rounding = (value) => Math.floor(value + 1e-9);
const up: Rounding = (value) => Math.ceil(value - 1e-9);

export const formatCount = (count: number): string => Math.round(count).toLocaleString('en-GB');

/** Decimals that show the half-width to one digit, or to two when it begins with 1 or 2. */
export function supportedDecimals([low, high]: Interval): number {
  const halfWidth = (high - low) / 2;
  if (!(halfWidth > 0)) return 2;
  return Math.max(0, Math.min(MOST_DECIMALS, -Math.floor(Math.log10(halfWidth / 3))));
}

function fixed(value: number, decimals: number, round: Rounding = Math.round): string {
  const rounded = round(value * 10 ** decimals) / 10 ** decimals;
  return `${rounded < 0 ? '−' : ''}${Math.abs(rounded).toFixed(decimals)}`;
}

function scientific(value: number, decimals: number, round: Rounding = Math.round): string {
  if (Math.abs(value) < 1e-300) return '0';
  const unit = 10 ** (Math.floor(Math.log10(Math.abs(value))) - decimals);
  return (round(value / unit) * unit).toExponential(decimals).replace(/^-/, '−');
}

function assemble(value: string, low: string, high: string): Formatted {
  const interval = `${low} to ${high}`;
  return { value, low, high, interval, text: `${value} (${interval})` };
}

const UNKNOWN: Formatted = {
  value: NO_VALUE,
  low: NO_VALUE,
  high: NO_VALUE,
  interval: NO_VALUE,
  text: NO_VALUE,
};

function tinyParts(value: number, [low, high]: Interval): [string, string, string] {
  const magnitude = 10 ** Math.floor(Math.log10(Math.abs(value) || Math.max(-low, high) || 1));
  const decimals = Math.max(1, Math.min(3, supportedDecimals([low / magnitude, high / magnitude])));
  return [scientific(value, decimals), scientific(low, decimals, down), scientific(high, decimals, up)];
}

function formatChance(rate: number, interval: Interval, scale: number, suffix: string): Formatted {
  if (interval[1] < SMALLEST_PERCENTAGE || (rate > 0 && rate < SMALLEST_PERCENTAGE))
    return assemble(...tinyParts(rate, interval));
  const [low, high] = [interval[0] * scale, interval[1] * scale];
  const decimals = supportedDecimals([low, high]);
  const written = (value: number, round?: Rounding, places = decimals): string =>
    `${fixed(value, places, round)}${suffix}`;
  // What is merely unlikely must not round to impossible, nor what is merely likely to certain.
  const firstDigit = rate > 0 ? Math.ceil(-Math.log10(2 * rate * scale) + 1e-9) : 0;
  const seemsCertain = rate < 1 && written(rate * scale) === written(scale);
  const value = seemsCertain
    ? `>${written(scale - 10 ** -decimals)}`
    : written(rate * scale, undefined, Math.max(decimals, firstDigit));
  return assemble(value, written(low, down), written(high, up));
}

/** A proportion as a percentage. Limits are rounded outward. */
export function formatRate({
  rate,
  interval,
  total,
}: {
  rate: number;
  interval: Interval;
  total?: number;
}): Formatted {
  return total === 0 ? UNKNOWN : formatChance(rate, interval, 100, '%');
}

/** A transition's probability, from 0 to 1. */
export function formatProbability(estimate: {
  probability: number;
  interval: Interval;
  exits?: number;
}): Formatted {
  return estimate.exits === 0 ? UNKNOWN : formatChance(estimate.probability, estimate.interval, 1, '');
}

/** `value`, `interval` and `text` carry the unit: "137.9 s (136.1 to 139.7 s)". */
export function formatMean({ mean, interval }: Pick<Mean, 'mean' | 'interval'>, unit = ''): Formatted {
  if (mean === null) return UNKNOWN;
  const suffix = unit && ` ${unit}`;
  if (!interval) {
    const value = `${Number(mean.toPrecision(3))}${suffix}`.replace(/^-/, '−');
    return { ...UNKNOWN, value, text: `${value} (no interval)` };
  }
  const decimals = Math.min(4, supportedDecimals(interval));
  const [low, high] = [fixed(interval[0], decimals, down), fixed(interval[1], decimals, up)];
  return { ...assemble(`${fixed(mean, decimals)}${suffix}`, low, `${high}${suffix}`), high };
}

const signed = (written: string): string =>
  /^[^−]*[1-9]/.test(written) && written[0] !== '−' ? `+${written}` : written;

/** A signed difference. With the unit `points`, a difference of proportions is written in percentage points. */
export function formatDifference(
  { difference, interval }: { difference: number | null; interval: Interval | null },
  unit = 'points',
): Formatted {
  if (difference === null || !interval) return UNKNOWN;
  if (unit === 'points' && Math.max(-interval[0], interval[1]) < SMALLEST_PERCENTAGE) {
    const [value, low, high] = tinyParts(difference, interval).map(signed);
    return assemble(value, low, high);
  }
  const scale = unit === 'points' ? 100 : 1;
  const [low, high] = [interval[0] * scale, interval[1] * scale];
  const decimals = supportedDecimals([low, high]);
  const value = `${signed(fixed(difference * scale, decimals))}${unit && ` ${unit}`}`;
  return assemble(value, signed(fixed(low, decimals, down)), signed(fixed(high, decimals, up)));
}

export function formatPValue(pValue: number): string {
  return pValue < 0.001 ? 'p < 0.001' : `p = ${Number(pValue.toPrecision(2))}`;
}
