import { HAZARDS, hazardsIn, hazardsOf } from '@core/analysis/hazards/hazards';
import { findLoop } from '@core/analysis/hazards/loops';
import { standstillRemedy } from '@core/analysis/hazards/remedies';
import { findStuck } from '@core/analysis/hazards/stuck';
import { flyRun, resultOf, startRun } from '@core/mission/fly-run';
import { flyToEnd } from '@core/mission/step';
import { traceRun } from '@core/mission/trace-run';
import { momentsOf } from '@core/replay/moments';
import { narrate } from '@core/replay/narrative';
import { preset } from '@core/scenario/resolve';
import { describe, expect, it } from 'vitest';
import { calm, PAPER, paperWith } from '../../../support/flights';
import { hastySearch, largeField, longCorridor, underdamped, weakRotors } from '../../../support/mishaps';
import { flyRuns } from '../../../support/synthetic-batch';

const hazardsOfRun = (scenario, index = 0) => hazardsIn(hazardsOf(flyRun(scenario, 1, index), scenario));
const leadOf = (scenario, index = 0) => narrate(scenario, traceRun(scenario, 1, index))[0].text;

it('the hazards keep the order of their stored bits', () => {
  expect(HAZARDS.slice(0, 4)).toEqual(['left-arena', 'hard-landing', 'looping', 'stuck']);
});

describe('leaving the arena and landing hard', () => {
  it('lead the story of the paper’s run 1677', () => {
    const trace = traceRun(PAPER, 1, 1677);
    const told = JSON.stringify([narrate(PAPER, trace), momentsOf(PAPER, trace)]);
    expect(leadOf(PAPER, 1677)).toMatch(
      /^The vehicle left the arena by 49 m and struck the floor at 35\.4 m\/s\./,
    );
    expect(told).not.toMatch(/where it was|\(landed\)/);
  });

  it('are counted in a success', () => {
    const scenario = underdamped({ 'faults.actuator.probability': 0 });
    const { result, channels, interval } = traceRun(scenario, 1, 0);
    expect(result.cause).toBeNull();
    expect(hazardsOfRun(scenario)).toEqual(['left-arena', 'hard-landing']);
    const strike = channels.height.findIndex(
      (height, i) => i * interval > 5 && height < scenario.vehicle.radius,
    );
    expect(result.touchdown!.speed).toBeGreaterThanOrEqual(0.9 * channels.speed[strike - 1]);
    expect(leadOf(scenario)).toMatch(/^The vehicle .*struck the floor.*succeeded/);
  });

  it('take the scenario’s own threshold', () => {
    const withLimit = (speed) => hazardsOfRun(paperWith({ 'hazards.hardLandingSpeed': speed }), 1677);
    expect(withLimit(35)).toContain('hard-landing');
    expect(withLimit(36)).not.toContain('hard-landing');
  });
});

/** Flies a run while watching the guidance's own count of waypoints and deliveries, which a stored run lacks. */
function watched(scenario, index: number) {
  const flight = startRun(scenario, 1, index);
  const taken = new Map<number, number>();
  let [seen, progress, looped] = [0, '', false];
  flyToEnd(flight, ({ timeline, pilot }) => {
    if (timeline.length === seen) return;
    const now = `${pilot.progress.lastWaypoint} ${pilot.progress.undelivered}`;
    if (now !== progress) taken.clear();
    for (progress = now; seen < timeline.length; seen++) {
      const { transition } = timeline[seen];
      taken.set(transition, (taken.get(transition) ?? 0) + 1);
      looped ||= taken.get(transition)! > scenario.hazards.loopRepeats;
    }
  });
  return { looped, run: resultOf(flight, index) };
}

describe('looping', () => {
  it.each([
    ['a hasty search', hastySearch(), 60, true],
    ['a self-test that keeps failing', paperWith({ 'faults.system.probability': 0.6 }), 40, true],
    ['a leg that outlasts the battery', longCorridor(), 2, true],
    ['a large field with many recharges', largeField({ 'simulation.timeLimit': 2500 }), 10, false],
    ['twelve deliveries', paperWith({ 'targets.count': 12, 'simulation.timeLimit': 2500 }), 10, false],
  ])('is inferred as the guidance itself would count it, in %s', (_, scenario, runs, any) => {
    const flights = Array.from({ length: runs }, (_, index) => watched(scenario, index));
    expect(flights.map(({ run }) => findLoop(run, scenario) !== null)).toEqual(
      flights.map(({ looped }) => looped),
    );
    expect(flights.some(({ looped }) => looped)).toBe(any);
  });

  it('is behind every time limit of a hasty search, and the advice cures it @long', () => {
    const scenario = hastySearch();
    const late = flyRuns(scenario, 1, 100).filter(({ cause }) => cause === 'time-limit');
    expect(late).toHaveLength(42);
    for (const run of late) {
      expect(findLoop(run, scenario)!.modes).toEqual(
        expect.arrayContaining(['search', 'hover-above-target']),
      );
      expect(standstillRemedy(run, scenario)!.field).toBe('guidance.settleInIdentify');
    }
    expect(leadOf(scenario, late[0].index)).toMatch(/^The vehicle went round a loop/);
    const cured = flyRuns(hastySearch({ 'guidance.settleInIdentify': true }), 1, 100);
    expect(cured.filter(({ cause }) => cause === null)).toHaveLength(80);
  });
});

describe('being stuck', () => {
  it.each([
    ['take-off', weakRotors({ 'faults.actuator.probability': 0 })],
    ['ascend', calm({ 'targets.loadsVehicle': true })],
  ])('is found in %s', (mode, scenario) => {
    expect(findStuck(flyRun(scenario, 1, 0), scenario)?.mode).toBe(mode);
    expect(leadOf(scenario)).toMatch(/^The vehicle .*was stuck in/);
  });

  it.each([
    ['a crawl', calm({ 'guidance.searchSpeed': 0.05, 'simulation.timeLimit': 60 })],
    ['a large field', largeField({ 'faults.actuator.probability': 0 })],
    [
      'a long recharge',
      calm({ 'battery.lowVoltage': 10.95, 'battery.chargeRate': 0.0001, 'simulation.timeLimit': 300 }),
    ],
  ])('is not the time limit in %s', (_, scenario) => {
    expect(flyRun(scenario, 1, 0).cause).toBe('time-limit');
    expect(hazardsOfRun(scenario)).toEqual([]);
  });
});

it.each(['paper-full', 'hardened', 'realistic'] as const)('%s has no hazard without a rotor loss', (name) => {
  const intact = flyRuns(preset(name), 1, 40).filter(({ rotorLoss }) => !rotorLoss);
  expect(intact.filter((run) => hazardsOf(run, preset(name)) !== 0)).toEqual([]);
});
