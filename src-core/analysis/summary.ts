import { MODES } from '../guidance/modes';
import type { Cause } from '../mission/causes';
import { estimate, meanMissionTime, type Weighting, weightingOf } from './estimates';
import type { Mean, Proportion } from './intervals';
import { byCause, type OutcomeFilter } from './outcomes';
import type { Tally } from './tally';
import { edgeEstimates, type TransitionEstimate } from './transition-estimates';

/** The chances of each way to end, always over all runs. */
export interface OutcomeSummary {
  success: Proportion;
  failure: Proportion;
  /** Every cause, seen or not. */
  causes: Record<Cause, Proportion>;
  rotorLossWhileCarrying: Proportion;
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
}

export function summariseOutcomes(tally: Tally): OutcomeSummary {
  return {
    success: estimate(tally, 'success'),
    failure: estimate(tally, 'failure'),
    causes: byCause((cause) => estimate(tally, cause)),
    rotorLossWhileCarrying: estimate(tally, 'rotor-loss-while-carrying'),
    weighting: weightingOf(tally),
  };
}

/** The filter narrows the mission time and the transitions. */
export function summarise(tally: Tally, filter: OutcomeFilter = 'all'): Summary {
  return {
    runs: tally.runs,
    ...summariseOutcomes(tally),
    missionTime: meanMissionTime(tally, filter),
    transitions: edgeEstimates(tally, filter)
      .flatMap((edge) => edge.transitions)
      .filter(({ count }) => count > 0)
      .sort((a, b) => MODES.indexOf(a.from) - MODES.indexOf(b.from) || a.id - b.id),
  };
}
