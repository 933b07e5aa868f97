import type { SparseModel, StateSet } from '../solver/sparse-model';

export interface Variable {
  name: string;
  /** Per state; whole numbers, or 0 and 1 for a Boolean. */
  values: ArrayLike<number>;
  boolean?: boolean;
}

export interface RewardStructure {
  /** May be empty. */
  name: string;
  /** The state's reward plus the mean reward of the choice's transitions. */
  perChoice: Float64Array;
  /** Set if the files leave the rewards open to two readings. It stops only a query that needs them. */
  ambiguity?: Error;
}

/** What a set of PRISM's explicit files holds. */
export interface ExplicitModel {
  model: SparseModel;
  labels: ReadonlyMap<string, StateSet>;
  variables?: readonly Variable[];
  rewards: readonly RewardStructure[];
  /** How many choices have probabilities that only roughly sum to 1, if any do. */
  rescaled?: number;
}
