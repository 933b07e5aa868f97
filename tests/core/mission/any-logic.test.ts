import { overviewOf } from '@core/analysis/estimates/overview';
import { tallyOf } from '@core/analysis/tallies/tally';
import { Lookout } from '@core/guidance/lookout';
import { causesOf, machineOf } from '@core/logic/machine';
import { flyRun } from '@core/mission/fly-run';
import { traceRun } from '@core/mission/trace-run';
import { momentsOf } from '@core/replay/moments';
import { narrate } from '@core/replay/narrative';
import { applyOverrides } from '@core/scenario/overrides';
import { preset } from '@core/scenario/resolve';
import { findProblems } from '@core/scenario/validate';
import { measuredChain } from '@core/verification/prism/measured-chain';
import { decodeRun, encodeRun } from '@main/store/run-codec';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { anyLogic, overSignals } from '../../support/any-logic';
import { paperWith } from '../../support/flights';

const BRIEF = paperWith({
  'simulation.timeLimit': 30,
  'simulation.landingAllowance': 5,
  'faults.actuator.probability': 0.3,
});

it('any logic that is accepted flies to an end that can be stored, counted and told @long', () => {
  const causes = new Set();
  fc.assert(
    fc.property(anyLogic(8), fc.nat(9), (logic, index) => {
      const scenario = { ...BRIEF, logic };
      const problems = findProblems(scenario);
      expect(problems.filter(({ message }) => !/cycle that takes no time/.test(message))).toEqual([]);
      if (problems.length > 0) return;
      const trace = traceRun(scenario, 1, index);
      const { result, machine } = trace;
      causes.add(result.cause);
      expect([null, ...causesOf(machine)]).toContain(result.cause);
      expect(decodeRun(encodeRun(result, machine), machine)).toEqual(result);
      const tally = tallyOf([result], scenario);
      expect(overviewOf(tally, scenario).runs).toBe(1);
      expect([...measuredChain(tally).model.probability].every((chance) => chance > 0 && chance <= 1)).toBe(
        true,
      );
      expect(
        narrate(scenario, trace)
          .map(({ text }) => text)
          .join(),
      ).not.toMatch(/\bundefined\b(?! exp)|target 0/);
      expect(momentsOf(scenario, trace).length).toBeGreaterThanOrEqual(result.timeline.length);
    }),
    { seed: 4, numRuns: 300 },
  );
  expect([...causes]).toEqual(
    expect.arrayContaining(['gave-up', 'time-limit', 'endless-exits', 'undefined-expression', 'ended-early']),
  );
});

it('a guard is met on the very step that trying it on every step would meet it', () => {
  const noisy = applyOverrides(preset('realistic'), {
    'simulation.timeLimit': 45,
    'simulation.landingAllowance': 1,
    'faults.actuator.probability': 0.3,
  });
  let metInFlight = 0;
  fc.assert(
    fc.property(overSignals.flag, fc.nat(20), (when, index) => {
      // It fires each time that the condition changes.
      const failsafes = {
        flip: { when: `(${when}) != seen`, set: { seen: 'not seen' }, to: 'search', except: ['search'] },
      };
      const search = {
        exits: { flop: { when: `(${when}) != seen`, set: { seen: 'not seen' }, to: 'search' } },
      };
      const scenario = applyOverrides(noisy, {
        logic: { variables: { seen: false }, modes: { search }, failsafes },
      });
      const watched = flyRun(scenario, 1, index);
      const { anyGuardHolds } = Lookout.prototype;
      Lookout.prototype.anyGuardHolds = function (pilot, node) {
        this.reset();
        return anyGuardHolds.call(this, pilot, node);
      };
      try {
        expect(watched).toEqual(flyRun(scenario, 1, index));
      } finally {
        Lookout.prototype.anyGuardHolds = anyGuardHolds;
      }
      const { transitions } = machineOf(scenario);
      if (
        watched.timeline.some(
          ({ transition, step }) => step > 100 && /^fl[io]p$/.test(transitions[transition].reason),
        )
      )
        metInFlight++;
    }),
    { seed: 6, numRuns: 120 },
  );
  expect(metInFlight).toBeGreaterThan(20);
});
