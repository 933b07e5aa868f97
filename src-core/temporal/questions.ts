// What is asked of a trace about each requirement: whether it holds, by how much, where it breaks, and whether it
// was put to the test at all.
import type { Scope } from '../expressions/check';
import type { Expression } from '../expressions/expression';
import { type Blame, Clause, type Mark } from './clause';
import { Graph, type Node, nodesUnder } from './lower';
import { marginOf } from './pointwise';
import type { Segment } from './segment';

/** Deeper parts stay one clause. Each `iff` names its sides twice, so a tree could otherwise double at every level. */
const MOST_LEVELS = 12;

/** Clauses, joined by `and` or by `or`. */
type Tree = Clause | { all: boolean; parts: Tree[] };

export interface Answer {
  holds: boolean;
  /** STL's robustness. */
  margin: number;
  /** It holds, and would have whatever one of its conditions had asked for. */
  vacuous: boolean;
  /** Null if it holds. */
  breach: { clause: Clause; mark: Mark } | null;
  /** s; when one of its comparisons first had no value, as 0 / 0 has none. */
  undefinedAt: number | null;
}

export interface Question {
  formula: Expression;
  /** Its margin at every sample. */
  margin: Node;
  /** The clauses that decide whether it holds. */
  clauses: Clause[];
  /** s; for how long a trace must go on before more of it could not undo a pass. */
  settlesAfter: number;
  answer(segment: Segment): Answer;
}

const valueOf = (tree: Tree): number =>
  tree instanceof Clause ? tree.value : Math[tree.all ? 'min' : 'max'](...tree.parts.map(valueOf));

const clausesOf = (tree: Tree): Clause[] => (tree instanceof Clause ? [tree] : tree.parts.flatMap(clausesOf));

/** An `and` breaks with its first part, and an `or` with its last. */
function breachOf(tree: Tree): Clause {
  if (tree instanceof Clause) return tree;
  const broken = tree.parts.filter((part) => valueOf(part) < 0).map(breachOf);
  return broken.sort((a, b) => a.breach.time - b.breach.time)[tree.all ? 0 : broken.length - 1];
}

/** The formula once for each demand that it makes only on a condition, with `false` in that demand's place. */
function withoutDemands(formula: Expression): Expression[] {
  if (formula.kind !== 'operation' || /^(not|iff|xor|rise|fall|[<>=!].*)$/.test(formula.operator)) return [];
  const { operator, operands, bounds, column } = formula;
  // A window that opens late may never open.
  const conditional =
    operator === 'implies' || (operator === 'always' && bounds !== undefined && bounds[0] > 0);
  return operands.flatMap((operand, place) => {
    if (operator === 'implies' && place === 0) return [];
    const inner = withoutDemands(operand);
    const changed: Expression[] =
      inner.length === 0 && conditional ? [{ kind: 'constant', value: false, column }] : inner;
    return changed.map((part) => ({
      ...formula,
      operands: operands.map((kept, i) => (i === place ? part : kept)),
    }));
  });
}

/** Only what must hold at all times ahead, or on the next sample, can be undone by a longer trace. */
function settlesAfter(root: Node): number {
  const nodes = nodesUnder([root]);
  const reach: number[] = [];
  for (const node of nodes) {
    const own = node.kind === 'temporal' && !node.past ? (node.bounds?.[1] ?? Infinity) : 0;
    reach[node.id] = own + Math.max(0, ...node.operands.map(({ id }) => reach[id]));
  }
  const demands = (node: Node): boolean =>
    (node.kind === 'temporal' && !node.past && node.sign < 0) || (node.kind === 'shift' && node.by > 0);
  return nodes.some(demands) ? reach[root.id] : 0;
}

/** Formulas that are asked of one trace. They share whatever they have in common. */
export class Questions {
  readonly graph: Graph;
  readonly all: Question[];
  private readonly trees = new Map<Node, Tree>();

  constructor(
    formulas: readonly Expression[],
    scope: Scope,
    private readonly blame?: Blame,
  ) {
    this.graph = new Graph(scope);
    this.all = formulas.map((formula) => this.ask(formula));
  }

  get clauses(): Clause[] {
    return [...this.trees.values()].filter((tree) => tree instanceof Clause);
  }

  /** The names that they read. */
  get inputs(): string[] {
    return this.graph.nodes.flatMap((node) => (node.kind === 'input' ? node.name : []));
  }

  private treeOf(node: Node, level = 0): Tree {
    const known = this.trees.get(node);
    if (known) return known;
    const joins = node.kind === 'and' || node.kind === 'or' || node.kind === 'implies';
    const tree =
      joins && level < MOST_LEVELS && nodesUnder([node]).some(({ kind }) => kind === 'temporal')
        ? { all: node.kind === 'and', parts: node.operands.map((part) => this.treeOf(part, level + 1)) }
        : new Clause(node, this.blame);
    this.trees.set(node, tree);
    return tree;
  }

  private ask(formula: Expression): Question {
    const { graph } = this;
    const [signed, margin] = [graph.condition(formula), graph.condition(formula, true, true)];
    const [truth, measured] = [signed, margin].map((node) => this.treeOf(node));
    const untested = withoutDemands(formula).map((changed) => this.treeOf(graph.condition(changed)));
    const parts = new Set(nodesUnder([signed]));
    return {
      formula,
      margin,
      clauses: [...new Set(clausesOf(truth))],
      settlesAfter: settlesAfter(signed),
      answer({ undefinedAt }) {
        const holds = valueOf(truth) > 0;
        const clause = holds ? null : breachOf(truth);
        const times = [...undefinedAt].flatMap(([node, time]) => (parts.has(node) ? time : []));
        return {
          holds,
          margin: marginOf(valueOf(measured)),
          vacuous: holds && untested.some((tree) => valueOf(tree) > 0),
          breach: clause && { clause, mark: clause.breach },
          undefinedAt: times.length > 0 ? Math.min(...times) : null,
        };
      },
    };
  }
}
