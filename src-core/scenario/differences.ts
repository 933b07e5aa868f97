import { type LogicChange, logicChanges } from '../logic/differences';
import { type Field, FIELDS, variableFields } from './fields';
import { getValue } from '../paths';
import type { Scenario } from './schema';

export interface Difference {
  field: Field;
  a: unknown;
  b: unknown;
}

/** Whether a field says how flights are judged, rather than what is flown. */
export const isJudgingKey = (key: string): boolean =>
  key === 'simulation.firstReleaseRules' || key.startsWith('hazards.');

/** Whether two scenarios differ at most in how they are judged, and in keys that start with one of `ignored`. */
export function isSameMission(a: Scenario, b: Scenario, ...ignored: string[]): boolean {
  return scenarioDifferences(a, b).every(
    ({ field: { key } }) => isJudgingKey(key) || ignored.some((prefix) => key.startsWith(prefix)),
  );
}

/** The fields that affect a flight and differ between two scenarios. A number that both logics have as a variable is a field. */
export function scenarioDifferences(a: Scenario, b: Scenario): Difference[] {
  const variables = variableFields(a).filter(({ key }) => typeof getValue(b, key) === 'number');
  const isElsewhere = ({ key }: LogicChange): boolean => variables.some((variable) => variable.key === key);
  return [...FIELDS.filter(({ kind, key }) => kind !== 'text' && key !== 'requirements'), ...variables]
    .map((field) => ({ field, a: getValue(a, field.key), b: getValue(b, field.key) }))
    .filter((pair) =>
      pair.field.kind === 'logic'
        ? !logicChanges(a.logic, b.logic).every(isElsewhere)
        : JSON.stringify(pair.a) !== JSON.stringify(pair.b),
    );
}
