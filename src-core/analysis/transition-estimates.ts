import type { Mode } from '../guidance/modes';
import { type Reason, type Transition, TRANSITIONS } from '../guidance/transitions';
import { shareEstimator } from './estimates';
import type { Interval } from './intervals';
import type { Fault, OutcomeFilter } from './outcomes';
import { type Mass, sumMasses } from './sums';
import { selectOutcomes, type Tally } from './tally';

interface ExitShare {
  from: Mode;
  to: Mode;
  count: number;
  /** How often `from` was left. With 0 the probability is unknown: it reads 0, in [0, 1]. */
  exits: number;
  probability: number;
  interval: Interval;
}

export interface TransitionEstimate extends ExitShare {
  /** Its place in TRANSITIONS. */
  id: number;
  reason: Reason;
  /** Runs that took it at least once. */
  runs: number;
}

/** Every transition from one mode to another, whatever the reason. */
export interface EdgeEstimate extends ExitShare {
  transitions: TransitionEstimate[];
}

const FAULT_BEHIND: Partial<Record<Reason, Fault>> = {
  'actuator-fault': 'actuator',
  'system-fault': 'system',
  'target-dropped': 'grasper',
  'dropped-early': 'grasper',
  'last-dropped-early': 'grasper',
};

/** Every pair of modes that the state machine joins, taken or not. */
export function edgeEstimates(tally: Tally, filter: OutcomeFilter = 'all'): EdgeEstimate[] {
  const share = shareEstimator(tally);
  const outcomes = selectOutcomes(tally, filter);
  const masses = TRANSITIONS.map(({ id }) => sumMasses(outcomes.map((sums) => sums.transitions[id])));
  const massOf = (group: Transition[]): Mass => sumMasses(group.map(({ id }) => masses[id]));

  const shareOf = (group: Transition[]): ExitShare => {
    const { from, to, reason } = group[0];
    const others = TRANSITIONS.filter((other) => other.from === from && !group.includes(other));
    const needs = group.length === 1 ? FAULT_BEHIND[reason] : undefined;
    const { count, total, rate, interval } = share(massOf(group), massOf(others), needs);
    return { from, to, count, exits: total, probability: rate, interval };
  };

  return TRANSITIONS.flatMap((first) => {
    const group = TRANSITIONS.filter(({ from, to }) => from === first.from && to === first.to);
    if (group[0] !== first) return [];
    const transitions = group.map((one) => ({
      id: one.id,
      ...shareOf([one]),
      reason: one.reason,
      runs: outcomes.reduce((sum, sums) => sum + sums.runsByTransition[one.id], 0),
    }));
    return { ...shareOf(group), transitions };
  });
}
