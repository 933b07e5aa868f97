import type { Graph, StateSet } from './sparse-model';

export interface Bounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/**
 * The form that every query takes: optimise the rewards collected in open states plus the value of the
 * first settled state reached. A true value of 0, of Infinity or (for a probability) of 1 always has
 * both bounds equal to it, which is how the graph analysis recognises it.
 */
export interface Problem extends Bounds {
  readonly graph: Graph;
  /** Per choice; null for a probability. */
  readonly rewards: Float64Array | null;
  readonly maximise: boolean;
  /** What a path is worth if it never settles: 0 for reachability, 1 for safety, Infinity for a reward. */
  readonly stayValue: number;
  /** The states whose bounds are still to be found. */
  readonly open: StateSet;
  /** Per state, the best choice found, or NO_CHOICE. */
  readonly choice: Int32Array;
}

export const NO_CHOICE = -1;

export function settle(problem: Problem, state: number, value: number, choice: number): void {
  problem.lower[state] = problem.upper[state] = value;
  problem.choice[state] = choice;
  problem.open[state] = 0;
}
