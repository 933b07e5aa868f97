import type { Bounds, Problem } from './problem';
import { everySuccessor, type Graph } from './sparse-model';

/** Below this, products lose relative precision, so a sum is only known to be tiny. */
export const SMALLEST_TRUSTED = 1e-300;

/** Pass as the state to skip when self-loops must count as steps. */
export const KEEP_SELF_LOOPS = -1;

/**
 * Bounds the relative error of one choice's value. With u = EPSILON / 2 and n transitions, the sums,
 * products and quotient cost (2n + 6)u, and reading probabilities and rewards from decimals (2n + 21)u.
 * Nothing is subtracted, so no error is amplified.
 */
export function roundingAllowance({ transitionStart }: Graph, choice: number): number {
  return (2 * (transitionStart[choice + 1] - transitionStart[choice]) + 16) * Number.EPSILON;
}

/** What the latest `backUp` found. Shared, so that the innermost loop allocates nothing. */
export const backedUp = { lower: 0.5, upper: 0.5, choice: 0 };

/**
 * One Bellman backup of a state from its successors' bounds, rounded outward. Transitions to `skipped`,
 * normally the state itself, are divided out, which solves a self-loop exactly.
 */
export function backUp(problem: Problem, state: number, skipped: number): void {
  const { graph, rewards, maximise, lower, upper } = problem;
  const { choiceStart, transitionStart, target, probability } = graph;
  let bestLower = maximise ? -1 : Infinity;
  let bestUpper = bestLower;
  let bestChoice = choiceStart[state];

  for (let choice = bestChoice; choice < choiceStart[state + 1]; choice++) {
    let low = 0;
    let high = 0;
    let leaving = 0;
    let staying = 0;
    let least = Infinity;
    let most = 0;
    for (let t = transitionStart[choice], end = transitionStart[choice + 1]; t < end; t++) {
      const next = target[t];
      const p = probability[t];
      if (next === skipped) {
        staying += p;
        continue;
      }
      leaving += p;
      low += p * lower[next];
      high += p * upper[next];
      if (lower[next] < least) least = lower[next];
      if (upper[next] > most) most = upper[next];
    }

    if (leaving === 0) {
      low = high = problem.stayValue;
    } else {
      const reward = rewards === null ? 0 : rewards[choice];
      const allowance = roundingAllowance(graph, choice);
      low += reward * (leaving + staying);
      high += reward * (leaving + staying);
      low = low < SMALLEST_TRUSTED ? 0 : (low / leaving) * (1 - allowance);
      high = ((high < SMALLEST_TRUSTED ? SMALLEST_TRUSTED : high) / leaving) * (1 + allowance);
      if (low === Infinity && overflowed(graph, problem, choice)) low = 0;
      // A mean lies among its terms. This keeps 0 and 1 exact.
      if (low < least) low = least;
      if (high > most && reward === 0) high = most;
    }

    // The choice follows the bound that it attains: the lower when maximising, the upper when minimising.
    if (maximise) {
      if (low > bestLower || (low === bestLower && high > bestUpper)) bestChoice = choice;
      if (low > bestLower) bestLower = low;
      if (high > bestUpper) bestUpper = high;
    } else {
      if (high < bestUpper || (high === bestUpper && low < bestLower)) bestChoice = choice;
      if (low < bestLower) bestLower = low;
      if (high < bestUpper) bestUpper = high;
    }
  }
  backedUp.lower = bestLower;
  backedUp.upper = bestUpper;
  backedUp.choice = bestChoice;
}

function overflowed(graph: Graph, { lower }: Bounds, choice: number): boolean {
  return everySuccessor(graph, choice, (next) => lower[next] < Infinity);
}

/** Solves a state whose successors, itself apart, are all settled. */
export function settleByBackup(problem: Problem, state: number): void {
  backUp(problem, state, state);
  problem.lower[state] = backedUp.lower;
  problem.upper[state] = backedUp.upper;
  problem.choice[state] = backedUp.choice;
  problem.open[state] = 0;
}
