import { type Components, settleInOrder, stronglyConnected } from './components';
import { settleCycles } from './cycles';
import { type Answer, answerAt } from './precision';
import { type Bounds, NO_CHOICE, type Problem } from './problem';
import type { SparseModel, StateSet } from './sparse-model';

export type Direction = 'min' | 'max';

export interface PathQuery {
  direction: Direction;
  goal: StateSet;
  /** A path fails if it leaves these states before it reaches the goal. All states, if not given. */
  through?: StateSet;
  /** Whether a path also succeeds by staying in `through` for ever. */
  weak?: boolean;
}

export interface RewardQuery {
  direction: Direction;
  goal: StateSet;
  /** Per choice, finite and not negative. The model's own, if not given. */
  rewards?: Float64Array;
}

/** The answer for the initial state, and true bounds for every state. */
export interface Solution extends Answer, Bounds {
  /** Per state, the model's number for a choice of an optimal strategy; NO_CHOICE where the path has ended. */
  readonly choice: Int32Array;
}

/** The least or greatest probability, over all strategies, of reaching the goal. */
export function reachProbability(model: SparseModel, query: PathQuery): Solution {
  return solutionOf(model, solveProblem(pathProblem(model, query)));
}

/** The reward expected before the goal. As in PRISM, a strategy that may miss the goal earns Infinity. */
export function expectedReward(model: SparseModel, query: RewardQuery): Solution {
  return solutionOf(model, solveProblem(rewardProblem(model, query)));
}

/** Open states start at what a path is worth if it stays among them, ready for a bound on the steps. */
export function pathProblem(model: SparseModel, { direction, goal, through, weak }: PathQuery): Problem {
  const problem = openProblem(model, direction, null, weak ? 1 : 0);
  for (let state = 0; state < model.stateCount; state++) {
    if (goal[state] || through?.[state] === 0) problem.open[state] = 0;
    if (goal[state] || (weak && problem.open[state])) problem.lower[state] = problem.upper[state] = 1;
  }
  return problem;
}

export function rewardProblem(model: SparseModel, { direction, goal, rewards }: RewardQuery): Problem {
  const problem = openProblem(model, direction, rewards ?? model.reward, Infinity);
  for (let state = 0; state < model.stateCount; state++) if (goal[state]) problem.open[state] = 0;
  return problem;
}

const knownComponents = new WeakMap<Problem['graph'], Components>();

/** Settles every state of the problem, in place. */
export function solveProblem(problem: Problem): Problem {
  const components = knownComponents.get(problem.graph) ?? stronglyConnected(problem.graph);
  knownComponents.set(problem.graph, components);
  settleInOrder(problem, components, (states) => settleCycles(problem, states));
  return problem;
}

function openProblem(
  graph: SparseModel,
  direction: Direction,
  rewards: Float64Array | null,
  stayValue: number,
): Problem {
  return {
    graph,
    rewards,
    maximise: direction === 'max',
    stayValue,
    lower: new Float64Array(graph.stateCount),
    upper: new Float64Array(graph.stateCount),
    open: new Uint8Array(graph.stateCount).fill(1),
    choice: new Int32Array(graph.stateCount).fill(NO_CHOICE),
  };
}

function solutionOf({ initialState }: SparseModel, problem: Problem): Solution {
  const { lower, upper, choice } = problem;
  return { ...answerAt(problem, initialState), lower, upper, choice };
}
