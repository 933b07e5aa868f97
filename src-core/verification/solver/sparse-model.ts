/** States, their choices and the choices' transitions, in compressed rows. */
export interface Graph {
  readonly stateCount: number;
  /** State s has the choices from `choiceStart[s]` up to, but not including, `choiceStart[s + 1]`. */
  readonly choiceStart: Int32Array;
  /** Likewise for the transitions of a choice. */
  readonly transitionStart: Int32Array;
  readonly target: Int32Array;
  /** Positive. The solver divides by each choice's sum, so rounding in the input leaks nothing. */
  readonly probability: Float64Array;
}

/** A DTMC or an MDP. It must not change once solved: the solver keeps its graph analysis. */
export interface SparseModel extends Graph {
  /** Every state has at least one choice; in a DTMC, exactly one. */
  readonly type: 'dtmc' | 'mdp';
  readonly initialState: number;
  /** Per choice, an index into `actionNames`. */
  readonly action: Int32Array;
  /** The first is '', for a choice without a name. */
  readonly actionNames: readonly string[];
  /** Per choice, earned each time that it is taken. Finite and not negative. */
  readonly reward: Float64Array;
}

/** Per state, 1 if it belongs to the set and 0 if not. */
export type StateSet = Uint8Array;

/** How far from 1 the probabilities of a choice may sum. */
export const SUM_TOLERANCE = 1e-9;

export function statesWhere({ stateCount }: Graph, belongs: (state: number) => boolean): StateSet {
  const set = new Uint8Array(stateCount);
  for (let state = 0; state < stateCount; state++) if (belongs(state)) set[state] = 1;
  return set;
}

export function everySuccessor(graph: Graph, choice: number, test: (state: number) => boolean): boolean {
  for (let t = graph.transitionStart[choice]; t < graph.transitionStart[choice + 1]; t++) {
    if (!test(graph.target[t])) return false;
  }
  return true;
}
