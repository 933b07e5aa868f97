type Interval = readonly [number, number];

const MINUS = '−';
/** Below this, powers of ten read better than a row of zeros. */
const SMALL = 1e-4;

export function formatCount(count: number): string {
  return Math.round(count).toLocaleString('en-GB');
}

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

const decadeOf = (value: number): number => Math.floor(Math.log10(value));

/** An estimate and its interval, to the decimal place that gives the interval's width two digits. */
export function formatEstimate(
  value: number,
  [low, high]: Interval,
  { unit = '', signed = false }: NumberStyle = {},
): { value: string; interval: string } {
  const size = Math.max(Math.abs(low), Math.abs(high));
  const small = size > 0 && size < SMALL;
  const relative = unit === '%' || unit === 'points';
  const scale = relative && !small ? 100 : 1;
  const width = (high - low) * scale;
  const lastPlace = width > 0 && width < Infinity ? decadeOf(width) - 1 : relative ? 0 : -2;

  function digits(magnitude: number): string {
    if (magnitude === Infinity) return '∞';
    if (!small) return magnitude.toFixed(Math.min(6, Math.max(0, -lastPlace)));
    if (magnitude === 0) return '0';
    return magnitude.toExponential(Math.min(6, Math.max(1, decadeOf(magnitude) - lastPlace)));
  }
  function written(number: number): string {
    const text = digits(Math.abs(number) * scale);
    if (Number(text) === 0) return text;
    return (number < 0 ? MINUS : signed ? '+' : '') + text;
  }

  const suffix = unit === '' || (relative && small) ? '' : unit === '%' ? unit : ` ${unit}`;
  const joint = signed || low < 0 || small ? ' to ' : '–';
  return { value: written(value) + suffix, interval: written(low) + joint + written(high) + suffix };
}
