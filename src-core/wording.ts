// Small pieces of English that every layer may use.

export const formatCount = (count: number): string => Math.round(count).toLocaleString('en-GB');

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

export const seconds = (time: number): string => `${time.toFixed(1)} s`;

export const metres = (distance: number): string => `${distance.toFixed(2)} m`;

/** Targets are indexed from 0 and named from 1. */
export const targetName = (index: number): string => `target ${index + 1}`;

export const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

export const times = (count: number): string => ['once', 'twice'][count - 1] ?? `${count} times`;

/** To two digits, or to the metre: "0.032 m", "4.6 m", "2,283 m". */
export const roughMetres = (distance: number): string =>
  `${distance < 10 ? Number(distance.toPrecision(2)) : Math.round(distance).toLocaleString('en-GB')} m`;

export const speed = (metresPerSecond: number): string => `${metresPerSecond.toFixed(1)} m/s`;

export const listed = (items: readonly string[]): string => new Intl.ListFormat('en-GB').format(items);

/** Names that a message spells out. */
const MOST_NAMED = 12;

export const listedBriefly = (items: readonly string[]): string =>
  listed(items.length > MOST_NAMED ? [...items.slice(0, 8), `${formatCount(items.length - 8)} more`] : items);

/** "idle → take-off", with the middle of a long path left out. */
export const pathText = (steps: readonly string[]): string =>
  (steps.length > MOST_NAMED ? [...steps.slice(0, 5), '…', ...steps.slice(-5)] : steps).join(' → ');

/** "hover-above-target" as "Hover above target". */
export const nameLabel = (name: string): string => capitalised(name.replace(/[-_]/g, ' '));

/** To four digits at most: "0.1235 m", "−12°", "∞". */
export function measured(value: number, unit = ''): string {
  if (Number.isNaN(value)) return 'undefined';
  const size = Math.abs(value);
  const digits =
    size === Infinity ? '∞' : String(size < 1000 ? Number(size.toPrecision(4)) : Math.round(size));
  return `${value < 0 ? '−' : ''}${size === Infinity ? digits : withUnit(digits, unit)}`;
}

export const withUnit = (number: string | number, unit: string): string =>
  unit === '' || unit === '°' ? `${number}${unit}` : `${number} ${unit}`;
