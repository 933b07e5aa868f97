import type { Change } from '@core/analysis/changes';
import type { Comparison } from '@core/analysis/comparison';
import {
  formatCount,
  formatDifference,
  formatMean,
  formatProbability,
  formatPValue,
  formatRate,
} from '@core/analysis/format';
import { OUTCOME_COLOURS, seriesColour } from '@core/drawing/colours';
import { differenceStyle } from '@core/drawing/diagram-styles';
import { diagramSvg } from '@core/drawing/diagram-svg';
import { CAUSES } from '@core/mission/causes';
import type { BatchComparison } from '../../service/methods/comparison';
import { batchFacts, cautions } from './batch-facts';
import { intervalBar, legend, overlaidHistograms } from './charts';
import { outcomeLabel, stacked, TRANSITION_HEADINGS, transitionCells } from './labels';
import { type Content, longSection, Markup, markup, note, section, swatch, table } from './markup';
import { reportPage } from './page';
import { differingFields, poseList, scenarioSection, settingText } from './scenario-section';

type Compared = BatchComparison['batches'][number];

const tag = ({ id }: Compared): string => `Batch ${id}`;
const title = (batch: Compared): string => `${tag(batch)}: ${batch.name}`;

function judgement({ withinNoise, pValue }: Change): Content {
  return markup`${withinNoise ? 'within noise' : markup`<strong>beyond noise</strong>`}<small>${formatPValue(pValue)}</small>`;
}

function differenceSection(batches: Compared[]): Markup {
  const fields = differingFields(batches.map(({ scenario }) => scenario));
  const rows = fields.map((field) => [
    markup`${field.label}<small>${field.key}</small>`,
    ...batches.map(({ scenario }) => settingText(scenario, field)),
  ]);
  const differs = (key: string): boolean => fields.some((field) => field.key === key);
  return longSection(
    'What differs in the scenarios',
    rows.length > 0
      ? table(['Setting', ...batches.map(tag)], rows, Infinity)
      : note('Nothing that affects a flight.'),
    batches.map((batch) => [
      differs('guidance.waypoints') &&
        poseList(`${tag(batch)}, waypoints`, batch.scenario.guidance.waypoints),
      differs('targets.positions') &&
        poseList(`${tag(batch)}, fixed targets`, batch.scenario.targets.positions),
    ]),
  );
}

function changeTable({ success, causes, missionTime }: Comparison): Markup {
  const seen = CAUSES.filter((cause) => causes[cause].a.count + causes[cause].b.count > 0);
  const changes = [['success', success] as const, ...seen.map((cause) => [cause, causes[cause]] as const)];
  const reach = Math.max(...changes.flatMap(([, { interval }]) => interval.map(Math.abs)));
  const rows: Content[][] = changes.map(([outcome, change]) => [
    outcomeLabel(outcome),
    stacked(formatRate(change.a)),
    stacked(formatRate(change.b)),
    stacked(formatDifference(change)),
    intervalBar(change.difference, change.interval, [-reach, reach], OUTCOME_COLOURS[outcome]),
    judgement(change),
  ]);
  if (missionTime) {
    const means = [missionTime.a, missionTime.b].map(
      (mean) => formatMean({ mean, interval: null }, 's').value,
    );
    rows.push([
      'Mean mission time',
      ...means,
      stacked(formatDifference(missionTime, 's')),
      '',
      judgement(missionTime),
    ]);
  }
  return table(['Outcome', 'A', 'B', 'B − A', '', 'Difference'], rows);
}

function flipTable({ flips }: Comparison): Content {
  if (!flips) return null;
  const rows = [
    ['Succeeded in A', formatCount(flips.bothSucceeded), formatCount(flips.broken)],
    ['Failed in A', formatCount(flips.fixed), formatCount(flips.bothFailed)],
  ];
  return table(['Run by run', 'Succeeded in B', 'Failed in B'], rows);
}

function pairSections(a: Compared, b: Compared, comparison: Comparison): Content {
  const pair = `batch ${b.id} (B) against batch ${a.id} (A)`;
  const rows = comparison.transitions
    .filter(({ withinNoise }) => !withinNoise)
    .map((change) => [
      ...transitionCells(change),
      stacked(formatProbability(change.a)),
      stacked(formatProbability(change.b)),
      stacked(formatDifference(change, '')),
    ]);
  return [
    section(
      `Outcomes: ${pair}`,
      markup`<p class="verdict">${comparison.verdict}</p><ul>${comparison.findings.map((finding) => markup`<li>${finding}</li>`)}</ul>`,
      changeTable(comparison),
      flipTable(comparison),
      comparison.notes.map(note),
    ),
    section(`State machine: ${pair}`, new Markup(diagramSvg(differenceStyle(comparison.transitions)))),
    longSection(
      'Transitions that changed beyond noise',
      rows.length > 0 ? table([...TRANSITION_HEADINGS, 'A', 'B', 'B − A'], rows, 3) : note('None.'),
    ),
  ];
}

export function comparisonReport({ batches, comparisons, histograms }: BatchComparison): string {
  const [first, ...others] = batches;
  const overview = batches.map((batch, i) => [
    markup`<div style="overflow-wrap: anywhere">${swatch(seriesColour(i))}${title(batch)}</div>`,
    formatCount(batch.runs),
    String(batch.seed),
    formatRate(batch.success).text,
    formatMean(batch.missionTime, 's').text,
  ]);
  const heading =
    others.length === 1
      ? `${others[0].name} against ${first.name}`
      : `${others.length} batches against ${first.name}`;
  return reportPage('Comparison', heading, [
    batches.map((batch) => cautions(batch, batch.weighting, tag(batch))),
    table(['Batch', 'Runs', 'Seed', 'Success', 'Mean mission time'], overview),
    differenceSection(batches),
    section(
      'Mission time',
      overlaidHistograms(histograms),
      legend(batches.map((batch, i) => [seriesColour(i), title(batch)])),
    ),
    others.map((other, i) => pairSections(first, other, comparisons[i])),
    batches.map((batch) => section(title(batch), batchFacts(batch))),
    scenarioSection(`Scenario of batch ${first.id}`, first.scenario),
  ]);
}
