import { backedUp, backUp, KEEP_SELF_LOOPS } from './backup';
import { PrecisionError } from './precision';
import type { Problem } from './problem';

/** Transitions visited before giving up: a few minutes. */
const WORK = 2e10;

/**
 * Takes `steps` steps back in time from the problem's bounds, which it overwrites. The open states' bounds
 * are what a path is worth if it is there when the steps run out.
 */
export function stepBack(problem: Problem, steps: number): Problem {
  const { graph, open } = problem;
  let now = problem;
  let before: Problem = { ...problem, lower: problem.lower.slice(), upper: problem.upper.slice() };
  for (let step = 0, moving = true; step < steps && moving; step++) {
    if (step * graph.target.length > WORK) {
      throw new PrecisionError(
        `The values were still changing after ${step} of ${steps} steps. Use a smaller bound.`,
      );
    }
    moving = false;
    for (let state = 0; state < graph.stateCount; state++) {
      if (!open[state]) continue;
      backUp(now, state, KEEP_SELF_LOOPS);
      moving ||= backedUp.lower !== now.lower[state] || backedUp.upper !== now.upper[state];
      before.lower[state] = backedUp.lower;
      before.upper[state] = backedUp.upper;
    }
    [now, before] = [before, now];
  }
  return now;
}
