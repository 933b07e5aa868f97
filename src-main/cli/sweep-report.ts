import { formatMean, rateColumn } from '@core/analysis/statistics/format';
import { measureLabel } from '@core/analysis/tallies/outcomes';
import { countPoints } from '@core/analysis/studies/sweep';
import { BEST_POINT_CAUTION, sortedPoints } from '@core/analysis/studies/sweep-order';
import { countOf, formatCount } from '@core/wording';
import type { SweepInfo, SweepPlot } from '../service/api';
import { oneLine, paragraphs, table } from './output';

const runsFlown = ({
  status,
  runs,
  requestedRuns,
}: Pick<SweepInfo, 'status' | 'runs' | 'requestedRuns'>): string =>
  status === 'complete' ? formatCount(runs) : `${formatCount(runs)} of ${formatCount(requestedRuns)}`;

/** With `sort`, the best come first. */
export function sweepReport(sweep: SweepPlot, sort?: string): string {
  const { id, name, status, axes, seed, runsPerPoint, points, measure, best } = sweep;
  const isWanted = measure === 'success' || sweep.requirements.includes(measure);
  const size = `${countOf(countPoints(axes), 'point')} of ${countOf(runsPerPoint, 'run')}, seed ${seed}`;
  const format = rateColumn(points.map(({ chance }) => chance));
  const rows = sortedPoints(points, sort ?? 'batch', sort === 'measure' && isWanted).map((point) => [
    ...axes.map(({ key }) => point.values[key]),
    format(point.chance).text,
    point.batch === best.chance ? 'best' : '',
    formatMean(point.missionTime, 's').text,
    runsFlown(point),
    point.batch,
  ]);
  return paragraphs(
    `Sweep ${id}: ${oneLine(name)}\n${size}${sweep.weighted ? ', weighted' : ''}`,
    status !== 'complete' && `Partial (${status}): ${runsFlown(sweep)} runs are stored.`,
    table(
      [
        ...axes.map(({ key }) => key),
        `${sweep.requirements.includes(measure) ? `${measure} holds` : measureLabel(measure)} (95% interval)`,
        '',
        'Mean mission time',
        'Runs',
        'Batch',
      ],
      rows,
    ),
    points
      .flatMap(({ batch, warnings }) => warnings.map((text) => `Warning, batch ${batch}: ${text}`))
      .join('\n'),
    best.chance !== null && BEST_POINT_CAUTION,
    'Open a point with `sortie show BATCH`, or test the step between two with `sortie compare`.',
  );
}

export function sweepListReport(sweeps: SweepInfo[]): string {
  if (sweeps.length === 0)
    return 'No sweeps yet. Try:\n  sortie sweep paper --vary tracker.detectRadius=60,80,100 --runs 500';
  return table(
    ['Sweep', 'Name', 'Status', 'Points', 'Runs'],
    sweeps.map((sweep) => [
      sweep.id,
      sweep.name,
      sweep.status,
      formatCount(countPoints(sweep.axes)),
      runsFlown(sweep),
    ]),
  );
}
