import { NO_CHOICE, type Problem } from './problem';

export interface Subproblem extends Problem {
  /** Per choice, its number in the problem that this one was cut from. */
  readonly origin: Int32Array;
}

/**
 * Cuts some open states out of a problem. `states[i]` becomes part of state `groupOf(i)`, which has the
 * choices of all its members; groups are numbered from 0 and their members listed together. The settled
 * states that they lead to come after the groups, without choices.
 */
export function cutOut(
  problem: Problem,
  states: Int32Array | number[],
  groupOf: (position: number) => number = (position) => position,
): Subproblem {
  const { graph, rewards, maximise, stayValue } = problem;
  const groupCount = groupOf(states.length - 1) + 1;
  const renumbered = new Map<number, number>();
  let choiceCount = 0;
  let transitionCount = 0;
  states.forEach((state, position) => {
    renumbered.set(state, groupOf(position));
    const [first, end] = [graph.choiceStart[state], graph.choiceStart[state + 1]];
    choiceCount += end - first;
    transitionCount += graph.transitionStart[end] - graph.transitionStart[first];
  });

  const origin = new Int32Array(choiceCount);
  const transitionStart = new Int32Array(choiceCount + 1);
  const target = new Int32Array(transitionCount);
  const probability = new Float64Array(transitionCount);
  const choiceStart = [0];
  const exits: number[] = [];
  let choices = 0;
  let transitions = 0;
  states.forEach((state, position) => {
    for (let choice = graph.choiceStart[state]; choice < graph.choiceStart[state + 1]; choice++) {
      for (let t = graph.transitionStart[choice]; t < graph.transitionStart[choice + 1]; t++) {
        let next = renumbered.get(graph.target[t]);
        if (next === undefined) {
          next = groupCount + exits.length;
          renumbered.set(graph.target[t], next);
          exits.push(graph.target[t]);
        }
        target[transitions] = next;
        probability[transitions++] = graph.probability[t];
      }
      origin[choices] = choice;
      transitionStart[++choices] = transitions;
    }
    choiceStart[groupOf(position) + 1] = choices;
  });

  const stateCount = groupCount + exits.length;
  const lower = new Float64Array(stateCount);
  const upper = new Float64Array(stateCount);
  exits.forEach((exit, i) => {
    choiceStart.push(choices);
    lower[groupCount + i] = problem.lower[exit];
    upper[groupCount + i] = problem.upper[exit];
  });
  return {
    graph: { stateCount, choiceStart: new Int32Array(choiceStart), transitionStart, target, probability },
    rewards: rewards && new Float64Array(choiceCount).map((_, choice) => rewards[origin[choice]]),
    maximise,
    stayValue,
    lower,
    upper,
    open: new Uint8Array(stateCount).fill(1, 0, groupCount),
    choice: new Int32Array(stateCount).fill(NO_CHOICE),
    origin,
  };
}

/** Settles a state with what was found for the state of the subproblem that stood for it. */
export function copyBack(part: Subproblem, group: number, problem: Problem, state: number): void {
  problem.lower[state] = part.lower[group];
  problem.upper[state] = part.upper[group];
  problem.choice[state] = part.origin[part.choice[group]];
  problem.open[state] = 0;
}
