import { backedUp, backUp } from './backup';
import type { Problem } from './problem';

/** The relative step by which an upper candidate overshoots, and below which a lower bound has converged. */
const MARGIN = 1e-13;

/**
 * Gauss–Seidel iteration from below on one component. The lower bounds are true at every sweep. The upper
 * candidates overshoot a little whenever they rise; once a whole sweep raises none, no backup exceeds
 * them, which proves that they lie above the fixed point. Returns whether that happened in time.
 */
export function iterateValues(problem: Problem, states: Int32Array, sweepLimit: number): boolean {
  const { lower, upper, choice, maximise } = problem;
  for (const state of states) upper[state] = lower[state];
  const ceiling = problem.rewards ? Infinity : 1;

  for (let sweep = 0; sweep < sweepLimit; sweep++) {
    let moving = false;
    for (let i = 0; i < states.length; i++) {
      // Sweeping to and fro carries a value along a path at once, whichever way the path is listed.
      const state = states[sweep % 2 === 0 ? i : states.length - 1 - i];
      backUp(problem, state, state);
      if (!maximise || backedUp.lower > lower[state]) choice[state] = backedUp.choice;
      if (backedUp.lower > lower[state]) {
        moving ||= backedUp.lower > lower[state] * (1 + MARGIN);
        lower[state] = backedUp.lower;
      }
      if (backedUp.upper > upper[state] && upper[state] < ceiling) {
        moving = true;
        upper[state] = Math.min(ceiling, backedUp.upper * (1 + MARGIN));
      }
    }
    if (!moving) return true;
  }
  for (const state of states) upper[state] = ceiling;
  return false;
}
