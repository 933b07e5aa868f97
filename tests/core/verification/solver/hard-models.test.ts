import { ModelBuilder } from '@core/verification/solver/model-builder';
import { PrecisionError } from '@core/verification/solver/precision';
import { expectedReward, reachProbability } from '@core/verification/solver/solve';
import { statesWhere } from '@core/verification/solver/sparse-model';
import seedrandom from 'seedrandom';
import { describe, expect, it } from 'vitest';
import { type Choice, modelOf } from './small-models';

const step = (reward: number, ...to: Choice['to']): Choice => ({ reward, to });
const only = (model, ...states: number[]) => statesWhere(model, (state) => states.includes(state));
const times = <T>(length: number, make: (i: number) => T) => Array.from({ length }, (_, i) => make(i));

function expectToHold({ interval: [lower, upper] }, truth: number) {
  expect(lower).toBeLessThanOrEqual(truth);
  expect(upper).toBeGreaterThanOrEqual(truth);
  expect(upper - lower).toBeLessThanOrEqual(1e-6 * truth);
}

/** From the middle, state n, an end is reached only by n - 1 lucky steps in a row. `odds` give the choices. */
function haddadMonmege(n: number, odds = [1]) {
  const states = times(2 * n + 1, (s) => {
    if (s === 0 || s === 2 * n) return [];
    if (s === n) return [step(1, [n - 1, 7], [n + 1, 3])];
    return odds.map((back) => step(1, [s < n ? s - 1 : s + 1, 1], [n, back]));
  });
  return modelOf(states, n);
}

describe('the solver', { timeout: 120_000 }, () => {
  it.each([20, 100, 300])('solves a Haddad–Monmege chain of %i, where iteration stalls', (n) => {
    const model = haddadMonmege(n);
    expectToHold(reachProbability(model, { direction: 'max', goal: only(model, 0) }), 0.7);
    expectToHold(expectedReward(model, { direction: 'min', goal: only(model, 0, 2 * n) }), 1.5 * 2 ** n - 2);
  });

  it('solves a chain whose chance of ending in one try is too small for a double', () => {
    const model = haddadMonmege(1200);
    expectToHold(reachProbability(model, { direction: 'min', goal: only(model, 0) }), 0.7);
  });

  it('finds the best strategy in a Haddad–Monmege chain with choices', () => {
    const model = haddadMonmege(60, [1, 1.0625]);
    const bias = (2.0625 / 2) ** 59;
    const goal = only(model, 0);
    expectToHold(reachProbability(model, { direction: 'max', goal }), (7 * bias) / (7 * bias + 3));
    expectToHold(reachProbability(model, { direction: 'min', goal }), 7 / (7 + 3 * bias));
  });

  it("matches the closed forms of the gambler's ruin on a long walk", () => {
    const n = 4000;
    const model = modelOf(
      times(n + 1, (s) =>
        s % n === 0 ? [] : [step(1, [s - 1, 1], [s + 1, 1]), step(1, [s - 1, 1], [s, 2], [s + 1, 1])],
      ),
      1000,
    );
    expectToHold(reachProbability(model, { direction: 'max', goal: only(model, n) }), 0.25);
    expectToHold(expectedReward(model, { direction: 'min', goal: only(model, 0, n) }), 1000 * 3000);
    expectToHold(expectedReward(model, { direction: 'max', goal: only(model, 0, n) }), 2 * 1000 * 3000);
  });

  it('solves a tangled model that is too dense to eliminate', () => {
    const [n, random] = [1500, seedrandom('tangle')];
    const tangle = () => times(6, (): [number, number] => [Math.floor(random() * n), 20]);
    const model = modelOf([...times(n, () => [step(1, ...tangle(), [n, 1], [n + 1, 3])]), [], []]);
    expectToHold(reachProbability(model, { direction: 'max', goal: only(model, n) }), 0.25);
  });

  it('follows a path of 50,000 states without recursion, with or without a way back', () => {
    const n = 50_000;
    for (const last of [step(1, [n, 1]), step(1, [n, 1], [0, 1])]) {
      const model = modelOf([...times(n - 1, (s) => [step(1, [s + 1, 1])]), [last], []]);
      expectToHold(expectedReward(model, { direction: 'max', goal: only(model, n) }), n * last.to.length);
    }
  });

  it('keeps its relative precision on a tiny probability, and on the tiny chance of staying safe', () => {
    const model = modelOf([...times(20, (s) => [step(0, [s + 1, 1], [21, 1e10 - 1])]), [], []]);
    expectToHold(reachProbability(model, { direction: 'min', goal: only(model, 20) }), 1e-200);
    const through = statesWhere(model, (state) => state !== 21);
    expectToHold(
      reachProbability(model, { direction: 'min', goal: only(model), through, weak: true }),
      1e-200,
    );
  });

  it('refuses to answer 0 for a probability that underflows', () => {
    const model = modelOf([...times(40, (s) => [step(0, [s + 1, 1], [41, 1e10])]), [], []]);
    expect(() => reachProbability(model, { direction: 'max', goal: only(model, 40) })).toThrow(
      PrecisionError,
    );
  });

  it('refuses to answer Infinity for a finite reward that overflows', () => {
    const line = modelOf([[step(1e308, [1, 1])], [step(1e308, [2, 1])], []]);
    const cycle = modelOf([[step(1e308, [1, 1])], [step(1e308, [2, 1], [0, 1])], []]);
    for (const model of [line, cycle]) {
      expect(() => expectedReward(model, { direction: 'max', goal: only(model, 2) })).toThrow(/too large/);
    }
  });
});

describe('the model builder', () => {
  function build(...transitions: [number, number][]) {
    const builder = new ModelBuilder();
    builder.addState();
    builder.addChoice();
    for (const transition of transitions) builder.addTransition(...transition);
    return builder.build();
  }

  it('refuses a choice that is not a distribution over its states', () => {
    expect(() => build([0, 0.9])).toThrow('sum to 0.9');
    expect(() => build([1, 1])).toThrow('never added');
    expect(() => build([0, NaN])).toThrow('probability NaN');
  });

  it('leaves out a transition of probability zero, which would mislead the graph analysis', () => {
    expect([...build([0, 1], [5, 0]).target]).toEqual([0]);
  });
});
