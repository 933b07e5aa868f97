import { predecessorsOf, routesTo } from './backward-search';
import { settleInOrder, stronglyConnected } from './components';
import { endComponents } from './end-components';
import { settleExactValues } from './exact-values';
import { NO_CHOICE, type Problem } from './problem';
import { copyBack, cutOut } from './subproblem';
import { tighten } from './tighten';

/** Settles a set of open states all of whose other successors are settled. */
export function settleCycles(problem: Problem, states: Int32Array): void {
  const part = cutOut(problem, states);
  settleWithEndComponents(part, states.length);
  states.forEach((state, position) => copyBack(part, position, problem, state));
}

/** An end component's states share one value, so each is solved as one state with all their choices. */
function settleWithEndComponents(problem: Problem, openCount: number): void {
  const { graph, rewards, maximise, open } = problem;
  const predecessors = predecessorsOf(graph);
  // Moving about inside must cost a minimiser nothing. To a maximiser of reward, staying is worth Infinity.
  const internal = new Uint8Array(predecessors.owner.length).map((_, c) => Number(maximise || !rewards?.[c]));
  const groups = endComponents(predecessors, open, internal).filter((group) => group.length > 1);
  if (groups.length === 0) {
    settleExactValues(problem, predecessors);
    settleNumerically(problem);
    return;
  }

  const states = groups.flatMap((group) => [...group]);
  const groupAt = groups.flatMap((group, k) => Array<number>(group.length).fill(k));
  const grouped = new Set(states);
  for (let state = 0, k = groups.length; state < openCount; state++) {
    if (grouped.has(state)) continue;
    states.push(state);
    groupAt.push(k++);
  }
  const merged = cutOut(problem, states, (position) => groupAt[position]);
  settleExactValues(merged, predecessorsOf(merged.graph));
  settleNumerically(merged);
  states.forEach((state, position) => copyBack(merged, groupAt[position], problem, state));

  // One member owns the choice made for the whole. The others make their way to it.
  const owners = groups.map((group) => predecessors.owner[problem.choice[group[0]]]);
  routesTo(predecessors, owners, internal).forEach((choice, state) => {
    if (choice !== NO_CHOICE) problem.choice[state] = choice;
  });
}

function settleNumerically(problem: Problem): void {
  if (!problem.open.includes(1)) return;
  settleInOrder(problem, stronglyConnected(problem.graph, problem.open), (states) => {
    tighten(problem, states);
    for (const state of states) problem.open[state] = 0;
  });
}
