import type { Mean, Proportion } from '../statistics/intervals';
import type { SweepValues } from './sweep';

interface Sortable {
  values: SweepValues;
  batch: number;
  chance: Proportion;
  missionTime: Mean;
}

/** `by` is `batch`, `measure`, `mission-time` or a varied key. Points without that figure come last either way. */
export function sortedPoints<Point extends Sortable>(
  points: readonly Point[],
  by: string,
  descending: boolean,
): Point[] {
  const figureOf = ({ values, batch, chance, missionTime }: Point): number | null =>
    by === 'measure'
      ? chance.total > 0
        ? chance.rate
        : null
      : by === 'mission-time'
        ? missionTime.mean
        : (values[by] ?? batch);
  const ranks = new Map(
    points.map((point) => [
      point,
      (descending ? -1 : 1) * (figureOf(point) ?? (descending ? -Infinity : Infinity)),
    ]),
  );
  return [...points].sort((a, b) => Number(ranks.get(a)) - Number(ranks.get(b)) || 0);
}

export const BEST_POINT_CAUTION =
  'The best of many noisy points flatters itself. Fly it again on another seed before quoting it.';
