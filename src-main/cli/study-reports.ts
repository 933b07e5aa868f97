import { formatDifference, formatMean, formatPValue, rateColumn } from '@core/analysis/statistics/format';
import type { Influence, InfluenceRanking } from '@core/analysis/studies/influence';
import { rareEventRows, type RareEvents } from '@core/analysis/studies/rare-events';
import { describeStopping } from '@core/analysis/studies/stopping-words';
import type { Summary } from '@core/analysis/estimates/summary';
import { pointLabel } from '@core/analysis/studies/sweep';
import { type WhatIf, whatIfRows } from '@core/analysis/studies/what-if';
import { formatCount } from '@core/wording';
import type { BatchInfo } from '../store/batch';
import { paragraphs, table } from './output';

const warningLines = (warnings: string[]): string =>
  warnings.map((warning) => `Warning: ${warning}`).join('\n');

/** What the batch's stopping rule has found, if it has one. */
export function stoppingText({
  stopping,
  runs,
  status,
}: Pick<BatchInfo, 'stopping' | 'runs' | 'status'>): string | null {
  return stopping && describeStopping(stopping, runs, status === 'complete');
}

export function whatIfReport(stated: Summary, answer: WhatIf): string {
  const chances = whatIfRows(stated, answer);
  const format = rateColumn(chances.flatMap(({ before, after }) => [before, after]));
  const rows = chances.map(({ label, before, after }) => [label, format(before).text, format(after).text]);
  const times = [stated, answer].map(({ missionTime }) => formatMean(missionTime, 's').text);
  return paragraphs(
    `What if ${pointLabel(answer.changes)}?`,
    !answer.supported &&
      `This batch cannot support the answer. Do not rely on the figures below; fly a batch at these rates.\n${warningLines(answer.warnings)}`,
    table(
      ['', 'As stated (95% interval)', answer.supported ? 'What if' : 'What if (unsupported)'],
      [...rows, ['Mean mission time', ...times]],
    ),
    `Effective runs: ${formatCount(answer.effectiveRuns)} of ${formatCount(answer.runs)}. Mean weight: ${answer.meanWeight.toPrecision(3)}.`,
  );
}

export function keptWhatIfsReport(batch: number, answers: WhatIf[]): string {
  if (answers.length === 0) {
    return `Batch ${batch} has no stored what-if. Ask one with:\n  sortie what-if ${batch} --set faults.actuator.probability=0.02`;
  }
  const format = rateColumn(answers.flatMap(({ supported, success }) => (supported ? success : [])));
  return table(
    ['What if', 'Success (95% interval)', 'Effective runs', 'Runs'],
    answers.map(({ changes, supported, success, effectiveRuns, runs }) => [
      pointLabel(changes),
      supported ? format(success).text : 'unsupported',
      formatCount(effectiveRuns),
      formatCount(runs),
    ]),
  );
}

function influenceTable(title: string, ranked: Influence[], unit: string): string {
  const format = rateColumn(ranked.map(({ share, interval }) => ({ rate: share, interval })));
  return table(
    [title, 'Variance explained', 'Lowest to highest values', 'Evidence'],
    ranked.map(({ key, share, interval, lowToHigh, pValue, withinNoise }) => [
      key,
      format({ rate: share, interval }).text,
      formatDifference(lowToHigh ?? { difference: null, interval: null }, unit).text,
      withinNoise ? 'within noise' : formatPValue(pValue),
    ]),
  );
}

export function influenceReport(ranking: InfluenceRanking): string {
  return paragraphs(
    warningLines(ranking.warnings),
    influenceTable('Influence on failure', ranking.failure, 'points'),
    influenceTable('Influence on mission time', ranking.missionTime, 's'),
    ...Object.entries(ranking.requirements).map(([name, ranked]) =>
      influenceTable(`Influence on whether ${name} holds`, ranked, 'points'),
    ),
  );
}

export function rareEventsTable(report: RareEvents): string {
  return table(
    [
      'In one mission',
      'Runs',
      'Chance (95% interval)',
      'Precision',
      'Rate × exposure',
      'Plain runs to match',
    ],
    rareEventRows(report).map(({ label, chance, written }) => [
      label,
      formatCount(chance.count),
      written.chance.text,
      written.precision,
      written.expected,
      written.plainRuns,
    ]),
  );
}

export function rareEventsReport(report: RareEvents): string {
  const { weighting } = report;
  return paragraphs(
    warningLines(report.warnings),
    rareEventsTable(report),
    weighting
      ? `Runs are counted as flown, and chances are weighted back to the stated rates.\nEffective runs: ${formatCount(weighting.effectiveRuns)}. Mean weight: ${weighting.meanWeight.toPrecision(3)}.`
      : 'This batch was flown at the stated rates. To see more of a rare fault, fly with --boost.',
  );
}
