import { changeRows } from '@core/analysis/comparison/change-rows';
import type { Change } from '@core/analysis/statistics/changes';
import type { Comparison } from '@core/analysis/comparison/comparison';
import {
  formatPValue,
  type FormattedChange,
  probabilityChangeColumns,
} from '@core/analysis/statistics/format';
import type { Flip } from '@core/analysis/comparison/paired-tally';
import { describeChange, withoutImplied } from '@core/logic/differences';
import { countOf, formatCount } from '@core/wording';
import type { BatchSummary, SortieApi } from '../service/api';
import { batchHeading, type ReportOptions } from './batch-report';
import { oneLine, paragraphs, table } from './output';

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
  const fields = scenarioDifferences.filter(({ field }) => field.kind !== 'logic');
  if (fields.length === 0) return '';
  return table(
    ['Scenarios differ in', 'A', 'B'],
    fields.map(({ field, a, b }) => [field.key, written(a, field.unit), written(b, field.unit)]),
  );
}

function logicLines({ logicChanges, scenarioDifferences }: Comparison): string {
  if (!scenarioDifferences.some(({ field }) => field.kind === 'logic')) return '';
  return [
    'The logic of B:',
    ...withoutImplied(logicChanges).map((change) => `- ${oneLine(describeChange(change))}`),
  ].join('\n');
}

function changeCells({ a, b, difference }: FormattedChange, { withinNoise, pValue }: Change): string[] {
  return [
    a.value,
    b.value,
    difference.value,
    difference.interval,
    withinNoise ? 'within noise' : formatPValue(pValue),
  ];
}

const CHANGE_HEADINGS = ['A', 'B', 'B − A', '95% interval', ''];

function changeTable(comparison: Comparison): string {
  const { outcomes, hazards, requirements, missionTime: time } = changeRows(comparison);
  return table(
    ['', ...CHANGE_HEADINGS],
    [
      ...outcomes.map((row) => [
        row.measure === 'success' ? 'Success' : `  ${row.measure}`,
        ...changeCells(row, row.change),
      ]),
      ...hazards.map((row) => [`Hazard ${row.measure}`, ...changeCells(row, row.change)]),
      ...requirements.map((row) => [`Holds ${row.measure}`, ...changeCells(row, row.change)]),
      ...(time ? [['Mean mission time', ...changeCells(time, time.change)]] : []),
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
  const format = probabilityChangeColumns(changed);
  return table(
    ['From', 'To', 'Reason', ...CHANGE_HEADINGS],
    changed.map((change) => [change.from, change.to, change.reason, ...changeCells(format(change), change)]),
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
    logicLines(comparison),
    changeTable(comparison),
    flipLines(comparison),
    options.transitions && transitionTable(comparison),
    comparison.notes.join('\n'),
  );
}
