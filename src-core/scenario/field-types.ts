import * as z from 'zod';

/** Where the value in the `paper` preset comes from. */
export type Source = 'paper' | 'inferred' | 'fitted' | 'chosen';

export interface Description {
  label: string;
  help: string;
  /** Empty for a pure number. */
  unit: string;
  source: Source;
}

export const descriptions = z.registry<Description>();

export function described<T extends z.ZodType>(schema: T, description: Description): T {
  descriptions.add(schema, description);
  return schema;
}

type Range = readonly [min: number, max: number];

export function quantity(
  label: string,
  unit: string,
  [min, max]: Range,
  source: Source,
  help: string,
): z.ZodNumber {
  return described(z.number().min(min).max(max), { label, unit, source, help });
}

export function count(label: string, [min, max]: Range, source: Source, help: string): z.ZodNumber {
  return described(z.number().int().min(min).max(max), { label, unit: '', source, help });
}

export function flag(label: string, source: Source, help: string): z.ZodBoolean {
  return described(z.boolean(), { label, unit: '', source, help });
}

export function text(label: string, maxLength: number, help: string): z.ZodString {
  return described(z.string().max(maxLength), { label, unit: '', source: 'chosen', help });
}

export function group<Shape extends z.ZodRawShape>(
  label: string,
  help: string,
  shape: Shape,
): z.ZodObject<Shape, z.core.$strict> {
  return described(z.strictObject(shape), { label, help, unit: '', source: 'chosen' });
}
