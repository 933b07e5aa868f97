// A formula as a graph of a few kinds of node, with every `not` pushed down to the comparisons and flags.
import { type Scope, typeOf } from '../expressions/check';
import type { Bounds, Expression, Operation, Operator } from '../expressions/expression';

/** 1 takes the best over time, as `eventually` does, and −1 the worst, as `always` does. */
export type Sign = 1 | -1;

/** Its operands are what must come true and, for `until` and `since`, what must hold meanwhile. */
export interface Temporal {
  kind: 'temporal';
  sign: Sign;
  past: boolean;
  bounds: Bounds | undefined;
}

type Shape =
  | { kind: 'input'; name: string }
  | { kind: 'constant'; value: number }
  | { kind: 'arithmetic'; operator: Operator }
  | { kind: 'above' | 'at-least' | 'equal' | 'unequal' }
  /** ±∞, by whether its operand has this value. */
  | { kind: 'flag'; value: number; truth: boolean }
  /** `implies` is an `or` whose second operand is to blame. */
  | { kind: 'and' | 'or' | 'implies' }
  /** RTAMT's margin of `iff` and `xor`, from their two sides. The third operand has the right sign. */
  | { kind: 'distance'; sign: Sign }
  /** `edge` stands in for the sample beyond the end. */
  | { kind: 'shift'; by: 1 | -1; edge: number }
  | Temporal;

/** A node that two formulas both have is one object, and comes after its operands in the order of `id`. */
export type Node = Shape & {
  id: number;
  operands: Node[];
  /** A condition that it stands for, for messages. */
  source?: Expression;
};

const signOf = (truth: boolean): Sign => (truth ? 1 : -1);

export class Graph {
  readonly nodes: Node[] = [];
  private readonly byShape = new Map<string, Node>();
  private readonly lowered = new Map<Expression, (Node | undefined)[]>();

  constructor(readonly scope: Scope) {}

  /**
   * The node for a checked condition, or for its opposite. Its value is above 0 exactly where that holds, unless
   * `asRtamt` is set: RTAMT's margin of an `iff` is never positive.
   */
  condition(expression: Expression, truth = true, asRtamt = false): Node {
    const known = this.lowered.get(expression) ?? [];
    this.lowered.set(expression, known);
    const node = (known[2 * Number(truth) + Number(asRtamt)] ??= this.lower(expression, truth, asRtamt));
    const { column } = expression;
    node.source ??= truth
      ? expression
      : { kind: 'operation', operator: 'not', operands: [expression], column };
    return node;
  }

  input(name: string): Node {
    return this.node({ kind: 'input', name });
  }

  private node(shape: Shape, ...operands: Node[]): Node {
    const key = [...Object.values(shape), ...operands.map(({ id }) => id)].join(' ');
    const known = this.byShape.get(key);
    if (known) return known;
    const node = { ...shape, id: this.nodes.length, operands };
    this.byShape.set(key, node);
    this.nodes.push(node);
    return node;
  }

  private constant(value: number): Node {
    return this.node({ kind: 'constant', value });
  }

  private number(expression: Expression): Node {
    if (expression.kind === 'constant') return this.constant(Number(expression.value));
    if (expression.kind === 'name') return this.input(expression.name);
    const { operator, operands } = expression as Operation;
    const numbers = operands.map((operand) => this.number(operand));
    return operator === 'next' || operator === 'prev'
      ? this.node({ kind: 'shift', by: signOf(operator === 'next'), edge: Infinity }, ...numbers)
      : this.node({ kind: 'arithmetic', operator }, ...numbers);
  }

  private above(a: Node, b: Node, truth: boolean): Node {
    return truth ? this.node({ kind: 'above' }, a, b) : this.node({ kind: 'at-least' }, b, a);
  }

  private join(kind: 'and' | 'or' | 'implies', truth: boolean, a: Node, b: Node): Node {
    const joined = truth ? kind : kind === 'and' ? 'or' : 'and';
    const changesNothing = b.kind === 'constant' && b.value === signOf(joined === 'and') * Infinity;
    return changesNothing ? a : this.node({ kind: joined }, a, b);
  }

  private lower(expression: Expression, truth: boolean, asRtamt: boolean): Node {
    if (expression.kind === 'mode') {
      const value = this.scope.modes.indexOf(expression.mode);
      return this.node({ kind: 'flag', value, truth }, this.input('mode'));
    }
    const isShift = expression.kind === 'operation' && /^(next|prev)$/.test(expression.operator);
    if (!isShift && typeOf(expression, this.scope) === 'number')
      return this.above(this.number(expression), this.constant(0), truth);
    if (expression.kind === 'constant') return this.constant(signOf(expression.value === truth) * Infinity);
    if (expression.kind === 'name')
      return this.node({ kind: 'flag', value: 0, truth: !truth }, this.input(expression.name));
    const { operator, operands, bounds } = expression;
    const operand = (place: number, wanted = truth): Node => this.condition(operands[place], wanted, asRtamt);
    const number = (place: number): Node => this.number(operands[place]);
    const shifted = (by: 1 | -1, node: Node): Node =>
      this.node({ kind: 'shift', by, edge: signOf(truth) * Infinity }, node);
    const over = (best: boolean, past: boolean, window: Bounds | undefined, ...nodes: Node[]): Node =>
      this.node({ kind: 'temporal', sign: signOf(best === truth), past, bounds: window }, ...nodes);

    switch (operator) {
      case 'not':
        return operand(0, !truth);
      case 'and':
      case 'or':
        return this.join(operator, truth, operand(0), operand(1));
      case 'implies':
        return this.join(operator, truth, operand(0, !truth), operand(1));
      case '>':
      case '<=':
        return this.above(number(0), number(1), truth === (operator === '>'));
      case '<':
      case '>=':
        return this.above(number(1), number(0), truth === (operator === '<'));
      case 'next':
      case 'prev':
        return shifted(signOf(operator === 'next'), operand(0));
      case 'rise':
      case 'fall': {
        const now = truth === (operator === 'rise');
        return this.join('and', truth, operand(0, now), shifted(-1, operand(0, !now)));
      }
      case 'always':
      case 'eventually':
        return over(operator === 'eventually', false, bounds, operand(0));
      case 'historically':
      case 'once':
        return over(operator === 'once', true, bounds, operand(0));
      case 'until':
      case 'since':
        return over(true, operator === 'since', bounds, operand(1), operand(0));
      case 'unless': {
        const throughout = over(false, false, bounds && [0, bounds[1]], operand(0));
        return this.join('or', truth, throughout, over(true, false, bounds, operand(1), operand(0)));
      }
      default: {
        const agree = truth === (operator === '==' || operator === 'iff');
        if (/[=!]/.test(operator) && typeOf(operands[0], this.scope) === 'number')
          return this.node({ kind: agree ? 'equal' : 'unequal' }, number(0), number(1));
        const [a, b] = [operand(0, true), operand(1, true)];
        const ifA = this.join('implies', true, operand(0, false), operand(1, agree));
        const signed = this.join('and', true, ifA, this.join('implies', true, a, operand(1, !agree)));
        return asRtamt ? this.node({ kind: 'distance', sign: signOf(!agree) }, a, b, signed) : signed;
      }
    }
  }
}

/** These nodes and all that they rest on, operands first. */
export function nodesUnder(roots: readonly Node[]): Node[] {
  const found = new Set(roots);
  for (const node of found) for (const operand of node.operands) found.add(operand);
  return [...found].sort((a, b) => a.id - b.id);
}
