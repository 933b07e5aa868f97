import { type Field, FIELDS } from './fields';
import { getValue } from './paths';
import type { Scenario } from './schema';

export interface Difference {
  field: Field;
  a: unknown;
  b: unknown;
}

/** The fields that affect a flight and differ between two scenarios. */
export function scenarioDifferences(a: Scenario, b: Scenario): Difference[] {
  return FIELDS.filter((field) => field.kind !== 'text')
    .map((field) => ({ field, a: getValue(a, field.key), b: getValue(b, field.key) }))
    .filter((pair) => JSON.stringify(pair.a) !== JSON.stringify(pair.b));
}
