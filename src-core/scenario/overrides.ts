import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { inheritedValue, resetLogic } from '../logic/edits';
import { DECIMAL } from '../numeric/decimal';
import { ScenarioError, shown } from '../problems';
import { findField } from './fields';
import { getValue, withValue } from '../paths';
import { liftDistributions, merged, preset, spelledOut } from './resolve';
import type { Scenario } from './schema';
import { missingVariable, unknownKeyProblem, validateScenario } from './validate';

export type Overrides = Readonly<Record<string, unknown>>;

const LIST_ENTRY =
  /^(?:targets\.positions|guidance\.waypoints|site\.fence|site\.zones)\.(\d+)(?:\.(?:[a-z]+|\d{1,4}))*$/;

const REQUIREMENT = /^requirements\.([a-z][\w-]*)(\.\w+)?$/i;

/** Reads a typed value: a number, true or false, JSON, `uniform(min,max)` or `normal(mean,sd,min,max)`. */
export function parseValue(key: string, typed: string): unknown {
  if (findField(key)?.kind === 'text' || REQUIREMENT.exec(key)?.[2] === '.formula') return typed;
  const value = typed.trim();
  if (DECIMAL.test(value)) return Number(value);
  const [, distribution, list] = /^(uniform|normal)\((.*)\)$/.exec(value) ?? [];
  if (distribution) {
    const names = distribution === 'uniform' ? ['min', 'max'] : ['mean', 'sd', 'min', 'max'];
    const numbers = list.split(',').map((part) => part.trim());
    if (numbers.length !== names.length || !numbers.every((part) => DECIMAL.test(part))) {
      throw new ScenarioError([
        { key, message: `must be written ${distribution}(${names.join(',')}), not ${shown(value)}.` },
      ]);
    }
    return { distribution, ...Object.fromEntries(names.map((name, i) => [name, Number(numbers[i])])) };
  }
  try {
    return JSON.parse(value);
  } catch {
    return value; // Validation then says what the field allows.
  }
}

/** Reads `key=value` settings, as `--set` takes them. */
export function parseOverrides(settings: readonly string[]): Overrides {
  return Object.fromEntries(
    settings.map((setting) => {
      const equals = setting.indexOf('=');
      if (equals < 1) throw new InputError(`A setting must be written key=value, not ${shown(setting)}.`);
      const key = setting.slice(0, equals).trim();
      return [key, parseValue(key, setting.slice(equals + 1))];
    }),
  );
}

/** Any part of the logic can be set, or removed with null. */
function withLogicValue(scenario: Scenario, key: string, value: unknown): Scenario {
  if (key === 'logic') return withValue(scenario, key, merged(preset('paper').logic, spelledOut(value)));
  // Validation would drop that name without a word.
  const missing = key.includes('__proto__') ? 'is not a known key.' : missingVariable(scenario, key);
  if (missing) throw new ScenarioError([{ key, message: missing }]);
  // A null that removes nothing is kept, for validation to name.
  const removesOwn = value === null && getValue(scenario, key) && !inheritedValue(scenario.logic, key);
  return removesOwn
    ? { ...scenario, logic: resetLogic(scenario.logic, key) }
    : withValue(scenario, key, value);
}

/** Removes one, or its `atLeast`. A null that removes nothing is kept, for validation to name. */
function withoutRequirement(scenario: Scenario, key: string): Scenario {
  const dot = key.lastIndexOf('.');
  if (getValue(scenario, key) === undefined) return withValue(scenario, key, null);
  const kept = Object.entries(getValue(scenario, key.slice(0, dot)) as object).filter(
    ([name]) => name !== key.slice(dot + 1),
  );
  return withValue(scenario, key.slice(0, dot), Object.fromEntries(kept));
}

/** Sets fields by dotted key and validates the result. A number replaces its field's distribution. */
export function applyOverrides(scenario: Scenario, overrides: Overrides): Scenario {
  let changed = scenario;
  for (const [key, value] of Object.entries(overrides)) {
    const position = LIST_ENTRY.exec(key)?.[1];
    const ofLogic = `${key}.`.startsWith('logic.');
    if (!ofLogic && !findField(key) && !REQUIREMENT.test(key) && !(Number(position) < LIMITS.waypoints))
      throw new ScenarioError([unknownKeyProblem(key)]);
    const kept = Object.entries(changed.dispersions ?? {}).filter(([dispersed]) => dispersed !== key);
    changed = (
      ofLogic ? withLogicValue : value === null && REQUIREMENT.test(key) ? withoutRequirement : withValue
    )({ ...changed, dispersions: Object.fromEntries(kept) }, key, value);
  }
  return validateScenario(liftDistributions(changed, scenario));
}
