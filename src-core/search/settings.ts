import { InputError } from '../input-error';
import { fieldTitle, withUnit } from '../scenario/field-text';
import { applyOverrides } from '../scenario/overrides';
import type { Scenario } from '../scenario/schema';

/** New values of a scenario's numbers and flags, by key. */
export type Settings = Record<string, number | boolean>;

/** Null if the scenario cannot be flown so. */
export function withSettings(scenario: Scenario, settings: Settings): Scenario | null {
  try {
    return applyOverrides(scenario, settings);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

export const valueText = (key: string, value: number | boolean): string =>
  typeof value === 'boolean' ? (value ? 'on' : 'off') : withUnit(key, Number(value.toPrecision(6)));

/** As the screens put it. */
export const settingsText = (settings: Settings): string =>
  Object.entries(settings)
    .map(([key, value]) => `${fieldTitle(key)}: ${valueText(key, value)}`)
    .join(', ');
