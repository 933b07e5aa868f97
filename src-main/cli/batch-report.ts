import { routeFigures } from '@core/analysis/estimates/route-figures';
import { hazardsListed } from '@core/analysis/hazards/hazards';
import { formatMean, NO_VALUE, probabilityColumn, rateColumn } from '@core/analysis/statistics/format';
import { describeDescents, describeUnknown } from '@core/analysis/hazards/hazard-words';
import type { Proportion } from '@core/analysis/statistics/intervals';
import {
  isPaperScenario,
  PAPER_RUNS,
  type PaperRow,
  paperRows,
} from '@core/analysis/estimates/paper-figures';
import { rankedCauses } from '@core/analysis/tallies/outcomes';
import type { Scenario } from '@core/scenario/schema';
import { countOf, formatCount } from '@core/wording';
import type { BatchInfo, BatchOverview, BatchSummary, SortieApi } from '../service/api';
import { oneLine, paragraphs, table } from './output';
import { requirementTable } from './requirement-report';
import { rareEventsTable, stoppingText } from './study-reports';

export interface ReportOptions {
  transitions?: boolean;
}

/** Names a batch, and says if it is partial or weighted. */
export function batchHeading(batch: Omit<BatchInfo, 'success'>): string {
  const { id, name, status, runs, requestedRuns, seed, weighted } = batch;
  const extent =
    status === 'complete'
      ? countOf(runs, 'run')
      : `${formatCount(runs)} of ${countOf(requestedRuns, 'run')} (partial: ${status})`;
  return `Batch ${id}, ${oneLine(name)}: ${extent}, seed ${seed}${weighted ? ', weighted' : ''}`;
}

function cautions({ error, currentModel, modelVersion, weighting }: BatchSummary): string {
  return [
    error && `It failed: ${error}`,
    !currentModel && `It was flown with another version of the flight model (${modelVersion}).`,
    weighting &&
      `Flown with raised fault rates: runs are counted as flown, and rates are weighted back. Effective runs: ${formatCount(weighting.effectiveRuns)}.`,
    ...(weighting?.warnings ?? []).map((warning) => `Warning: ${warning}`),
  ]
    .filter(Boolean)
    .join('\n');
}

function rateTable(heading: string, rows: [label: string, chance: Proportion][]): string {
  const format = rateColumn(rows.map(([, chance]) => chance));
  return table(
    [heading, 'Runs', 'Rate', '95% interval'],
    rows.map(([label, chance]) => [
      label,
      formatCount(chance.count),
      format(chance).value,
      format(chance).interval,
    ]),
  );
}

function outcomeTable({ success, failure, causes }: BatchSummary): string {
  return rateTable('Outcome', [
    ['Success', success],
    ['Failure', failure],
    ...rankedCauses(causes).map((cause): [string, Proportion] => [`  ${cause}`, causes[cause]]),
  ]);
}

function routeTable(summary: BatchSummary, scenario: Scenario): string {
  const rows = routeFigures(summary, scenario).map(({ label, chance }): [string, Proportion] => [
    label,
    chance,
  ]);
  return rows.length > 0 ? rateTable('The route', [['Finished', summary.success], ...rows]) : '';
}

function hazardTable({ hazards, afterRotorLoss }: BatchSummary, scenario: Scenario): string {
  return [
    rateTable(
      'Hazard, even in a success',
      hazardsListed(scenario).map((hazard) => [hazard, hazards[hazard]]),
    ),
    describeUnknown(hazards),
    afterRotorLoss.runs > 0 && describeDescents(afterRotorLoss),
  ]
    .filter(Boolean)
    .join('\n');
}

function timeLine({ missionTime }: BatchSummary): string {
  const spread = missionTime.sd === null ? '' : `, standard deviation ${missionTime.sd.toFixed(1)} s`;
  return `Mean mission time ${formatMean(missionTime, 's').text}${spread}`;
}

function transitionTable({ transitions }: BatchSummary): string {
  const format = probabilityColumn(transitions);
  return table(
    ['From', 'To', 'Reason', 'Count', 'Probability', '95% interval'],
    transitions.map((transition) => {
      const { value, interval } = format(transition);
      return [
        transition.from,
        transition.to,
        transition.reason,
        formatCount(transition.count),
        value,
        interval,
      ];
    }),
  );
}

function paperTable(title: string, rows: PaperRow[]): string {
  const agreement = ({ agrees }: PaperRow): string =>
    agrees === null ? NO_VALUE : agrees ? 'within noise' : 'differs';
  const figures = table(
    [title, 'Paper', 'Sortie', '95% interval', ''],
    rows.map((row) => [row.label, row.paperText, row.oursText.value, row.oursText.interval, agreement(row)]),
  );
  const notes = rows.filter(({ note }) => note).map(({ label, note }) => `- ${label}: ${note}`);
  return paragraphs(figures, notes.join('\n'));
}

function besidePaper({ batch, overview }: BatchOverview, { transitions }: ReportOptions): string {
  if (!isPaperScenario(batch.scenario)) return '';
  const rows = paperRows(overview);
  return paragraphs(
    paperTable(`Beside the paper’s ${formatCount(PAPER_RUNS)} runs`, rows.headline),
    transitions && paperTable('Transitions beside the paper’s', rows.transitions),
  );
}

/** What `run`, `show` and `resume` print for a person. */
export async function batchReport(
  api: SortieApi,
  summary: BatchSummary,
  options: ReportOptions = {},
): Promise<string> {
  const { id, notes, runs, weighted, digest } = summary;
  const heading = paragraphs(
    batchHeading(summary),
    notes.replace(/\r\n?/g, '\n').replace(/^(?=.)/gm, '  '),
    cautions(summary),
  );
  if (runs === 0) return paragraphs(heading, 'No run is stored yet.');
  const stored = await api.batches.overview({ id });
  const { scenario } = stored.batch;
  return paragraphs(
    heading,
    requirementTable(summary.requirements, scenario),
    routeTable(summary, scenario),
    outcomeTable(summary),
    hazardTable(summary, scenario),
    timeLine(summary),
    weighted && rareEventsTable(await api.rareEvents.report({ batch: id })),
    options.transitions && transitionTable(summary),
    options.transitions &&
      Object.keys(summary.failsafes).length > 0 &&
      rateTable('Failsafe that acted', Object.entries(summary.failsafes)),
    besidePaper(stored, options),
    stoppingText(summary),
    `Digest ${digest}`,
  );
}
