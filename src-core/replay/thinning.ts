import type { Signal } from '../temporal/envelope';

export interface ChartPoint {
  /** s */
  x: number;
  y: number;
}

/** The value nearest to a time in s: of a cell that merges several, the least. Past the end, the last. */
export const valueAt = ({ interval, low }: Signal, time: number): number =>
  low[Math.min(low.length - 1, Math.max(0, Math.round(time / interval)))];

/**
 * The points to draw between two times, in a chart `columns` pixels wide. Each column keeps its least and
 * greatest sample at their own times, so a spike one sample long survives at any zoom.
 */
export function thin(
  { interval, low, high }: Signal,
  from: number,
  to: number,
  columns: number,
): ChartPoint[] {
  const first = Math.max(0, Math.floor(from / interval));
  const last = Math.min(low.length - 1, Math.ceil(to / interval));
  const perColumn = Math.max(1, Math.ceil((last - first + 1) / Math.max(1, columns)));
  const points: ChartPoint[] = [];
  const add = (sample: number, y: number): void => {
    const previous = points[points.length - 1];
    const x = sample * interval;
    if (Number.isFinite(y) && !(previous?.x === x && previous.y === y)) points.push({ x, y });
  };

  add(first, low[first]);
  for (let start = first; start <= last; start += perColumn) {
    let [least, greatest] = [start, start];
    for (let i = start + 1; i < start + perColumn && i <= last; i++) {
      if (low[i] < low[least]) least = i;
      if (high[i] > high[greatest]) greatest = i;
    }
    if (least <= greatest) add(least, low[least]);
    add(greatest, high[greatest]);
    if (least > greatest) add(least, low[least]);
  }
  if (first <= last) add(last, high[last]);
  return points;
}
