import { formatCount, formatDifference, formatMean, formatRate, type Formatted } from '../analysis/format';

/** "1 run", "2,000 runs". */
export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}

/** "42 s", "3 min 5 s", "2 h 10 min". */
export function formatDuration(seconds: number): string {
  const whole = Math.ceil(seconds);
  if (whole < 60) return `${whole} s`;
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return `${Math.floor(whole / 3600)} h ${Math.floor((whole % 3600) / 60)} min`;
}

export interface NumberStyle {
  /** `%` shows a probability as a percentage, and `points` a difference of two. Any other is appended. */
  unit?: string;
  /** Put a plus before positive numbers. */
  signed?: boolean;
}

/** For a bare value and interval, whatever they measure. */
export function formatEstimate(
  value: number,
  [low, high]: readonly [number, number],
  { unit = '', signed = false }: NumberStyle = {},
): Formatted {
  if (unit === '%') return formatRate({ rate: value, interval: [low, high] });
  if (signed || unit === 'points')
    return formatDifference({ difference: value, interval: [low, high] }, unit);
  return formatMean({ mean: value, interval: [low, high] }, unit);
}
