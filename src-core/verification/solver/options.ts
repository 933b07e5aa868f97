import type { Arithmetic } from './arithmetic';
import type { Problem } from './problem';
import { everySuccessor } from './sparse-model';

export type Side = 'lower' | 'upper';

/** A choice as its component sees it: worth (gain + Σ weight · value) / leaving, with its self-loop left out. */
export interface Option<N> {
  readonly choice: number;
  /** To other states of the component, by their position in it. */
  readonly moves: [position: number, weight: N][];
  /** The weight of the transitions out of the component, and of those and the moves together. */
  readonly exit: N;
  readonly leaving: N;
  /** The reward and what the exits are worth, by their lower and their upper bounds. */
  readonly gain: Record<Side, N>;
  /** A factor above 1 that covers the rounding in the option's worth. */
  readonly rounding: N;
}

/**
 * Per state, the choices that could be best. A pure self-loop or a risk of infinite reward cannot be: had it
 * suited the optimiser, the graph analysis would have settled the state.
 */
export function optionsOf<N>(problem: Problem, states: Int32Array, arithmetic: Arithmetic<N>): Option<N>[][] {
  const { graph, rewards, lower, upper } = problem;
  const { add, multiply, from, unit } = arithmetic;
  const positions = new Map([...states].map((state, position) => [state, position]));
  const zero = from(0);

  function optionOf(state: number, choice: number): Option<N> {
    const [first, end] = [graph.transitionStart[choice], graph.transitionStart[choice + 1]];
    const reward = from(rewards?.[choice] ?? 0);
    const moves: Option<N>['moves'] = [];
    const gain = { lower: zero, upper: zero };
    let [exit, leaving] = [zero, zero];
    for (let t = first; t < end; t++) {
      const next = graph.target[t];
      const weight = from(graph.probability[t]);
      const position = positions.get(next);
      const beyond = position === undefined;
      gain.lower = add(gain.lower, multiply(weight, beyond ? add(reward, from(lower[next])) : reward));
      gain.upper = add(gain.upper, multiply(weight, beyond ? add(reward, from(upper[next])) : reward));
      if (next === state) continue;
      leaving = add(leaving, weight);
      if (beyond) exit = add(exit, weight);
      else moves.push([position, weight]);
    }
    const rounding = add(from(1), multiply(unit, from(3 * (end - first) + 8)));
    return { choice, moves, exit, leaving, gain, rounding };
  }

  return [...states].map((state) => {
    const options: Option<N>[] = [];
    for (let choice = graph.choiceStart[state]; choice < graph.choiceStart[state + 1]; choice++) {
      if (everySuccessor(graph, choice, (next) => next === state)) continue;
      if (everySuccessor(graph, choice, (next) => lower[next] < Infinity))
        options.push(optionOf(state, choice));
    }
    return options;
  });
}

/** What an option is worth given the component's values, rounded away from the truth toward `side`. */
export function worth<N>(option: Option<N>, values: N[], side: Side, arithmetic: Arithmetic<N>): N {
  const { add, multiply, divide } = arithmetic;
  let sum = option.gain[side];
  for (const [position, weight] of option.moves) sum = add(sum, multiply(weight, values[position]));
  return (side === 'upper' ? multiply : divide)(divide(sum, option.leaving), option.rounding);
}
