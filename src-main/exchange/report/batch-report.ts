import { faultRows } from '@core/analysis/estimates/fault-rows';
import { routeFigures } from '@core/analysis/estimates/route-figures';
import { outcomesSeen } from '@core/analysis/estimates/time-histogram';
import {
  formatMean,
  formatRate,
  type Formatted,
  probabilityColumn,
  rateColumn,
} from '@core/analysis/statistics/format';
import { measureLabel, rankedCauses } from '@core/analysis/tallies/outcomes';
import type { Overview } from '@core/analysis/estimates/overview';
import { measureColour, modeColour } from '@core/drawing/colours';
import { measuredStyle } from '@core/drawing/diagram/styles';
import { causeText } from '@core/logic/causes';
import { type Machine, machineOf, modeLabel, reasonLabel } from '@core/logic/machine';
import type { Preflight } from '@core/preflight/preflight';
import type { LandingPlace } from '@core/replay/landing-places';
import type { Scenario } from '@core/scenario/schema';
import { countOf, formatCount } from '@core/wording';
import type { StoredVerification } from '../../service/api';
import type { Batch } from '../../store/batch';
import { batchFacts, cautions } from './batch-facts';
import { arenaChart, legend, stackedHistogram } from './charts';
import { limitsSection, preflightSection } from './check-sections';
import { diagramMarkup } from './diagram';
import { reproductionSection, requirementSection, verificationSection } from './evidence-sections';
import { descentSection, hazardSection } from './hazard-sections';
import { rateTable, TRANSITION_HEADINGS, transitionCells } from './labels';
import { type Content, longSection, Markup, markup, note, section, swatch, table } from './markup';
import { reportPage } from './page';
import { scenarioSection } from './scenario-section';

function headlines(overview: Overview, scenario: Scenario): Markup {
  const { success, belief, missionTime, weighting, rotorLossWhileCarrying } = overview;
  const { fetches } = machineOf(scenario);
  const figures: [string, Formatted][] = [
    ['Success', formatRate(success)],
    ...routeFigures(overview, scenario).map(({ label, chance }): [string, Formatted] => [
      label,
      formatRate(chance),
    ]),
    ['Mean mission time', formatMean(missionTime, 's')],
  ];
  if (fetches) figures.splice(1, 0, ['All targets truly in the drop zone', formatRate(belief.allInDropZone)]);
  if (fetches && weighting)
    figures.push([measureLabel('rotor-loss-while-carrying'), formatRate(rotorLossWhileCarrying)]);
  const boxes = figures.map(
    ([label, { value, interval }]) =>
      markup`<p>${label}<strong>${value}</strong><small>${interval}</small></p>`,
  );
  return markup`<div class="headlines">${boxes}</div>`;
}

function causeSection({ causes }: Overview, scenario: Scenario): Markup {
  const ranked = rankedCauses(causes, scenario);
  return longSection(
    'Why missions fail',
    rateTable(
      'Cause',
      ranked.map((cause) => [cause, causes[cause], causeText(cause).explanation]),
    ),
  );
}

function beliefSection({ belief }: Overview): Markup {
  const format = rateColumn(Object.values(belief));
  const rows = [
    ['Counted as a success', format(belief.successAllInZone).text, format(belief.successNotAllInZone).text],
    ['Counted as a failure', format(belief.failureAllInZone).text, format(belief.failureNotAllInZone).text],
  ];
  return section(
    'Believed against true outcome',
    table(['Mission', 'All targets in the drop zone', 'Some target outside it'], rows),
  );
}

function faultSection({ faults }: Overview, machine: Machine): Markup {
  const rows = faultRows(faults, machine).map(({ fault, period, written }) => [
    fault[0].toUpperCase() + fault.slice(1),
    period === null ? 'per self-test' : `per ${period} s ${fault === 'actuator' ? 'airborne' : 'carrying'}`,
    written.stated,
    written.measured.text,
    written.runs.text,
  ]);
  return section('Faults', table(['Fault', 'Chance', 'Stated', 'Measured', 'Missions struck'], rows, 2));
}

