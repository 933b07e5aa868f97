import { scenarioDifferences } from '../scenario/differences';
import { preset, PRESET_NAMES, type PresetName } from '../scenario/resolve';
import type { Scenario } from '../scenario/schema';

/** The preset that a scenario differs from in the fewest fields; of equals, the first. */
export function nearestPreset(scenario: Scenario): PresetName {
  const counts = PRESET_NAMES.map((name) => scenarioDifferences(preset(name), scenario).length);
  return PRESET_NAMES[counts.indexOf(Math.min(...counts))];
}
