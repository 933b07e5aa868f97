import { NO_CHOICE } from './problem';
import type { Graph, StateSet } from './sparse-model';

/** The choices that lead into each state, in compressed rows, and the state that owns each choice. */
export interface Predecessors {
  readonly graph: Graph;
  readonly start: Int32Array;
  readonly choices: Int32Array;
  readonly owner: Int32Array;
}

export function predecessorsOf(graph: Graph): Predecessors {
  const { stateCount, choiceStart, transitionStart, target } = graph;
  const start = new Int32Array(stateCount + 1);
  for (const next of target) start[next]++;
  for (let state = 1; state <= stateCount; state++) start[state] += start[state - 1];
  const choices = new Int32Array(target.length);
  const owner = new Int32Array(choiceStart[stateCount]);
  for (let state = 0; state < stateCount; state++) {
    for (let choice = choiceStart[state]; choice < choiceStart[state + 1]; choice++) {
      owner[choice] = state;
      for (let t = transitionStart[choice]; t < transitionStart[choice + 1]; t++) {
        choices[--start[target[t]]] = choice;
      }
    }
  }
  return { graph, start, choices, owner };
}

/** Per state, an allowed choice that may bring it nearer to `goals`; NO_CHOICE at a goal or if none does. */
export function routesTo(predecessors: Predecessors, goals: number[], allowed: Uint8Array): Int32Array {
  const { graph, start, choices, owner } = predecessors;
  const route = new Int32Array(graph.stateCount).fill(NO_CHOICE);
  const reached = new Uint8Array(graph.stateCount);
  for (const goal of goals) reached[goal] = 1;
  const queue = [...goals];
  for (const state of queue) {
    for (let i = start[state]; i < start[state + 1]; i++) {
      const choice = choices[i];
      if (!allowed[choice] || reached[owner[choice]]) continue;
      reached[owner[choice]] = 1;
      route[owner[choice]] = choice;
      queue.push(owner[choice]);
    }
  }
  return route;
}

/**
 * Shrinks `inside` and `allowed` in place until the allowed choices are those that stay inside, and every
 * state inside has `some` or `every` choice allowed. A state with no choices stays as it is. Returns, for
 * each state removed, the choice that removed it.
 */
export function confine(
  predecessors: Predecessors,
  inside: StateSet,
  allowed: Uint8Array,
  needed: 'some' | 'every',
): Int32Array {
  const { graph, start, choices, owner } = predecessors;
  const escape = new Int32Array(graph.stateCount).fill(NO_CHOICE);
  const remaining = new Int32Array(graph.stateCount);
  const removed: number[] = [];
  const loseChoice = (choice: number): void => {
    const state = owner[choice];
    if (!inside[state] || (--remaining[state] > 0 && needed === 'some')) return;
    inside[state] = 0;
    escape[state] = choice;
    removed.push(state);
  };

  for (let state = 0; state < graph.stateCount; state++) {
    remaining[state] = graph.choiceStart[state + 1] - graph.choiceStart[state];
    if (!inside[state]) removed.push(state);
  }
  for (let choice = 0; choice < allowed.length; choice++) if (!allowed[choice]) loseChoice(choice);
  for (const state of removed) {
    allowed.fill(0, graph.choiceStart[state], graph.choiceStart[state + 1]);
    for (let i = start[state]; i < start[state + 1]; i++) {
      if (!allowed[choices[i]]) continue;
      allowed[choices[i]] = 0;
      loseChoice(choices[i]);
    }
  }
  return escape;
}
