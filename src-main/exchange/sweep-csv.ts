import type { Hazard } from '@core/analysis/hazards/hazards';
import type { Proportion } from '@core/analysis/statistics/intervals';
import { findField } from '@core/scenario/fields';
import type { SweepSummary } from '../service/sweep-points';
import { column, type CsvColumn, csvHeader, csvLines } from './csv';

type Point = SweepSummary['points'][number];

/** One row for each point. A point with no runs has no figures. */
export function sweepCsv({ axes, points }: SweepSummary, requirements: string[]): string {
  const ofFlown = (
    name: string,
    unit: string,
    cell: (summary: Point['summary']) => number | null | undefined,
  ): CsvColumn<Point> => column(name, unit, ({ summary }) => (summary.runs > 0 ? cell(summary) : null));
  const chance = (name: string, of: (summary: Point['summary']) => Proportion): CsvColumn<Point>[] => [
    ofFlown(name, '', (summary) => of(summary).rate),
    ...['low', 'high'].map((end, i) => ofFlown(`${name}.${end}`, '', (summary) => of(summary).interval[i])),
  ];
  const { causes = {}, hazards = {} } = points.at(0)?.summary ?? {};
  const columns: CsvColumn<Point>[] = [
    ...axes.map(({ key }) => column<Point>(key, findField(key)?.unit ?? '', ({ values }) => values[key])),
    ...(['id', 'status', 'runs'] as const).map((key) =>
      column<Point>(key === 'id' ? 'batch' : key, '', ({ summary }) => summary[key]),
    ),
    column('unreliableWeights', '', ({ summary }) => !!summary.weighting?.warnings.length),
    ...chance('success', ({ success }) => success),
    ofFlown('missionTime', 's', ({ missionTime }) => missionTime.mean),
    ...['low', 'high'].map((end, i) =>
      ofFlown(`missionTime.${end}`, 's', ({ missionTime }) => missionTime.interval?.[i]),
    ),
    ...requirements.flatMap((name) =>
      chance(`requirement.${name}`, (summary) => summary.requirements[name].holds),
    ),
    ...Object.keys(causes).flatMap((name) => chance(`cause.${name}`, (summary) => summary.causes[name])),
    ...(Object.keys(hazards) as Hazard[]).flatMap((name) =>
      chance(`hazard.${name}`, (summary) => summary.hazards[name]),
    ),
  ];
  return csvHeader(columns) + csvLines(columns, points);
}
