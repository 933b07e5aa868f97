import type { Change, RateChange } from '@core/analysis/changes';
import type { Comparison } from '@core/analysis/comparison';
import {
  formatCount,
  formatDifference,
  formatProbability,
  formatPValue,
  formatRate,
} from '@core/analysis/format';
import type { Flip } from '@core/analysis/paired-tally';
import { countOf } from '@core/drawing/format';
import { CAUSES } from '@core/mission/causes';
import type { BatchSummary, SortieApi } from '../service/api';
import { batchHeading, type ReportOptions } from './batch-report';
import { paragraphs, table } from './output';

const FLIPS_LISTED = 12;

export interface PairComparison extends Comparison {
  a: number;
  b: number;
  /** The first few indices of each kind. Null unless paired. */
  flippedRuns: Record<Flip, number[]> | null;
}

export async function withFlippedRuns(
  api: SortieApi,
  comparison: Comparison,
  a: number,
  b: number,
): Promise<PairComparison> {
  const first = async (flip: Flip): Promise<number[]> =>
    (await api.batches.flipped({ a, b, flip, limit: FLIPS_LISTED })).runs.map(({ index }) => index);
  const flippedRuns = comparison.paired
    ? { fixed: await first('fixed'), broken: await first('broken') }
    : null;
  return { a, b, ...comparison, flippedRuns };
}

function scenarioTable({ scenarioDifferences }: Comparison): string {
  if (scenarioDifferences.length === 0) return 'The scenarios are the same.';
  const written = (value: unknown, unit: string): string =>
    Array.isArray(value) ? countOf(value.length, 'point') : `${JSON.stringify(value)} ${unit}`.trim();
  return table(
    ['Scenarios differ in', 'A', 'B'],
    scenarioDifferences.map(({ field, a, b }) => [field.key, written(a, field.unit), written(b, field.unit)]),
  );
}

function changeCells(change: Change, unit: string): string[] {
  const { value, interval } = formatDifference(change, unit);
  return [value, interval, change.withinNoise ? 'within noise' : formatPValue(change.pValue)];
}

const CHANGE_HEADINGS = ['A', 'B', 'B − A', '95% interval', ''];

function changeTable({ success, causes, missionTime: time }: Comparison): string {
  const row = (label: string, change: RateChange): string[] => [
    label,
    formatRate(change.a).value,
    formatRate(change.b).value,
    ...changeCells(change, 'points'),
  ];
  const seen = CAUSES.filter((cause) => causes[cause].a.count + causes[cause].b.count > 0);
  return table(
    ['', ...CHANGE_HEADINGS],
    [
      row('Success', success),
      ...seen.map((cause) => row(`  ${cause}`, causes[cause])),
      ...(time
        ? [
            [
              'Mean mission time',
              `${time.a.toFixed(1)} s`,
              `${time.b.toFixed(1)} s`,
              ...changeCells(time, 's'),
            ],
          ]
        : []),
    ],
  );
}

function flipLines({ flips, flippedRuns }: PairComparison): string {
  if (!flips || !flippedRuns) return '';
  const line = (flip: Flip, meaning: string): string => {
    const listed = [...flippedRuns[flip], ...(flips[flip] > FLIPS_LISTED ? ['…'] : [])].join(', ');
    return `${meaning}: ${formatCount(flips[flip])}${listed && ` (${flips[flip] === 1 ? 'run' : 'runs'} ${listed})`}`;
  };
  return `${line('fixed', 'Failed in A, succeeded in B')}\n${line('broken', 'Succeeded in A, failed in B')}`;
}

function transitionTable({ transitions }: Comparison): string {
  const changed = transitions.filter(({ withinNoise }) => !withinNoise);
  if (changed.length === 0) return 'Every transition’s difference is within noise.';
  return table(
    ['From', 'To', 'Reason', ...CHANGE_HEADINGS],
    changed.map((change) => [
      change.from,
      change.to,
      change.reason,
      formatProbability(change.a).value,
      formatProbability(change.b).value,
      ...changeCells(change, ''),
    ]),
  );
}

export function comparisonReport(
  a: BatchSummary,
  b: BatchSummary,
  comparison: PairComparison,
  options: ReportOptions,
): string {
  return paragraphs(
    `A: ${batchHeading(a)}\nB: ${batchHeading(b)}`,
    [comparison.verdict, ...comparison.findings.map((finding) => `- ${finding}`)].join('\n'),
    scenarioTable(comparison),
    changeTable(comparison),
    flipLines(comparison),
    options.transitions && transitionTable(comparison),
    comparison.notes.join('\n'),
  );
}
