import { InputError } from '../../input-error';
import { dispersedKeys } from '../../mission/dispersions';
import { type FaultLaws, faultLaws, FAULTS, likelihoodRatio } from '../../mission/fault-laws';
import type { RunResult } from '../../mission/run-result';
import { ScenarioError, shown } from '../../problems';
import { findField } from '../../scenario/fields';
import { applyOverrides, type Overrides } from '../../scenario/overrides';
import { withValue } from '../../paths';
import type { Scenario } from '../../scenario/schema';
import { unknownKeyProblem } from '../../scenario/validate';
import {
  meanMissionTime,
  runsIn,
  RUNS_TO_KNOW_A_WEIGHT,
  runsWithFault,
  weightingOf,
} from '../estimates/estimates';
import { addHazards } from '../hazards/hazard-tally';
import { HAZARDS, hazardsOf } from '../hazards/hazards';
import { addJudgements } from '../requirements/requirement-tally';
import type { Mean, Proportion } from '../statistics/intervals';
import { type Fault, type Measure, measureLabel, rankedCauses } from '../tallies/outcomes';
import { type OutcomeSummary, summariseOutcomes } from '../estimates/summary';
import { effectiveCount } from '../statistics/sums';
import { addEnding, emptyTallyOf, type Tally } from '../tallies/tally';

/** The fields that change only how likely a flight is, and never the flight itself. */
export const WHAT_IF_KEYS = [
  'faults.actuator.probability',
  'faults.actuator.period',
  'faults.grasper.probability',
  'faults.grasper.period',
  'faults.system.probability',
];

/** Keeps the sums finite. A weight anywhere near it leaves one effective run, and so an unsupported answer. */
const HEAVIEST_WEIGHT = 1e100;

/** New values, by key. */
export type FaultChanges = Record<string, number>;

/** What a batch would have shown at other fault rates. Counts are as flown; rates use the new weights. */
export interface WhatIf extends Omit<OutcomeSummary, 'weighting'> {
  changes: FaultChanges;
  runs: number;
  /** s */
  missionTime: Mean;
  effectiveRuns: number;
  meanWeight: number;
  /** False when the figures must not be relied on. The warnings say why. */
  supported: boolean;
  warnings: string[];
}

function checkedChanges(scenario: Scenario, changes: Overrides): FaultChanges {
  for (const [key, value] of Object.entries(changes)) {
    if (!findField(key)) throw new ScenarioError([unknownKeyProblem(key)]);
    if (!WHAT_IF_KEYS.includes(key)) {
      throw new InputError(
        `${key} cannot be changed without flying again: try a sweep. A what-if can change ${WHAT_IF_KEYS.join(', ')}.`,
      );
    }
    if (typeof value !== 'number') throw new InputError(`${key} must be a number, not ${shown(value)}.`);
  }
  applyOverrides(scenario, changes);
  return Object.fromEntries(
    WHAT_IF_KEYS.filter((key) => key in changes).map((key) => [key, changes[key] as number]),
  );
}

const withValues = (scenario: Scenario, values: [key: string, value: number][]): Scenario =>
  values.reduce((changed, [key, value]) => withValue(changed, key, value), scenario);

/** Weighs a batch's runs as if they had been flown at other fault rates. */
export class Reweighting {
  readonly changes: FaultChanges;
  private readonly tally: Tally;
  private readonly laws: [stated: FaultLaws, wanted: FaultLaws];
  /** The dispersed fields that the laws depend on, each with its place in `RunResult.dispersed`. */
  private readonly drawn: [key: string, place: number][];

  constructor(
    private readonly scenario: Scenario,
    changes: Overrides,
  ) {
    this.tally = emptyTallyOf(scenario);
    this.changes = checkedChanges(scenario, changes);
    this.laws = this.lawsOf(scenario);
    this.drawn = dispersedKeys(scenario)
      .map((key, place): [string, number] => [key, place])
      .filter(([key]) => WHAT_IF_KEYS.includes(key) || key === 'simulation.timeStep');
  }

