import type { ValueType } from './signals';

const takes = (operand: Signature['operand'], result: Signature['result']): Signature => ({
  operand,
  result,
});

interface Signature {
  /** `either` takes numbers or flags, but not both. */
  operand: ValueType | 'either';
  result: ValueType | 'same';
}

export const OPERATORS = {
  implies: takes('flag', 'flag'),
  or: takes('flag', 'flag'),
  and: takes('flag', 'flag'),
  not: takes('flag', 'flag'),
  '<': takes('number', 'flag'),
  '<=': takes('number', 'flag'),
  '>': takes('number', 'flag'),
  '>=': takes('number', 'flag'),
  '==': takes('either', 'flag'),
  '!=': takes('either', 'flag'),
  '+': takes('number', 'number'),
  '-': takes('number', 'number'),
  '*': takes('number', 'number'),
  '/': takes('number', 'number'),
  abs: takes('number', 'number'),
  sqrt: takes('number', 'number'),
  min: takes('number', 'number'),
  max: takes('number', 'number'),
  // Only a requirement's formula has the rest.
  exp: takes('number', 'number'),
  ln: takes('number', 'number'),
  pow: takes('number', 'number'),
  iff: takes('flag', 'flag'),
  xor: takes('flag', 'flag'),
  always: takes('flag', 'flag'),
  eventually: takes('flag', 'flag'),
  historically: takes('flag', 'flag'),
  once: takes('flag', 'flag'),
  until: takes('flag', 'flag'),
  unless: takes('flag', 'flag'),
  since: takes('flag', 'flag'),
  rise: takes('flag', 'flag'),
  fall: takes('flag', 'flag'),
  next: takes('either', 'same'),
  prev: takes('either', 'same'),
};

export type Operator = keyof typeof OPERATORS;

export const FUNCTIONS = ['abs', 'sqrt', 'min', 'max'] as const satisfies Operator[];
export const FORMULA_FUNCTIONS = [
  ...FUNCTIONS,
  'exp',
  'ln',
  'pow',
  'rise',
  'fall',
] as const satisfies Operator[];
/** Those that may have bounds, before their operand or between two. */
export const TEMPORAL_PREFIXES = [
  'always',
  'eventually',
  'historically',
  'once',
] as const satisfies Operator[];
export const TEMPORAL_INFIXES = ['until', 'unless', 'since'] as const satisfies Operator[];
export const KEYWORDS = ['and', 'or', 'not', 'implies', 'true', 'false', 'mode', 'is'] as const;

/** s from now, ahead or back. */
export type Bounds = readonly [from: number, to: number];

/** Plain data. Every operator has one operand or two, and `column` counts from 1. */
export type Expression = { column: number } & (
  | { kind: 'constant'; value: number | boolean }
  | { kind: 'name'; name: string }
  | { kind: 'mode'; mode: string }
  | { kind: 'operation'; operator: Operator; operands: Expression[]; bounds?: Bounds }
);

export type Operation = Extract<Expression, { kind: 'operation' }>;

export class ExpressionError extends Error {
  constructor(
    readonly column: number,
    readonly reason: string,
  ) {
    super(`column ${column}: ${reason}`);
  }
}

/** The names that it reads, each once, in the order written. `mode is …` reads `mode`. */
export function namesIn(expression: Expression): string[] {
  if (expression.kind === 'operation') return [...new Set(expression.operands.flatMap(namesIn))];
  if (expression.kind === 'constant') return [];
  return [expression.kind === 'name' ? expression.name : 'mode'];
}
