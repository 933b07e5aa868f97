// The command that flies a batch again, for a report that travels without its scenario's file.
import { getValue } from '@core/paths';
import { nearestPreset } from '@core/planning/nearest-preset';
import { scenarioDifferences } from '@core/scenario/differences';
import { applyOverrides, parseOverrides } from '@core/scenario/overrides';
import { preset } from '@core/scenario/resolve';
import type { Scenario } from '@core/scenario/schema';
import type { Batch } from '../store/batch';

export const SCENARIO_FILE = 'scenario.json';
/** Longer than this, a command is no longer read, and Windows soon refuses it. */
const MOST_CHARACTERS = 2500;

/** For a POSIX shell, which takes all between single quotes as it stands. */
const quoted = (word: string): string =>
  /^[\w.=+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

/** Null unless they give back the very scenario. */
function settingsFrom(base: Scenario, scenario: Scenario): string[] | null {
  const differing = scenarioDifferences(base, scenario).map(({ field: { key } }) =>
    key.replace(/^logic\..*/, 'logic'),
  );
  // Setting a number drops its distribution, so those come last.
  const isDispersed =
    differing.includes('dispersions') ||
    differing.some((key) => Object.keys(base.dispersions).some((drawn) => drawn.startsWith(key)));
  const keys = [...new Set(differing)].filter((key) => key !== 'dispersions');
  if (Object.keys(scenario.requirements).length > 0) keys.push('requirements');
  const settings = [...keys, ...(isDispersed ? ['dispersions'] : [])].map(
    (key) => `${key}=${JSON.stringify(getValue(scenario, key))}`,
  );
  try {
    return scenarioDifferences(applyOverrides(base, parseOverrides(settings)), scenario).length === 0
      ? settings
      : null;
  } catch {
    return null;
  }
}

/** With `needsFile`, the command reads the whole scenario from SCENARIO_FILE. */
export function reproduction({ scenario, runs, seed }: Pick<Batch, 'scenario' | 'runs' | 'seed'>): {
  command: string;
  needsFile: boolean;
} {
  const base = nearestPreset(scenario);
  const words = settingsFrom(preset(base), scenario)
    ?.map((setting) => ` --set ${quoted(setting)}`)
    .join('');
  const needsFile = words === undefined || words.length > MOST_CHARACTERS;
  return {
    command: `sortie run ${needsFile ? SCENARIO_FILE : base + words} --runs ${runs} --seed ${seed}`,
    needsFile,
  };
}
