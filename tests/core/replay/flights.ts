import { flyRun } from '@core/mission/fly-run';
import type { RunResult } from '@core/mission/run-result';
import { modeEvents } from '@core/mission/timeline';
import { applyOverrides, type Overrides } from '@core/scenario/overrides';
import { preset } from '@core/scenario/resolve';
import type { Scenario } from '@core/scenario/schema';

export const SEED = 1;

/** `paper` with one target under the first lane and no fault, so that a test adds only the trouble that it is about. */
export function plainMission(overrides: Overrides = {}): Scenario {
  return applyOverrides(preset('paper'), {
    'targets.count': 1,
    'targets.positions': [{ x: -1.5, y: 0, heading: 0 }],
    'guidance.waypoints': preset('paper').guidance.waypoints.slice(0, 2),
    'faults.actuator.probability': 0,
    'faults.grasper.probability': 0,
    'faults.system.probability': 0,
    ...overrides,
  });
}

export function firstRunWhere(scenario: Scenario, wanted: (run: RunResult) => boolean): number {
  for (let index = 0; index < 200; index++) if (wanted(flyRun(scenario, SEED, index))) return index;
  throw new Error('No run is of the kind wanted.');
}

/** The plain mission with its battery warning set to fall just before Transport ends. */
export function lowBatteryOverTheZone(overrides: Overrides = {}) {
  const events = modeEvents(flyRun(plainMission(), SEED, 0));
  const warning = events.find(({ to }) => to === 'descend-to-drop')!.time - 0.5;
  const scenario = plainMission({ 'battery.lowVoltage': 11 - 0.005 * warning, ...overrides });
  return { scenario, warning };
}
