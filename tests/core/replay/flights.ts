import { flyRun } from '@core/mission/fly-run';
import type { RunResult } from '@core/mission/run-result';
import type { Overrides } from '@core/scenario/overrides';
import type { Scenario } from '@core/scenario/schema';
import { calm, lowBatteryOn, PAPER, stepIn } from '../../support/flights';

export const SEED = 1;

/** A calm mission of one lane, so that a failure does not search for long. */
export const plainMission = (overrides: Overrides = {}) =>
  calm({ 'guidance.waypoints': PAPER.guidance.waypoints.slice(0, 2), ...overrides });

export function firstRunWhere(scenario: Scenario, wanted: (run: RunResult) => boolean): number {
  for (let index = 0; index < 200; index++) if (wanted(flyRun(scenario, SEED, index))) return index;
  throw new Error('No run is of the kind wanted.');
}

/** The plain mission with its battery warning, at `warning` s, set to come just before Transport ends. */
export function lowBatteryOverTheZone() {
  const step = stepIn(flyRun(plainMission(), SEED, 0), 'transport', 0.9);
  return { scenario: plainMission(lowBatteryOn(step)), warning: step * PAPER.simulation.timeStep };
}
