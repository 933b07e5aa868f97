import { overviewOf } from '@core/analysis/estimates/overview';
import { outcomesIn } from '@core/analysis/tallies/outcomes';
import { tallyOf } from '@core/analysis/tallies/tally';
import { BUILT_IN_CAUSES } from '@core/logic/causes';
import { scenarioOfRun } from '@core/mission/dispersions';
import { flyRun } from '@core/mission/fly-run';
import { modeEvents } from '@core/mission/timeline';
import { traceRun } from '@core/mission/trace-run';
import { decodeRun, encodeRun } from '@main/store/run-codec';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyScenario, nonFinite } from '../../support/any-scenario';
import { RETRIEVE } from '../../support/machines';

describe('any scenario that validates', () => {
  test('flies to an end within its limits, with a result that is finite and can be stored @long', () => {
    const outcomes = new Set();
    const modes = new Set();
    fc.assert(
      fc.property(anyScenario(12_000), fc.maxSafeNat(), (scenario, seed) => {
        const run = flyRun(scenario, seed, 0);
        const { timeLimit, landingAllowance, timeStep } = scenarioOfRun(scenario, seed, 0).simulation;
        expect([null, ...BUILT_IN_CAUSES]).toContain(run.cause);
        expect(run.missionTime).toBeLessThanOrEqual(timeLimit + landingAllowance + 2 * timeStep);
        expect(nonFinite(run)).toEqual([]);
        expect(decodeRun(encodeRun(run, RETRIEVE), RETRIEVE)).toEqual(run);
        outcomes.add(run.cause);
        modeEvents(run, RETRIEVE).forEach(({ to }) => modes.add(to));
      }),
      { seed: 1, numRuns: 300 },
    );
    // The scenarios must be varied enough for this to mean something.
    expect([...outcomes]).toEqual(
      expect.arrayContaining([null, 'lost-control', 'actuator-fault', 'time-limit']),
    );
    expect(modes.size).toBe(17);
  });

  test('gives a trace that is finite and ends as the run does', () => {
    fc.assert(
      fc.property(anyScenario(3000), fc.nat(), (scenario, seed) => {
        const trace = traceRun(scenario, seed, 0);
        expect(nonFinite(trace)).toEqual([]);
        expect(trace.result).toEqual(flyRun(scenario, seed, 0));
      }),
      { seed: 2, numRuns: 100 },
    );
  });

  test('gives every chart of its batch finite numbers', () => {
    const filter = fc.constantFrom(...['all', 'failure', ...outcomesIn('all', RETRIEVE)]);
    fc.assert(
      fc.property(anyScenario(1000), fc.integer({ min: 1, max: 5 }), filter, (scenario, length, outcome) => {
        const tally = tallyOf(
          Array.from({ length }, (_, index) => flyRun(scenario, 1, index)),
          scenario,
        );
        expect(nonFinite([tally, overviewOf(tally, scenario), overviewOf(tally, scenario, outcome)])).toEqual(
          [],
        );
      }),
      { seed: 3, numRuns: 100 },
    );
  });
});
