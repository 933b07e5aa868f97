import { answerAt } from '@core/verification/solver/precision';
import { expectedReward, pathProblem, reachProbability } from '@core/verification/solver/solve';
import { stepBack } from '@core/verification/solver/step-bounded';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as exact from './brute-force';
import { modelOf } from './small-models';

const SETTINGS = { seed: 1, numRuns: 600 };

/** Few successors and many zero rewards make end components common. The goal and a trap come last. */
const queries = (weights: number[]) =>
  fc.integer({ min: 1, max: 5 }).chain((count) => {
    const successor = fc.tuple(fc.nat(count + 1), fc.constantFrom(...weights));
    const choice = fc.record({
      reward: fc.constantFrom(0, 0, 1, 7),
      to: fc.array(successor, { minLength: 1, maxLength: 3 }),
    });
    const each = <T>(item: fc.Arbitrary<T>) => fc.array(item, { minLength: count, maxLength: count });
    return fc.record({
      states: each(fc.array(choice, { minLength: 1, maxLength: 3 })).map((states) => [
        ...states,
        [{ to: [[0, 1]] as [number, number][] }],
        [{ to: [[count + 1, 1]] as [number, number][] }],
      ]),
      through: each(fc.nat(9).map((n) => n < 9)).map((flags) => [...flags, true, false]),
      goal: fc.boolean().map((trapToo) => [...Array<boolean>(count).fill(false), true, trapToo]),
      direction: fc.constantFrom('min' as const, 'max' as const),
    });
  });

const setsOf = ({ direction, goal, through }) => ({
  direction,
  goal: Uint8Array.from(goal, Number),
  through: Uint8Array.from(through, Number),
});

function expectBounded(bounds, state: number, truth: exact.Fraction, extremes: number[]) {
  const [lower, upper] = answerAt(bounds, state).interval;
  expect(exact.compare(exact.fractionOf(lower), truth)).toBeLessThanOrEqual(0);
  expect(exact.compare(exact.fractionOf(upper), truth)).toBeGreaterThanOrEqual(0);
  for (const extreme of extremes) {
    if (exact.compare(exact.fractionOf(extreme), truth) === 0)
      expect([lower, upper]).toEqual([extreme, extreme]);
  }
}

function expectOptimal(query, solve, evaluate: (chain) => exact.Fraction[], extremes: number[]) {
  const model = modelOf(query.states);
  const solution = solve(model);
  const everyStrategy = exact.strategiesOf(query.states).map(evaluate);
  const attained = evaluate(
    query.states.map(
      (choices, s) => choices[solution.choice[s] < 0 ? 0 : solution.choice[s] - model.choiceStart[s]],
    ),
  );
  for (const state of attained.keys()) {
    const values = everyStrategy.map((strategy) => strategy[state]);
    expectBounded(solution, state, exact.optimum(values, query.direction), extremes);
    expectBounded(solution, state, attained[state], []);
  }
}

describe.each([
  ['ordinary probabilities', [1, 2, 7]],
  ['probabilities down to 1e-15', [1, 3, 1e3, 1e8, 1e15]],
])('on random small MDPs with %s, the bounds hold the exact optimum', { timeout: 120_000 }, (_, weights) => {
  const forAll = (check) => fc.assert(fc.property(queries(weights), check), SETTINGS);

  it('of until, and the strategy attains them', () =>
    forAll((query) =>
      expectOptimal(
        query,
        (model) => reachProbability(model, setsOf(query)),
        (chain) => exact.untilProbabilities(chain, query.through, query.goal),
        [0, 1],
      ),
    ));

  it('of weak until, and the strategy attains them', () =>
    forAll((query) =>
      expectOptimal(
        query,
        (model) => reachProbability(model, { ...setsOf(query), weak: true }),
        (chain) => exact.weakUntilProbabilities(chain, query.through, query.goal),
        [0, 1],
      ),
    ));

  it('of expected reward, and the strategy attains them', () =>
    forAll((query) =>
      expectOptimal(
        query,
        (model) => expectedReward(model, setsOf(query)),
        (chain) => exact.expectedRewards(chain, query.goal),
        [0, Infinity],
      ),
    ));

  it('of step-bounded until', () =>
    forAll((query) => {
      for (const steps of [0, 1, 4]) {
        const bounds = stepBack(pathProblem(modelOf(query.states), setsOf(query)), steps);
        expectBounded(bounds, 0, exact.boundedUntil(query, 0, steps), [0, 1]);
      }
    }));
});