function timeSection({ histogram, timeSpread: spread }: Overview): Markup {
  const seen = outcomesSeen(histogram);
  const seconds = (time: number): string => `${time.toFixed(time < 10 ? 1 : 0)} s`;
  return section(
    'Mission time',
    stackedHistogram(histogram),
    legend(seen.map((outcome) => [measureColour(outcome), measureLabel(outcome)])),
    spread &&
      note(
        `The median is about ${seconds(spread.median)}, and nine missions in ten take from ${seconds(spread.p5)} to ${seconds(spread.p95)}. The shortest took ${seconds(spread.shortest)} and the longest ${seconds(spread.longest)}.`,
      ),
  );
}

function mapSection({ map }: Overview, { scenario }: Batch): Markup {
  const runs = map.cells.reduce((sum, { total }) => sum + total, 0) / map.cells.length;
  return section(
    'Failure by target position',
    arenaChart(map, scenario),
    note(
      `A run counts in the cell where each of its targets began. A cell rests on ${countOf(Math.round(runs), 'run')} on average, so read patterns rather than single cells. No target began in a grey cell. The dotted line is the search pattern.`,
    ),
  );
}

async function machineSections(overview: Overview, machine: Machine): Promise<Content> {
  const { transitions, modes } = overview;
  const formatActed = rateColumn(Object.values(overview.failsafes));
  const failsafeRows = Object.entries(overview.failsafes).map(([name, runs]) => [
    reasonLabel(name),
    formatActed(runs).text,
  ]);
  const [formatExit, formatEntered] = [
    probabilityColumn(transitions),
    rateColumn(modes.map(({ runs }) => runs)),
  ];
  const transitionRows = transitions.map((transition) => {
    const { value, interval } = formatExit(transition);
    return [...transitionCells(transition), formatCount(transition.count), value, interval];
  });
  const modeRows = modes.map(({ mode, runs, time, distance }) => [
    [swatch(modeColour(mode)), modeLabel(mode)],
    formatEntered(runs).text,
    formatMean(time).text,
    formatMean(distance).text,
  ]);
  return [
    section(
      'State machine',
      await diagramMarkup(measuredStyle(machine, overview)),
      note(
        'A failsafe has one arrow for all the modes that it covers. Its probability from each is in the table of transitions.',
      ),
      failsafeRows.length > 0 && table(['Failsafe', 'Missions in which it acted'], failsafeRows),
    ),
    longSection(
      'Transitions taken',
      table([...TRANSITION_HEADINGS, 'Count', 'Probability', 'Interval'], transitionRows, 3),
    ),
    section(
      'Time and distance per mode',
      table(['Mode', 'Missions that entered it', 'Mean time per mission (s)', 'Mean distance (m)'], modeRows),
    ),
  ];
}

async function results(batch: Batch, overview: Overview, places: LandingPlace[]): Promise<Content> {
  const machine = machineOf(batch.scenario);
  return [
    hazardSection(overview, batch.scenario),
    causeSection(overview, batch.scenario),
    descentSection(overview, batch.scenario, places),
    machine.fetches && beliefSection(overview),
    timeSection(overview),
    machine.fetches && mapSection(overview, batch),
    faultSection(overview, machine),
    await machineSections(overview, machine),
  ];
}

export async function batchReport(
  batch: Batch,
  overview: Overview,
  check: Preflight,
  places: LandingPlace[],
  verification?: StoredVerification,
): Promise<string> {
  return reportPage(`Report on batch ${batch.id}`, batch.name, [
    cautions(batch, overview.weighting, 'This batch'),
    requirementSection(overview.requirements, batch.scenario),
    batchFacts(batch),
    overview.runs > 0 && headlines(overview, batch.scenario),
    verificationSection(verification),
    overview.runs > 0 && reproductionSection(batch),
    preflightSection('Pre-flight check', check),
    overview.runs > 0 && (await results(batch, overview, places)),
    limitsSection([[batch.name, batch.scenario]]),
    scenarioSection('Scenario', batch.scenario),
  ]);
}
