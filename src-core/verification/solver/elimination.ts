import type { Arithmetic } from './arithmetic';

/** One equation: x · (exit + Σ weights) = gain + Σ weights[j] · x[j], over other states j. */
export interface Equation<N> {
  readonly weights: Map<number, N>;
  exit: N;
}

/** The work left to spend, in operations on doubles. */
export interface Budget {
  work: number;
}

export class OverBudget extends Error {}

/** Keeps the maps of a dense system within a few hundred megabytes. */
const FILL_LIMIT = 4e6;

export function spend(budget: Budget, work: number): void {
  budget.work -= work;
  if (budget.work < 0) throw new OverBudget();
}

/**
 * Eliminates the states one by one, in place, and returns a function from gains to the solution. As in the
 * Grassmann–Taksar–Heyman method, a pivot is the sum of what leaves a state and not one minus what stays,
 * so a chain that is hardly ever left loses no digits.
 */
export function eliminate<N>(
  equations: Equation<N>[],
  { add, multiply, divide, from, cost }: Arithmetic<N>,
  budget: Budget,
): (gains: N[]) => N[] {
  const users = equations.map(() => new Set<number>());
  equations.forEach(({ weights }, state) => weights.forEach((_, next) => users[next].add(state)));
  const steps: { state: number; pivot: N; shares: [user: number, share: N][] }[] = [];
  const zero = from(0);
  let fill = 0;

  function remove(state: number): void {
    const { weights, exit } = equations[state];
    spend(budget, cost * (users[state].size + 1) * (weights.size + 1));
    let pivot = exit;
    for (const [next, weight] of weights) {
      pivot = add(pivot, weight);
      users[next].delete(state);
    }
    const shares = [...users[state]].map((user): [number, N] => {
      const equation = equations[user];
      const share = divide(equation.weights.get(state) ?? zero, pivot);
      equation.weights.delete(state);
      equation.exit = add(equation.exit, multiply(share, exit));
      for (const [next, weight] of weights) {
        if (next === user) continue;
        const before = equation.weights.get(next);
        if (before === undefined) {
          users[next].add(user);
          if (++fill > FILL_LIMIT) throw new OverBudget();
        }
        equation.weights.set(next, add(before ?? zero, multiply(share, weight)));
      }
      return [user, share];
    });
    steps.push({ state, pivot, shares });
  }

  // States that add few new weights go first, which keeps the system sparse.
  let waiting = [...equations.keys()];
  for (let fillAllowed = 1; waiting.length > 0;) {
    const before = waiting.length;
    waiting = waiting.filter((state) => {
      if (users[state].size * equations[state].weights.size > fillAllowed) return true;
      remove(state);
      return false;
    });
    if (waiting.length > 0.9 * before) fillAllowed *= 1.5;
  }

  return (gains) => {
    const values = [...gains];
    for (const { state, shares } of steps) {
      for (const [user, share] of shares) values[user] = add(values[user], multiply(share, values[state]));
    }
    for (let i = steps.length - 1; i >= 0; i--) {
      const { state, pivot } = steps[i];
      let sum = values[state];
      for (const [next, weight] of equations[state].weights) sum = add(sum, multiply(weight, values[next]));
      values[state] = divide(sum, pivot);
    }
    return values;
  };
}
