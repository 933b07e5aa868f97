import { describe, expect, it } from 'vitest';
import { faultLaws, flownFaultLaws, likelihoodRatio } from '@core/mission/fault-laws';
import { flyRun } from '@core/mission/fly-run';
import { calm, PAPER, paperWith } from '../../support/flights';
import { expectWithin, mean, sd, times } from '../../support/measures';

describe('the likelihood ratio', () => {
  const run = {
    exposure: { actuator: 9000, grasper: 1200, system: 3 },
    faults: { actuator: 1, grasper: 2, system: 1 },
  };
  const lawsWith = (overrides = {}) => faultLaws(paperWith(overrides));

  it('is the ratio of the two Bernoulli likelihoods', () => {
    const likelihood = (actuator: number, grasper: number, system: number) => {
      const [a, g] = [actuator, grasper].map((chance) => 1 - (1 - chance) ** (0.01 / 60));
      return a * (1 - a) ** 8999 * g ** 2 * (1 - g) ** 1198 * system * (1 - system) ** 2;
    };
    const wanted = lawsWith({
      'faults.actuator.probability': 0.2,
      'faults.grasper.probability': 0.01,
      'faults.system.probability': 0.5,
    });
    expectWithin(
      (likelihoodRatio(run, lawsWith(), wanted) * likelihood(0.01, 0.05, 0.05)) / likelihood(0.2, 0.01, 0.5),
      1,
      1e-8,
    );
  });

  it.each([0, 1])('is 0 for a run that a probability of %d rules out', (probability) => {
    expect(likelihoodRatio(run, lawsWith(), lawsWith({ 'faults.system.probability': probability }))).toBe(0);
  });

  it('is exactly 1 without a boost', () => expect(flyRun(PAPER, 1, 76).weight).toBe(1));

  it('weights boosted runs back to the stated chance of a rotor loss', () => {
    // Recalled at once, every mission is airborne for the same few seconds unless a rotor fails.
    const brief = {
      'simulation.timeLimit': 1,
      'guidance.positionTolerance': 0.1,
      'guidance.speedTolerance': 0.1,
    };
    const airborne = flyRun(calm(brief), 1, 0).missionTime;
    const boosted = calm({ ...brief, 'faults.actuator.probability': 1e-7, 'sampling.actuatorBoost': 1e8 });
    const runs = times(1500, (index) => flyRun(boosted, 1, index));
    const expectMean = (values: number[], expected: number) =>
      expectWithin(mean(values), expected, (4 * sd(values)) / Math.sqrt(values.length));
    expectMean(
      runs.map(({ weight }) => weight),
      1,
    );
    expectMean(
      runs.map(({ weight, faults }) => weight * faults.actuator),
      (1e-7 / 60) * airborne,
    );
    expect(mean(runs.map(({ faults }) => faults.actuator))).toBeGreaterThan(0.3);
  });

  it('boosts a system fault by its odds, so that it stays a probability', () => {
    expectWithin(-Math.expm1(-flownFaultLaws(paperWith({ 'sampling.systemBoost': 19 })).system), 0.5, 1e-12);
  });
});
