import { rateColumn } from '@core/analysis/statistics/format';
import type { SweepValues } from '@core/analysis/studies/sweep';
import { fieldTitle, withUnit } from '@core/scenario/field-text';
import { countOf, formatCount } from '@core/wording';
import type { PlottedPoint, SweepPlot } from '@main/service/api';
import { type Plotted, plottedChance, plottedTime } from '../studies/plotted';

/** A point of a sweep as the curves, the heat map and the table show it. */
export interface Mark {
  values: SweepValues;
  /** Null before its first run. */
  estimate: Plotted | null;
  /** Its values in words. */
  place: string;
  /** "500 runs", and whatever else a reader must know. */
  extent: string;
  /** It is partial, or its weights cannot be trusted. */
  doubtful: boolean;
  /** By what is plotted. */
  best: boolean;
  batch: number;
  href: string;
}

function markOf(point: PlottedPoint, estimate: Plotted | null, best: number | null): Mark {
  const { values, batch, runs, requestedRuns, status, warnings } = point;
  const size =
    status === 'complete' ? countOf(runs, 'run') : `${formatCount(runs)} of ${countOf(requestedRuns, 'run')}`;
  return {
    values,
    estimate,
    place: Object.entries(values)
      .map(([key, value]) => `${fieldTitle(key)} ${withUnit(key, value)}`)
      .join(', '),
    extent: warnings.length > 0 ? `${size}, unreliable weights` : size,
    doubtful: status !== 'complete' || warnings.length > 0,
    best: batch === best,
    batch,
    href: `#/batches/${batch}`,
  };
}

export function marksOf({ points, best }: SweepPlot, ofTime: boolean): Mark[] {
  const format = rateColumn(points.map(({ chance }) => chance));
  return points.map((point) =>
    ofTime
      ? markOf(point, plottedTime(point.missionTime), best.missionTime)
      : markOf(point, plottedChance(point.chance, format), best.chance),
  );
}

/** Null until some point has an estimate. */
export function extremes(marks: readonly Mark[]): [least: Plotted, greatest: Plotted] | null {
  const sorted = marks.flatMap(({ estimate }) => estimate ?? []).sort((a, b) => a.value - b.value);
  return sorted.length > 0 ? [sorted[0], sorted[sorted.length - 1]] : null;
}
