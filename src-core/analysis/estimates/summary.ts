import type { Cause } from '../../logic/causes';
import { causesOf, type Reason } from '../../logic/machine';
import {
  estimate,
  type HazardEstimate,
  hazardEstimate,
  meanMissionTime,
  shareOfRuns,
  type Weighting,
  weightingOf,
} from './estimates';
import { type Descents, descentsOf } from '../hazards/descents';
import { byHazard, type Hazard } from '../hazards/hazards';
import { type RequirementSummaries, summariseRequirements } from '../requirements/verdicts';
import type { Mean, Proportion } from '../statistics/intervals';
import { byCause, type OutcomeFilter } from '../tallies/outcomes';
import type { Tally } from '../tallies/tally';
import { edgeEstimates, type TransitionEstimate } from './transition-estimates';

/** The chances of each way to end, always over all runs. */
export interface OutcomeSummary {
  success: Proportion;
  failure: Proportion;
  /** Every cause, seen or not. */
  causes: Record<Cause, Proportion>;
  rotorLossWhileCarrying: Proportion;
  hazards: Record<Hazard, HazardEstimate>;
  requirements: RequirementSummaries;
  /** Null unless the runs are weighted. */
  weighting: Weighting | null;
}

/** A batch's statistics. */
export interface Summary extends OutcomeSummary {
  runs: number;
  /** s */
  missionTime: Mean;
  /** Those that were taken, in the order of the modes. */
  transitions: TransitionEstimate[];
  /** The share of runs in which each acted. */
  failsafes: Record<Reason, Proportion>;
  afterRotorLoss: Descents;
}

export function summariseOutcomes(tally: Tally): OutcomeSummary {
  return {
    success: estimate(tally, 'success'),
    failure: estimate(tally, 'failure'),
    causes: byCause(causesOf(tally.machine), (cause) => estimate(tally, cause)),
    rotorLossWhileCarrying: estimate(tally, 'rotor-loss-while-carrying'),
    hazards: byHazard((hazard) => hazardEstimate(tally, hazard)),
    requirements: summariseRequirements(tally),
    weighting: weightingOf(tally),
  };
}

/** The filter narrows the mission time, the transitions and the failsafes. */
export function summarise(tally: Tally, filter: OutcomeFilter = 'all'): Summary {
  const { modeNumbers, failsafes } = tally.machine;
  return {
    runs: tally.runs,
    ...summariseOutcomes(tally),
    missionTime: meanMissionTime(tally, filter),
    transitions: edgeEstimates(tally, filter)
      .flatMap((edge) => edge.transitions)
      .filter(({ count }) => count > 0)
      .sort((a, b) => modeNumbers[a.from] - modeNumbers[b.from] || a.id - b.id),
    failsafes: Object.fromEntries(
      failsafes.map((name, i) => [name, shareOfRuns(tally, filter, (sums) => sums.failsafes[i])]),
    ),
    afterRotorLoss: descentsOf(tally),
  };
}
