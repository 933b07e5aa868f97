import { settleByBackup } from './backup';
import type { Problem } from './problem';
import type { Graph, StateSet } from './sparse-model';

/** Strongly connected components, each listed after all those that it can reach. */
export interface Components {
  readonly count: number;
  /** Component k holds `states[start[k]]` up to, but not including, `states[start[k + 1]]`. */
  readonly start: Int32Array;
  readonly states: Int32Array;
}

const FINISHED = 0x7fffffff;

/** Tarjan's algorithm on its own stack, over the states in `within` and the choices in `allowed`. */
export function stronglyConnected(graph: Graph, within?: StateSet, allowed?: Uint8Array): Components {
  const { stateCount, choiceStart, transitionStart, target } = graph;
  const visitNumber = new Int32Array(stateCount);
  const lowLink = new Int32Array(stateCount);
  const nextChoice = choiceStart.slice();
  const nextTransition = new Int32Array(stateCount);
  const path = new Int32Array(stateCount);
  const pending = new Int32Array(stateCount);
  const states = new Int32Array(stateCount);
  const start = new Int32Array(stateCount + 1);
  let visits = 0;
  let pendingCount = 0;
  let listed = 0;
  let count = 0;

  for (let root = 0; root < stateCount; root++) {
    if (visitNumber[root] !== 0 || within?.[root] === 0) continue;
    path[0] = root;
    for (let depth = 0; depth >= 0;) {
      const state = path[depth];
      if (visitNumber[state] === 0) {
        visitNumber[state] = lowLink[state] = ++visits;
        nextTransition[state] = transitionStart[choiceStart[state]];
        pending[pendingCount++] = state;
      }

      const end = transitionStart[choiceStart[state + 1]];
      let t = nextTransition[state];
      for (; t < end; t++) {
        if (allowed) {
          while (transitionStart[nextChoice[state] + 1] <= t) nextChoice[state]++;
          if (allowed[nextChoice[state]] === 0) continue;
        }
        const seen = visitNumber[target[t]];
        if (seen === 0 && within?.[target[t]] !== 0) break;
        if (seen !== 0 && seen < lowLink[state]) lowLink[state] = seen;
      }
      if (t < end) {
        nextTransition[state] = t + 1;
        path[++depth] = target[t];
        continue;
      }

      depth--;
      if (lowLink[state] < visitNumber[state]) {
        lowLink[path[depth]] = Math.min(lowLink[path[depth]], lowLink[state]);
        continue;
      }
      while (visitNumber[state] !== FINISHED) {
        const member = pending[--pendingCount];
        visitNumber[member] = FINISHED;
        states[listed++] = member;
      }
      start[++count] = listed;
    }
  }
  return { count, start, states };
}

export function membersOf({ start, states }: Components, component: number): Int32Array {
  return states.subarray(start[component], start[component + 1]);
}

/** Settles every open state, successors first. A component of one state takes one backup. */
export function settleInOrder(
  problem: Problem,
  components: Components,
  settleCycle: (openStates: Int32Array) => void,
): void {
  const { count, start, states } = components;
  const { open } = problem;
  for (let component = 0; component < count; component++) {
    const first = start[component];
    if (start[component + 1] === first + 1) {
      if (open[states[first]]) settleByBackup(problem, states[first]);
      continue;
    }
    const members = membersOf(components, component).filter((state) => open[state]);
    if (members.length === 1) settleByBackup(problem, members[0]);
    else if (members.length > 1) settleCycle(members);
  }
}
