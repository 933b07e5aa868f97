import { LIMITS } from '../limits';
import {
  type Bounds,
  type Expression,
  ExpressionError,
  FORMULA_FUNCTIONS,
  FUNCTIONS,
  KEYWORDS,
  type Operator,
  OPERATORS,
  TEMPORAL_INFIXES,
  TEMPORAL_PREFIXES,
} from './expression';

interface Token {
  kind: 'number' | 'word' | 'symbol' | 'end';
  text: string;
  column: number;
}

// A mode's name may hold hyphens, which anywhere else subtract.
const TOKEN =
  /((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|((?<=\bis\s+(?:not\s+)?)[a-z](?:\w|-(?!>))*|[a-z_]\w*(?:\.[a-z_]\w*)*)|<?->|!==|[<>=!]=|&&|\|\||\S/giu;

const SHIFTS = ['next', 'prev'] as const;
const PREFIXES = [...TEMPORAL_PREFIXES, ...SHIFTS];
const TWO_OR_MORE: Operator[] = ['min', 'max'];
const SECONDS_IN = { s: 1, ms: 1e3, us: 1e6, ns: 1e9 };
const COMPARISONS: Operator[] = ['<', '<=', '>', '>=', '==', '!='];

/** What people bring from other languages, and from word processors. */
// prettier-ignore
const SPELLINGS = new Map([
  ['=', '=='], ['&&', 'and'], ['&', 'and'], ['||', 'or'], ['|', 'or'], ['!', 'not'], ['AND', 'and'], ['OR', 'or'],
  ['≤', '<='], ['≥', '>='], ['≠', '!='], ['−', '-'], ['–', '-'], ['×', '*'], ['->', 'implies'], ['!==', '!='],
]);

/** RTAMT's other spellings, which a formula may use. */
// prettier-ignore
const SYMBOLS = new Map([['!', 'not'], ['&', 'and'], ['|', 'or'], ['->', 'implies'], ['<->', 'iff'], ['!==', '!=']]);
/** These are operators only before a bracket, so that a log may have a column called X. */
// prettier-ignore
const LETTERS = new Map([
  ['G', 'always'], ['F', 'eventually'], ['H', 'historically'], ['O', 'once'], ['U', 'until'], ['W', 'unless'],
  ['S', 'since'], ['X', 'next'], ['Y', 'prev'],
]);

function spelledOut(token: Token, place: number, tokens: Token[]): Token {
  const isOperator = /^[([]$/.test(tokens[place + 1]?.text) && tokens[place - 1]?.text !== 'is';
  return {
    ...token,
    text: SYMBOLS.get(token.text) ?? ((isOperator && LETTERS.get(token.text)) || token.text),
  };
}

function tokensOf(text: string): Token[] {
  const most = LIMITS.expressionCharacters;
  if (text.length > most)
    throw new ExpressionError(
      most + 1,
      `it is longer than the limit of ${most.toLocaleString('en')} characters.`,
    );
  const tokens = [...text.matchAll(TOKEN)].map(({ 0: written, 1: number, 2: word, index }): Token => {
    return { kind: number ? 'number' : word ? 'word' : 'symbol', text: written, column: index + 1 };
  });
  return [...tokens, { kind: 'end', text: '', column: text.trimEnd().length + 1 }];
}

const operation = (operator: Operator, column: number, ...operands: Expression[]): Expression => ({
  kind: 'operation',
  operator,
  operands,
  column,
});

/** Its methods go from the loosest operators to the tightest, in RTAMT's order. */
class Parser {
  private position = 0;
  private level = 0;

  constructor(
    private readonly tokens: Token[],
    private readonly temporal: boolean,
  ) {}

  whole(): Expression {
    const expression = this.equivalence();
    if (this.next.kind !== 'end') this.unexpected('an operator');
    return expression;
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  private accept<Text extends string>(...texts: Text[]): Text | undefined {
    const found = texts.find((text) => text === this.next.text);
    if (found !== undefined) this.position++;
    return found;
  }

  private expect(text: string): void {
    if (!this.accept(text)) this.unexpected(`"${text}"`);
  }

  private unexpected(wanted: string): never {
    const { kind, text, column } = this.next;
    if (SPELLINGS.has(text))
      throw new ExpressionError(column, `write "${SPELLINGS.get(text)}" for "${text}".`);
    const found = kind === 'end' ? 'the expression ends' : `found "${text.slice(0, 40)}"`;
    throw new ExpressionError(column, `expected ${wanted}, but ${found}.`);
  }

  private nested(parse: () => Expression): Expression {
    if (++this.level > LIMITS.expressionLevels)
      throw new ExpressionError(
        this.next.column,
        `it is nested past the limit of ${LIMITS.expressionLevels} levels.`,
      );
    const expression = parse();
    this.level--;
    return expression;
  }

  private chain(operators: readonly Operator[], operand: () => Expression): Expression {
    let left = operand();
    for (let operator; (operator = this.accept(...operators));) {
      const bounds = this.boundsOf(operator);
      left = { ...operation(operator, left.column, left, operand()), ...bounds };
    }
    return left;
  }

  private equivalence(): Expression {
    if (!this.temporal) return this.implication();
    return this.chain(['xor'], () => this.chain(['iff'], () => this.implication()));
  }

  private implication(follows = false): Expression {
    const temporal = (): Expression =>
      this.chain(this.temporal ? TEMPORAL_INFIXES : [], () => this.prefixed());
    const left = this.chain(['or'], () => this.chain(['and'], temporal));
    const { column } = this.next;
    if (!this.accept('implies')) return left;
    // RTAMT groups these from the left, and logic from the right.
    if (follows && this.temporal)
      throw new ExpressionError(column, 'two "implies" in a row can be read two ways. Add brackets.');
    const right = this.nested(() => this.implication(true));
    return operation('implies', left.column, left, right);
  }

  private prefixed(): Expression {
    const { column } = this.next;
    const operator = this.accept('not', ...(this.temporal ? PREFIXES : []));
    if (!operator) return this.comparison();
    const bounds = this.boundsOf(operator);
    const operand = this.nested(() => this.prefixed());
    return { ...operation(operator, column, operand), ...bounds };
  }

  private boundsOf(operator: Operator): { bounds?: Bounds } {
    const { column } = this.next;
    const mayHave = [...TEMPORAL_PREFIXES, ...TEMPORAL_INFIXES].some((each) => each === operator);
    if (!mayHave || !this.accept('[')) return {};
    const [from, fromUnit] = this.bound();
    if (!this.accept(':')) this.expect(',');
    const [to, toUnit] = this.bound();
    this.expect(']');
    // A unit on one bound serves both.
    const bounds: Bounds = [from / (fromUnit ?? toUnit ?? 1), to / (toUnit ?? fromUnit ?? 1)];
    if (bounds[0] > bounds[1]) throw new ExpressionError(column, 'this window ends before it begins.');
    return { bounds };
  }

  private bound(): [value: number, perSecond: number | undefined] {
    if (this.next.kind !== 'number') this.unexpected('a number of seconds, 0 or more');
    const value = this.number();
    const unit = this.accept(...(Object.keys(SECONDS_IN) as (keyof typeof SECONDS_IN)[]));
    return [value, unit && SECONDS_IN[unit]];
  }

  private number(): number {
    const { text, column } = this.tokens[this.position++];
    if (!Number.isFinite(Number(text))) throw new ExpressionError(column, 'this number is too large.');
    return Number(text);
  }

  private comparison(): Expression {
    const left = this.sum();
    const operator = this.accept(...COMPARISONS);
    if (!operator) return left;
    const right = this.sum();
    const { column } = this.next;
    if (this.accept(...COMPARISONS))
      throw new ExpressionError(column, 'comparisons do not chain. Write "a < b and b < c".');
    return operation(operator, left.column, left, right);
  }

  private sum(): Expression {
    return this.chain(['+', '-'], () => this.chain(['*', '/'], () => this.signed()));
  }

  private signed(): Expression {
    const { column } = this.next;
    const sign = this.accept('-', '+');
    if (!sign) return this.value();
    const operand = this.nested(() => this.signed());
    const factor = sign === '-' ? -1 : 1;
    return operand.kind === 'constant' && typeof operand.value === 'number'
      ? { kind: 'constant', value: factor * operand.value, column }
      : operation('*', column, { kind: 'constant', value: factor, column }, operand);
  }

  private value(): Expression {
    const { kind, text, column } = this.next;
    if (this.accept('(')) {
      const inner = this.nested(() => this.equivalence());
      this.expect(')');
      return inner;
    }
    if (this.accept('true', 'false')) return { kind: 'constant', value: text === 'true', column };
    if (this.accept('mode')) return this.modeTest(column);
    if (this.temporal && SHIFTS.some((shift) => shift === text)) return this.prefixed();
    if (kind === 'number') return { kind: 'constant', value: this.number(), column };
    if (kind !== 'word' || KEYWORDS.some((keyword) => keyword === text))
      this.unexpected('a number or a name');
    this.position++;
    return this.accept('(') ? this.call(text, column) : { kind: 'name', name: text, column };
  }

  private modeTest(start: number): Expression {
    this.expect('is');
    const negated = this.accept('not');
    const { kind, text: mode, column } = this.next;
    if (kind !== 'word') this.unexpected('the name of a mode');
    this.position++;
    const test: Expression = { kind: 'mode', mode, column };
    return negated ? operation('not', start, test) : test;
  }

  private call(name: string, column: number): Expression {
    const functions = this.temporal ? FORMULA_FUNCTIONS : FUNCTIONS;
    const operator = functions.find((known) => known === name);
    if (!operator)
      throw new ExpressionError(
        column,
        `"${name.slice(0, 40)}" is not a function. There are ${functions.join(', ')}.`,
      );
    const operands: Expression[] = [];
    do operands.push(this.nested(() => this.equivalence()));
    while (this.accept(','));
    this.expect(')');
    if (TWO_OR_MORE.includes(operator)) {
      if (operands.length < 2) throw new ExpressionError(column, `${name} takes two numbers or more.`);
      return operands.reduce((left, right) => operation(operator, column, left, right));
    }
    if (operands.length === (operator === 'pow' ? 2 : 1)) return operation(operator, column, ...operands);
    const one = OPERATORS[operator].operand === 'flag' ? 'one condition' : 'one number';
    throw new ExpressionError(column, `${name} takes ${operator === 'pow' ? 'two numbers' : one}.`);
  }
}

/** Throws an ExpressionError. Names and types are left to `checkExpression`. */
export const parseExpression = (text: string): Expression => new Parser(tokensOf(text), false).whole();

/** The same for a requirement, which may use RTAMT's temporal operators. */
export const parseFormula = (text: string): Expression =>
  new Parser(tokensOf(text).map(spelledOut), true).whole();
