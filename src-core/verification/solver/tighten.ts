import { DOUBLES, wideFloats } from './arithmetic';
import { iteratePolicies } from './policy-iteration';
import type { Problem } from './problem';
import { iterateValues } from './value-iteration';

/** Enough for a cycle that is soon left. */
const FIRST_SWEEPS = 100;
const GROWTH = 6;
/** The last turn is the first to pass both: sweeps, and transitions visited. It takes a minute or more. */
const LAST_TURN = { sweeps: 2000, visits: 2e9 };
/** Elimination works on maps, where an operation takes about as long as this many visits. */
const VISITS_PER_OPERATION = 20;
const FEWEST_OPERATIONS = 1e6;
/** A component with more transitions would not fit in memory as maps. */
const LARGEST_FOR_ELIMINATION = 2e6;
const WIDE_PRECISIONS = [256, 1024, 4096];

/**
 * Narrows the bounds of one strongly connected component. Value iteration suits one that mixes quickly and
 * policy iteration one that is sparse. Neither is known beforehand, so they take ever longer turns. If both
 * fail, the bounds are left true but wide.
 */
export function tighten(problem: Problem, states: Int32Array): void {
  const { graph, choice } = problem;
  const firstPolicy = states.map((state) => choice[state]);
  const firstTransition = (state: number): number => graph.transitionStart[graph.choiceStart[state]];
  const transitions = states.reduce((sum, s) => sum + firstTransition(s + 1) - firstTransition(s), 0);

  for (let sweeps = FIRST_SWEEPS; !iterateValues(problem, states, sweeps); sweeps *= GROWTH) {
    const visits = sweeps * transitions;
    if (transitions <= LARGEST_FOR_ELIMINATION) {
      const work = Math.max(FEWEST_OPERATIONS, visits / VISITS_PER_OPERATION);
      let outcome = iteratePolicies(problem, states, firstPolicy, DOUBLES, work);
      for (const bits of WIDE_PRECISIONS) {
        if (outcome === 'imprecise')
          outcome = iteratePolicies(problem, states, firstPolicy, wideFloats(bits), work);
      }
      if (outcome !== 'unfinished') return;
    }
    if (sweeps > LAST_TURN.sweeps && visits > LAST_TURN.visits) return;
  }
}
