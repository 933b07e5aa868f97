import { didYouMean } from '../problems';
import { type Expression, ExpressionError, OPERATORS } from './expression';
import { SIGNAL_NAMES, type SignalDescription, SIGNALS, type ValueType } from './signals';

/** The names that an expression may use. */
export interface Scope {
  names: ReadonlyMap<string, SignalDescription>;
  modes: readonly string[];
  /** Whether a number may stand for a condition, as RTAMT lets it. It then holds while it is above 0. */
  numbersAreConditions?: boolean;
}

export const SIGNAL_ENTRIES = SIGNAL_NAMES.map((name) => [name, SIGNALS[name]] as const);

const WANTED: Record<ValueType, string> = {
  number: 'a number belongs here, and this is true or false.',
  flag: 'a condition belongs here, and this is a number. Compare it, as in "height > 1".',
};

export function typeOf(expression: Expression, scope: Scope): ValueType {
  const unknown = (name: string, what: string, known: Iterable<string>): ExpressionError =>
    new ExpressionError(
      expression.column,
      `"${name.slice(0, 60)}" is not ${what}.${didYouMean(name, known)}`,
    );
  switch (expression.kind) {
    case 'constant':
      return typeof expression.value === 'number' ? 'number' : 'flag';
    case 'mode':
      if (scope.modes.includes(expression.mode)) return 'flag';
      throw unknown(expression.mode, 'a mode', scope.modes);
    case 'name': {
      const known = scope.names.get(expression.name);
      if (known) return known.type;
      // A field has a dot in its name, and nothing else has.
      const alike = [...scope.names.keys()].filter(
        (name) => name.includes('.') === expression.name.includes('.'),
      );
      throw unknown(expression.name, 'a signal, a variable or a field', alike);
    }
    case 'operation': {
      const { operand, result } = OPERATORS[expression.operator];
      const [first, ...rest] = expression.operands;
      const type = operand === 'either' ? typeOf(first, scope) : operand;
      for (const each of operand === 'either' ? rest : expression.operands)
        checkExpression(each, type, scope);
      return result === 'same' ? type : result;
    }
  }
}

/** Throws an ExpressionError for an unknown name, or for a number or a flag where the other belongs. */
export function checkExpression(expression: Expression, type: ValueType, scope: Scope): void {
  if (typeOf(expression, scope) === type || (type === 'flag' && scope.numbersAreConditions)) return;
  throw new ExpressionError(expression.column, WANTED[type]);
}
