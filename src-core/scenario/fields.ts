import * as z from 'zod';
import { type Description, descriptions } from './field-types';
import { scenarioSchema } from './schema';

interface Described extends Description {
  /** Dotted path, such as `faults.actuator.probability`. */
  key: string;
}
export interface NumericField extends Described {
  kind: 'number' | 'integer';
  min: number;
  max: number;
}
export interface OtherField extends Described {
  kind: 'boolean' | 'text' | 'list' | 'map';
}
export type Field = NumericField | OtherField;

export interface FieldGroup extends Described {
  fields: Field[];
}

function fieldsUnder(schema: z.ZodType, key: string): Field[] {
  if (schema instanceof z.ZodObject) {
    return Object.entries<z.ZodType>(schema.shape).flatMap(([name, child]) =>
      fieldsUnder(child, key ? `${key}.${name}` : name),
    );
  }
  const description = descriptions.get(schema);
  if (!description) return [];
  const field = { key, ...description };
  if (schema instanceof z.ZodNumber) {
    const kind = schema.format === 'safeint' ? 'integer' : 'number';
    return [{ ...field, kind, min: schema.minValue ?? -Infinity, max: schema.maxValue ?? Infinity }];
  }
  if (schema instanceof z.ZodBoolean) return [{ ...field, kind: 'boolean' }];
  if (schema instanceof z.ZodString) return [{ ...field, kind: 'text' }];
  return [{ ...field, kind: schema instanceof z.ZodArray ? 'list' : 'map' }];
}

/** Every field that a user can set, in the schema's order. */
export const FIELDS: readonly Field[] = fieldsUnder(scenarioSchema, '');

export const FIELD_GROUPS: readonly FieldGroup[] = Object.entries<z.ZodType>(scenarioSchema.shape).flatMap(
  ([key, schema]) => {
    const description = descriptions.get(schema);
    return schema instanceof z.ZodObject && description
      ? [{ key, ...description, fields: fieldsUnder(schema, key) }]
      : [];
  },
);

export function isNumeric(field: Field | undefined): field is NumericField {
  return field?.kind === 'number' || field?.kind === 'integer';
}

export const NUMERIC_FIELDS: readonly NumericField[] = FIELDS.filter(isNumeric);

const fieldsByKey = new Map(FIELDS.map((field) => [field.key, field]));

export function findField(key: string): Field | undefined {
  return fieldsByKey.get(key);
}
