import { closest } from 'fastest-levenshtein';
import { type StateSet, statesWhere } from '../solver/sparse-model';
import type { ExplicitModel } from './explicit-model';
import type { Token, Tokens } from './property-tokens';

/** A part of a formula, as a function of the state. Truth is 1 and falsehood 0. */
interface Term {
  boolean: boolean;
  at: (state: number) => number;
}

interface Level {
  operators: Record<string, (a: number, b: number) => number | boolean>;
  takes: 'conditions' | 'numbers' | 'alike';
  givesBoolean: boolean;
  /** Binds less tightly than this level's operators, and more tightly than those of the level before. */
  prefix?: '!';
  /** A chain groups from the right. */
  fromRight?: boolean;
}

/** PRISM's binary operators, the loosest first. */
const LEVELS: Level[] = [
  { operators: { '=>': (a, b) => !a || b }, takes: 'conditions', givesBoolean: true, fromRight: true },
  { operators: { '<=>': (a, b) => a === b }, takes: 'conditions', givesBoolean: true },
  { operators: { '|': (a, b) => a || b }, takes: 'conditions', givesBoolean: true },
  { operators: { '&': (a, b) => a && b }, takes: 'conditions', givesBoolean: true },
  {
    operators: { '=': (a, b) => a === b, '!=': (a, b) => a !== b },
    takes: 'alike',
    givesBoolean: true,
    prefix: '!',
  },
  {
    operators: { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
    takes: 'numbers',
    givesBoolean: true,
  },
  { operators: { '+': (a, b) => a + b, '-': (a, b) => a - b }, takes: 'numbers', givesBoolean: false },
  { operators: { '*': (a, b) => a * b, '/': (a, b) => a / b }, takes: 'numbers', givesBoolean: false },
  { operators: { '^': (a, b) => a ** b }, takes: 'numbers', givesBoolean: false, fromRight: true },
];
const SUMS = LEVELS.findIndex(({ operators }) => '+' in operators);

const DEEPEST_NESTING = 100;
const PROPERTY_OPERATOR = /^([PR](min|max)?|[FGXUWSEA])$/;

/** Reads a condition on labels and variables, and returns the states in which it holds. */
export function readStateFormula(tokens: Tokens, explicit: ExplicitModel): StateSet {
  const { at } = readTerm(tokens, explicit);
  return statesWhere(explicit.model, (state) => at(state) === 1);
}

/** Reads arithmetic on plain numbers, such as 1/6. */
export const readConstant = (tokens: Tokens): number => readTerm(tokens, null).at(0);

/** A condition on a model's states or, without a model, a number. */
function readTerm(tokens: Tokens, explicit: ExplicitModel | null): Term {
  let depth = 0;

  function binary(index: number): Term {
    if (index === LEVELS.length) return atom();
    const { operators, takes, givesBoolean, prefix, fromRight } = LEVELS[index];
    if (prefix && tokens.accept(prefix)) {
      const { at } = typed(true, () => binary(index));
      return { boolean: true, at: (state) => 1 - at(state) };
    }
    let left = binary(index + 1);
    while (tokens.peek().kind === 'symbol' && tokens.peek().text in operators) {
      const operator = tokens.take();
      const [a, b, apply] = [left, binary(fromRight ? index : index + 1), operators[operator.text]];
      if (a.boolean !== b.boolean || (takes !== 'alike' && a.boolean !== (takes === 'conditions'))) {
        const wanted = takes === 'alike' ? 'numbers or two conditions' : takes;
        tokens.fail(`${operator.text} needs two ${wanted}.`, operator);
      }
      left = { boolean: givesBoolean, at: (state) => Number(apply(a.at(state), b.at(state))) };
    }
    return left;
  }

  function typed(boolean: boolean, read: () => Term): Term {
    const start = tokens.peek();
    const term = read();
    if (term.boolean === boolean) return term;
    return tokens.fail(boolean ? 'Expected a condition, but found a number.' : 'Expected a number.', start);
  }

  function atom(): Term {
    if (tokens.accept('-')) {
      const { at } = typed(false, atom);
      return { boolean: false, at: (state) => -at(state) };
    }
    if (tokens.accept('(')) {
      if (++depth > DEEPEST_NESTING) tokens.fail('The brackets are nested too deeply.');
      const inner = binary(0);
      depth--;
      tokens.expect(')');
      return inner;
    }
    const { kind, text } = tokens.peek();
    if (!explicit && kind !== 'number') tokens.unexpected('a number');
    if (kind === 'symbol' || kind === 'end') tokens.unexpected('a "label" or a condition');
    const token = tokens.take();
    if (explicit && kind === 'label') return label(token, explicit);
    if (explicit && kind === 'word' && text !== 'true' && text !== 'false') return variable(token, explicit);
    const value = Number(kind === 'word' ? text === 'true' : text);
    return { boolean: kind === 'word', at: () => value };
  }

  function label(token: Token, { labels }: ExplicitModel): Term {
    const name = token.text.slice(1, -1);
    const set = labels.get(name);
    if (set) return { boolean: true, at: (state) => set[state] };
    const names = [...labels.keys()];
    const known =
      names.length > 12
        ? `The nearest is "${closest(name, names)}".`
        : `The labels, which come from the .lab file beside the model, are "${names.join('", "')}".`;
    return tokens.fail(`There is no label ${token.text}. ${known}`, token);
  }

  function variable(token: Token, { labels, variables }: ExplicitModel): Term {
    const { text } = token;
    const found = variables?.find(({ name }) => name === text);
    if (found) return { boolean: found.boolean === true, at: (state) => found.values[state] };
    const fail = (cause: string): never => tokens.fail(cause, token);
    if (PROPERTY_OPERATOR.test(text)) fail(`${text} cannot stand here: nested operators are not supported.`);
    if (tokens.peek().text === '(') fail(`Functions such as ${text}(…) are not supported.`);
    if (labels.has(text)) fail(`Write the label as "${text}". If the shell ate the quotes, protect them.`);
    if (!variables) return fail(`${text} would be a variable, but there is no .sta file beside the model.`);
    return fail(
      `There is no variable ${text}. The model has ${variables.map(({ name }) => name).join(', ')}.`,
    );
  }

  return explicit ? typed(true, () => binary(0)) : typed(false, () => binary(SUMS));
}