  /** A run's own weight leads to the stated rates, even from raised ones, and the ratio leads on from there. */
  add(run: RunResult): void {
    const laws =
      this.drawn.length === 0
        ? this.laws
        : this.lawsOf(
            withValues(
              this.scenario,
              this.drawn.map(([key, place]) => [key, run.dispersed[place]]),
            ),
          );
    const { cause, missionTime, exposure, faults, rotorLoss } = run;
    const weight =
      run.weight === 0 ? 0 : Math.min(HEAVIEST_WEIGHT, run.weight * likelihoodRatio(run, ...laws));
    const sums = addEnding(this.tally, { cause, missionTime, exposure, faults, rotorLoss, weight });
    addHazards(sums.hazards, hazardsOf(run, this.scenario), weight);
    addJudgements(this.tally.judged, run, weight);
  }

  result(): WhatIf {
    const { tally, changes } = this;
    const { success, failure, causes, rotorLossWhileCarrying, hazards, requirements } =
      summariseOutcomes(tally);
    const all = runsIn(tally, 'all');
    const warnings =
      tally.runs === 0
        ? ['The batch has no runs yet.']
        : [
            ...FAULTS.flatMap((fault) => this.objection(fault) ?? []),
            ...(weightingOf(tally)?.warnings ?? []),
          ];
    return {
      changes,
      runs: tally.runs,
      effectiveRuns: effectiveCount(all),
      meanWeight: tally.runs > 0 ? all[1] / tally.runs : 0,
      supported: warnings.length === 0,
      warnings,
      success,
      failure,
      causes,
      rotorLossWhileCarrying,
      hazards,
      requirements,
      missionTime: meanMissionTime(tally),
    };
  }

  private lawsOf(scenario: Scenario): [FaultLaws, FaultLaws] {
    return [faultLaws(scenario), faultLaws(withValues(scenario, Object.entries(this.changes)))];
  }

  /** Why the runs cannot speak for this fault's new rate, whatever their weights look like. */
  private objection(fault: Fault): string | null {
    const ofFault = (key: string): boolean => key.startsWith(`faults.${fault}.`);
    if (!Object.keys(this.changes).some(ofFault)) return null;
    if (this.drawn.some(([key]) => ofFault(key))) {
      return `The ${fault} fault rate was drawn anew for each run, so a run that drew a low rate can outweigh the rest, and the intervals may be too narrow.`;
    }
    const [stated, wanted] = this.laws.map((laws) => laws[fault]);
    if (wanted === stated) return null;
    if (stated === 0) return `The batch was flown without ${fault} faults, so it cannot show what one does.`;
    if (stated === Infinity)
      return `The ${fault} fault was certain in this batch, so it holds no flight that escaped one.`;
    const [struck] = runsWithFault(this.tally, fault);
    // Lowering a rate only lightens the runs with the fault, and the intervals allow for there being few.
    if (wanted > stated && struck < RUNS_TO_KNOW_A_WEIGHT) {
      return `The ${fault} fault struck in ${struck} of the runs, and at least ${RUNS_TO_KNOW_A_WEIGHT} are needed to say what a higher rate would do.`;
    }
    return null;
  }
}

type Chances = Omit<OutcomeSummary, 'weighting'>;

export interface WhatIfRow {
  label: string;
  measure: Measure;
  before: Proportion;
  after: Proportion;
}

/** Success, then each cause that the batch holds, the likeliest first, then each hazard and requirement: as stated, and at the new rates. */
export function whatIfRows(stated: Chances, answer: Chances): WhatIfRow[] {
  const row = (
    measure: Measure,
    pick: (of: Chances) => Proportion,
    label = measureLabel(measure),
  ): WhatIfRow => ({
    label,
    measure,
    before: pick(stated),
    after: pick(answer),
  });
  const causes = rankedCauses(stated.causes).flatMap((cause) => [
    row(cause, (of) => of.causes[cause]),
    ...(cause === 'actuator-fault'
      ? [row(cause, (of) => of.rotorLossWhileCarrying, '… of which while carrying')]
      : []),
  ]);
  const hazards = HAZARDS.map((hazard) =>
    row(hazard, (of) => of.hazards[hazard], `Hazard: ${measureLabel(hazard).toLowerCase()}`),
  );
  // A kept answer may be from before the batch was last assessed.
  const requirements = Object.entries(stated.requirements)
    .filter(([name, { formula }]) => answer.requirements?.[name]?.formula === formula)
    .map(([name]) => row(name, (of) => of.requirements[name].holds, `Holds: ${name}`));
  return [
    row('success', (of) => of.success),
    ...[...causes, ...hazards].filter(({ before }) => before.count > 0),
    ...requirements,
  ];
}
