import { type ChangeRow, changeRows } from '@core/analysis/comparison/change-rows';
import type { Change } from '@core/analysis/statistics/changes';
import type { Comparison } from '@core/analysis/comparison/comparison';
import {
  formatMean,
  formatPValue,
  probabilityChangeColumns,
  rateColumn,
} from '@core/analysis/statistics/format';
import { measureColour, seriesColour } from '@core/drawing/colours';
import { differenceStyle } from '@core/drawing/diagram/styles';
import { describeChange, withoutImplied } from '@core/logic/differences';
import { machineOf } from '@core/logic/machine';
import type { Preflight } from '@core/preflight/preflight';
import { formatCount } from '@core/wording';
import type { BatchComparison } from '../../service/methods/comparison';
import { batchFacts, cautions } from './batch-facts';
import { intervalBar, legend, overlaidHistograms } from './charts';
import { limitsSection, preflightSection } from './check-sections';
import { diagramMarkup } from './diagram';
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

function changeTables(comparison: Comparison): Content {
  const { outcomes, hazards, requirements, missionTime: time } = changeRows(comparison);
  const reach = Math.max(
    ...[...outcomes, ...hazards, ...requirements].flatMap(({ change }) => change.interval.map(Math.abs)),
  );
  const cells = ({ measure, change, a, b, difference }: ChangeRow): Content[] => [
    outcomeLabel(measure),
    ...[a, b, difference].map(stacked),
    intervalBar(change.difference, change.interval, [-reach, reach], measureColour(measure)),
    judgement(change),
  ];
  const timeRows = time
    ? [
        [
          'Mean mission time',
          time.a.value,
          time.b.value,
          stacked(time.difference),
          '',
          judgement(time.change),
        ],
      ]
    : [];
  const headings = ['A', 'B', 'B − A', '', 'Difference'];
  return [
    table(['Outcome', ...headings], [...outcomes.map(cells), ...timeRows]),
    hazards.length > 0
      ? table(['Hazard', ...headings], hazards.map(cells))
      : note('Neither batch met a hazard.'),
    requirements.length > 0 && table(['Requirement holds', ...headings], requirements.map(cells)),
  ];
}

function flipTable({ flips }: Comparison): Content {
  if (!flips) return null;
  const rows = [
    ['Succeeded in A', formatCount(flips.bothSucceeded), formatCount(flips.broken)],
    ['Failed in A', formatCount(flips.fixed), formatCount(flips.bothFailed)],
  ];
  return table(['Run by run', 'Succeeded in B', 'Failed in B'], rows);
}

async function pairSections(a: Compared, b: Compared, comparison: Comparison): Promise<Content> {
  const pair = `batch ${b.id} (B) against batch ${a.id} (A)`;
  const changed = comparison.transitions.filter(({ withinNoise }) => !withinNoise);
  const format = probabilityChangeColumns(changed);
  const rows = changed.map((change) => [
    ...transitionCells(change),
    ...Object.values(format(change)).map(stacked),
  ]);
  return [
    section(
      `Outcomes: ${pair}`,
      markup`<p class="verdict">${comparison.verdict}</p><ul>${comparison.findings.map((finding) => markup`<li>${finding}</li>`)}</ul>`,
      changeTables(comparison),
      flipTable(comparison),
      comparison.notes.map(note),
    ),
    comparison.logicChanges.length > 0 &&
      longSection(
        `Mission logic: ${pair}`,
        markup`<ul>${withoutImplied(comparison.logicChanges).map((change) => markup`<li>B ${describeChange(change)}.</li>`)}</ul>`,
      ),
    section(
      `State machine: ${pair}`,
      await diagramMarkup(
        differenceStyle([machineOf(a.scenario), machineOf(b.scenario)], comparison.transitions, b.failsafes),
      ),
    ),
    longSection(
      'Transitions that changed beyond noise',
      rows.length > 0 ? table([...TRANSITION_HEADINGS, 'A', 'B', 'B − A'], rows, 3) : note('None.'),
    ),
  ];
}

/** `checks` has one for each batch. */
export async function comparisonReport(
  { batches, comparisons, histograms }: BatchComparison,
  checks: Preflight[],
): Promise<string> {
  const format = rateColumn(batches.map(({ success }) => success));
  const [first, ...others] = batches;
  const overview = batches.map((batch, i) => [
    markup`<div style="overflow-wrap: anywhere">${swatch(seriesColour(i))}${title(batch)}</div>`,
    formatCount(batch.runs),
    String(batch.seed),
    format(batch.success).text,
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
    batches.map((batch, i) => preflightSection(`Pre-flight check of batch ${batch.id}`, checks[i])),
    section(
      'Mission time',
      overlaidHistograms(histograms),
      legend(batches.map((batch, i) => [seriesColour(i), title(batch)])),
    ),
    await Promise.all(others.map((other, i) => pairSections(first, other, comparisons[i]))),
    limitsSection(batches.map((batch) => [tag(batch), batch.scenario])),
    batches.map((batch) => section(title(batch), batchFacts(batch))),
    scenarioSection(`Scenario of batch ${first.id}`, first.scenario),
  ]);
}
