import type { Scope } from './check';
import { type Expression, FORMULA_FUNCTIONS, type Operator, OPERATORS } from './expression';

const isFunction = (operator: Operator): boolean => FORMULA_FUNCTIONS.some((each) => each === operator);

/** Only those that everyone knows. Any other operation is bracketed wherever it is an operand. */
function tightness(expression: Expression): number {
  if (expression.kind !== 'operation' || isFunction(expression.operator)) return 4;
  if (expression.operator === '*' || expression.operator === '/') return 3;
  if (OPERATORS[expression.operator].result === 'number') return 2;
  return /^[<>=!]/.test(expression.operator) ? 1 : 0;
}

/** Text that parses to the same expression. Two that differ only in spacing or brackets are written alike. */
export function writeExpression(expression: Expression): string {
  if (expression.kind === 'constant') return String(expression.value);
  if (expression.kind === 'name') return expression.name;
  if (expression.kind === 'mode') return `mode is ${expression.mode}`;
  const { operator, operands, bounds } = expression;
  if (isFunction(operator)) return `${operator}(${operands.map(writeExpression).join(', ')})`;
  const own = tightness(expression);
  const [first, second] = operands.map((operand, place) => {
    const least = operands.length === 1 ? 4 : own + (own >= 2 && place === 0 ? 0 : 1);
    return tightness(operand) >= least ? writeExpression(operand) : `(${writeExpression(operand)})`;
  });
  const written = bounds ? `${operator}[${bounds.join(',')}]` : operator;
  return second === undefined ? `${written} ${first}` : `${first} ${written} ${second}`;
}

/** The unit of each number whose size is the margin's. Empty for a pure number, or one that is not known. */
function unitsIn(expression: Expression, scope: Scope): string[] {
  if (expression.kind === 'name') {
    const known = scope.names.get(expression.name);
    return known?.type === 'number' ? [known.unit] : [];
  }
  if (expression.kind !== 'operation') return [];
  const units = expression.operands.flatMap((operand) => unitsIn(operand, scope));
  return ['*', '/', 'sqrt', 'exp', 'ln', 'pow'].includes(expression.operator) && units.length > 0
    ? ['']
    : units;
}

/** The unit of a number, or of a condition's margin. Empty if it has none, or mixes several. */
export function unitOf(expression: Expression, scope: Scope): string {
  const [first = '', ...others] = unitsIn(expression, scope);
  return others.every((unit) => unit === first) ? first : '';
}
