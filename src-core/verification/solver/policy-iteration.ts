import { type Arithmetic, OutOfRange } from './arithmetic';
import { roundingAllowance, SMALLEST_TRUSTED } from './backup';
import { type Budget, eliminate, type Equation, OverBudget, spend } from './elimination';
import { type Option, optionsOf, type Side, worth } from './options';
import type { Problem } from './problem';

/** How far a bound may lie from its policy's value, relative. It leaves room for a long chain of components. */
const TOLERANCE = 1e-9;
/** The slack per step, in units of rounding, that is tried first. */
const FIRST_SLACK = 64;

/**
 * Solves one component however slowly it mixes. `imprecise` asks for a wider arithmetic; `unfinished`, for
 * more `work`. `firstPolicy` holds a choice per state and must leave the component almost surely.
 */
export function iteratePolicies<N>(
  problem: Problem,
  states: Int32Array,
  firstPolicy: Int32Array,
  arithmetic: Arithmetic<N>,
  work: number,
): 'solved' | 'imprecise' | 'unfinished' {
  try {
    const options = optionsOf(problem, states, arithmetic);
    const policy = options.map((own, i) => own.find(({ choice }) => choice === firstPolicy[i]) ?? own[0]);
    const search = new BoundSearch(options, policy, problem.maximise, arithmetic, { work });
    // The bound that must hold for every policy comes first, since finding it finds the best policy.
    const sides: Side[] = problem.maximise ? ['upper', 'lower'] : ['lower', 'upper'];
    const inputError = inputErrorOf(problem, states);
    for (const side of sides) {
      const bounds = search.prove(side);
      states.forEach((state, i) => narrow(problem, state, side, arithmetic.toNumber(bounds[i]), inputError));
    }
    states.forEach((state, i) => (problem.choice[state] = policy[i].choice));
    return 'solved';
  } catch (error) {
    if (error instanceof OutOfRange) return 'imprecise';
    if (error instanceof OverBudget) return 'unfinished';
    throw error;
  }
}

/**
 * How far reading the model's decimals as doubles can move a value, relative. By the matrix-tree theorem a
 * value is a ratio of sums of products with one factor from each state, so the states' errors only add up.
 */
function inputErrorOf({ graph }: Problem, states: Int32Array): number {
  return states.reduce((sum, state) => {
    let largest = 0;
    for (let choice = graph.choiceStart[state]; choice < graph.choiceStart[state + 1]; choice++) {
      largest = Math.max(largest, roundingAllowance(graph, choice));
    }
    return sum + largest;
  }, 0);
}

function narrow({ lower, upper }: Problem, state: number, side: Side, bound: number, error: number): void {
  if (side === 'upper') {
    upper[state] = Math.min(upper[state], Math.max(bound, SMALLEST_TRUSTED) * (1 + error));
  } else if (bound >= SMALLEST_TRUSTED && bound < Infinity) {
    lower[state] = Math.max(lower[state], bound * (1 - error));
  }
}

/**
 * Guesses a bound from a policy's values, then checks it with one outward-rounded backup of every state. The
 * fixed point is unique, so a vector that no backup raises lies above it, and one that none lowers lies
 * below. Only that check is trusted. Where it fails, it names a better choice, or else more slack is needed.
 */
class BoundSearch<N> {
  private solve: ((gains: N[]) => N[]) | null = null;

  constructor(
    private readonly options: Option<N>[][],
    private readonly policy: Option<N>[],
    private readonly maximise: boolean,
    private readonly arithmetic: Arithmetic<N>,
    private readonly budget: Budget,
  ) {}

  prove(side: Side): N[] {
    const { add, subtract, multiply, less, from, unit } = this.arithmetic;
    const beyond = (a: N, b: N): boolean => (side === 'upper' ? less(b, a) : less(a, b));
    const tolerance = from(TOLERANCE);
    const tried = new Set<number>();

    for (let slack = multiply(unit, from(FIRST_SLACK)); less(slack, tolerance);) {
      const solve = (this.solve ??= eliminate(this.equations(), this.arithmetic, this.budget));
      const values = solve(this.policy.map(({ gain }) => gain[side]));
      // The margin is what a path would collect if each step earned `slack` times its state's value.
      const margins = solve(
        this.policy.map(({ leaving }, i) => multiply(multiply(leaving, values[i]), slack)),
      );
      if (margins.some((margin, i) => less(multiply(values[i], tolerance), margin))) break;
      const bounds = values.map((value, i) => (side === 'upper' ? add : subtract)(value, margins[i]));

      let proved = true;
      for (let i = 0; i < bounds.length; i++) {
        const [option, value] = this.best(i, bounds, side);
        if (!beyond(value, bounds[i])) continue;
        proved = false;
        if (beyond(worth(this.policy[i], bounds, side, this.arithmetic), bounds[i])) continue;
        this.policy[i] = option;
        this.solve = null;
      }
      if (proved) return bounds;
      if (this.solve) {
        slack = multiply(slack, from(4));
        continue;
      }
      // Coming back to a policy means that the slack outweighs the differences between policies.
      const hash = this.policy.reduce((sum, { choice }) => (Math.imul(sum, 1_000_003) + choice) | 0, 1);
      if (tried.has(hash)) break;
      tried.add(hash);
    }
    throw new OutOfRange();
  }

  private best(position: number, values: N[], side: Side): [Option<N>, N] {
    const { less, cost } = this.arithmetic;
    return this.options[position]
      .map((option): [Option<N>, N] => {
        spend(this.budget, cost * (option.moves.length + 1));
        return [option, worth(option, values, side, this.arithmetic)];
      })
      .reduce((a, b) => ((this.maximise ? less(a[1], b[1]) : less(b[1], a[1])) ? b : a));
  }

  private equations(): Equation<N>[] {
    return this.policy.map(({ moves, exit }) => {
      const weights = new Map<number, N>();
      for (const [position, weight] of moves) {
        const before = weights.get(position);
        weights.set(position, before === undefined ? weight : this.arithmetic.add(before, weight));
      }
      return { weights, exit };
    });
  }
}
