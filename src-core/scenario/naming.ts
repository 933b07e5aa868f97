// A changed scenario must not pass for the one that it started from, in lists and reports.
import { LIMITS } from '../limits';
import { machineOf } from '../logic/machine';
import { isSameMission, scenarioDifferences } from './differences';
import { isPresetName, preset } from './resolve';
import type { Scenario } from './schema';

const MOST_CHANGES_NAMED = 2;
const EDITED = ' (edited)';

const withSuffix = (scenario: Scenario, name: string, suffix: string): Scenario => ({
  ...scenario,
  name: name.slice(0, LIMITS.nameCharacters - suffix.length) + suffix,
});

/** As "paper (targets.count=1)", unless it was given a name of its own. */
export function namedForChanges(base: Scenario, changed: Scenario): Scenario {
  const changes = scenarioDifferences(base, changed).map(({ field, b }) =>
    field.kind === 'logic' && changed.logic.extends !== base.logic.extends && machineOf(changed).builtIn
      ? `logic=${changed.logic.extends}`
      : typeof b === 'object'
        ? `other ${field.key}`
        : `${field.key}=${b}`,
  );
  if (changes.length === 0 || changed.name !== base.name) return changed;
  const said = changes.length > MOST_CHANGES_NAMED ? `${changes.length} changes` : changes.join(', ');
  return withSuffix(changed, base.name, ` (${said})`);
}

/** As "paper (tuned)". */
export const namedFor = (scenario: Scenario, purpose: string): Scenario =>
  withSuffix(scenario, scenario.name, ` (${purpose.slice(0, LIMITS.nameCharacters / 2)})`);

/** As "paper with x500". */
export const namedForVehicle = (scenario: Scenario, vehicle: string): Scenario =>
  withSuffix(scenario, scenario.name, ` with ${vehicle}`);

/** As "Hangar (edited)", unless it was given a name of its own. A copy takes the name of its original. */
export function namedAsEdited(base: Scenario, changed: Scenario): Scenario {
  if (changed.name !== base.name || scenarioDifferences(base, changed).length === 0) return changed;
  return withSuffix(changed, base.name.replace(/( \((edited|copy( \d+)?)\))+$/, ''), EDITED);
}

/** For a file or a saved scenario that began as a preset, and kept its name. */
export function notPassingForPreset(scenario: Scenario): Scenario {
  const { name } = scenario;
  return isPresetName(name) && !isSameMission(preset(name), scenario, 'sampling.')
    ? withSuffix(scenario, name, EDITED)
    : scenario;
}

/** "Name (copy)", or "Name (copy 2)" and so on if that is taken. */
export function copyName(name: string, taken: readonly string[] = []): string {
  const stem = name.replace(/ \(copy( \d+)?\)$/, '').slice(0, 180);
  let candidate = `${stem} (copy)`;
  for (let copy = 2; candidate === name || taken.includes(candidate); copy++)
    candidate = `${stem} (copy ${copy})`;
  return candidate;
}
