import { withValue } from '../paths';
import type { Scenario } from './schema';

/** The field that makes each fault strike once, at a stated moment, in place of by chance. */
export const SCRIPT_KEYS = {
  actuator: 'faults.actuator.after',
  grasper: 'faults.grasper.after',
  system: 'faults.system.onTest',
} as const;

/** With these fields at 0, and not dispersed. */
export function withZeroes(scenario: Scenario, keys: readonly string[]): Scenario {
  const kept = Object.entries(scenario.dispersions).filter(([key]) => !keys.includes(key));
  return keys.reduce((changed, key) => withValue(changed, key, 0), {
    ...scenario,
    dispersions: Object.fromEntries(kept),
  });
}

export const withoutFaults = (scenario: Scenario): Scenario =>
  withZeroes(
    scenario,
    Object.entries(SCRIPT_KEYS).flatMap(([fault, key]) => [key, `faults.${fault}.probability`]),
  );
