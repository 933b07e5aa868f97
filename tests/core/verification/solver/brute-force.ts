import type { Choice } from './small-models';

/** An independent reference: every memoryless strategy, solved exactly by Cramer's rule. 1/0 is infinity. */
export type Fraction = [numerator: bigint, denominator: bigint];

export const compare = ([a, b]: Fraction, [c, d]: Fraction) => Math.sign(Number(a * d - c * b));

export function fractionOf(value: number): Fraction {
  if (value === Infinity) return [1n, 0n];
  let denominator = 1n;
  for (; !Number.isInteger(value); value *= 2) denominator *= 2n;
  return [BigInt(value), denominator];
}

export const optimum = (values: Fraction[], direction: string) =>
  values.reduce((a, b) => (compare(b, a) === (direction === 'max' ? 1 : -1) ? b : a));

export function strategiesOf(states: Choice[][]): Choice[][] {
  return states.reduce<Choice[][]>(
    (partial, choices) => partial.flatMap((chain) => choices.map((choice) => [...chain, choice])),
    [[]],
  );
}

function determinant(matrix: bigint[][]): bigint {
  if (matrix.length === 0) return 1n;
  const minor = (column: number) => matrix.slice(1).map((row) => row.filter((_, j) => j !== column));
  return matrix[0].reduce((sum, a, j) => (a ? sum + (j % 2 ? -a : a) * determinant(minor(j)) : sum), 0n);
}

const weightInto = ({ to }: Choice, test: (state: number) => boolean) =>
  to.reduce((sum, [state, weight]) => sum + (test(state) ? BigInt(weight) : 0n), 0n);

function solve(chain: Choice[], unknown: number[], gain: (choice: Choice) => bigint): Map<number, Fraction> {
  const matrix = unknown.map((i) =>
    unknown.map((j) =>
      i === j ? weightInto(chain[i], (s) => s !== i) : -weightInto(chain[i], (s) => s === j),
    ),
  );
  const replaced = (column: number) => matrix.map((row, i) => row.with(column, gain(chain[unknown[i]])));
  const denominator = determinant(matrix);
  return new Map(unknown.map((state, column) => [state, [determinant(replaced(column)), denominator]]));
}

export function untilProbabilities(chain: Choice[], through: boolean[], goal: boolean[]): Fraction[] {
  let reaches = goal;
  for (let round = 0; round < chain.length; round++) {
    reaches = chain.map(({ to }, s) => goal[s] || (through[s] && to.some(([next]) => reaches[next])));
  }
  const unknown = [...chain.keys()].filter((s) => reaches[s] && !goal[s]);
  const values = solve(chain, unknown, (choice) => weightInto(choice, (s) => goal[s]));
  return chain.map((_, s) => values.get(s) ?? [BigInt(goal[s]), 1n]);
}

export function weakUntilProbabilities(chain: Choice[], through: boolean[], goal: boolean[]): Fraction[] {
  const notGoal = goal.map((is) => !is);
  const failed = goal.map((is, s) => !is && !through[s]);
  return untilProbabilities(chain, notGoal, failed).map(([a, b]) => [b - a, b]);
}

export function expectedRewards(chain: Choice[], goal: boolean[]): Fraction[] {
  const reach = untilProbabilities(chain, Array(chain.length).fill(true), goal);
  const unknown = [...chain.keys()].filter((s) => !goal[s] && reach[s][0] === reach[s][1]);
  const values = solve(
    chain,
    unknown,
    (choice) => BigInt(choice.reward ?? 0) * weightInto(choice, () => true),
  );
  return chain.map((_, s) => values.get(s) ?? (goal[s] ? [0n, 1n] : [1n, 0n]));
}

/** Unfolds every path, since the best choice depends on the steps left. */
export function boundedUntil(
  query: { states: Choice[][]; through: boolean[]; goal: boolean[]; direction: string },
  state: number,
  steps: number,
): Fraction {
  if (query.goal[state] || steps === 0 || !query.through[state]) return [BigInt(query.goal[state]), 1n];
  const values = query.states[state].map((choice): Fraction => {
    let [a, b] = [0n, 1n];
    for (const [next, weight] of choice.to) {
      const [c, d] = boundedUntil(query, next, steps - 1);
      [a, b] = [a * d + BigInt(weight) * c * b, b * d];
    }
    return [a, b * weightInto(choice, () => true)];
  });
  return optimum(values, query.direction);
}
