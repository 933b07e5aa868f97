import { FIELD_GROUPS, findField } from '@core/scenario/fields';

/** A label alone can be ambiguous: both the vehicle and a target have a "Mass". */
export function fieldTitle(key: string): string {
  const group = FIELD_GROUPS.find((candidate) => key.startsWith(`${candidate.key}.`));
  const field = findField(key);
  return group && field ? `${group.label} · ${field.label}` : key;
}

export function axisTitle(key: string): string {
  const unit = findField(key)?.unit;
  return unit ? `${fieldTitle(key)} (${unit})` : fieldTitle(key);
}

export const withUnit = (key: string, value: number): string =>
  `${value} ${findField(key)?.unit ?? ''}`.trim();
