import type { Direction } from '../solver/solve';
import type { StateSet } from '../solver/sparse-model';
import type { ExplicitModel, RewardStructure } from './explicit-model';
import { Tokens } from './property-tokens';
import { readConstant, readStateFormula } from './state-formula';

/** The steps at which a path formula applies, both included. `last` may be Infinity. */
export interface StepWindow {
  first: number;
  last: number;
}

export type Quantity =
  | { kind: 'until'; through: StateSet; goal: StateSet; steps: StepWindow }
  | { kind: 'always'; through: StateSet; steps: StepWindow }
  | { kind: 'reward'; goal: StateSet; rewards: Float64Array };

export interface Threshold {
  relation: '<' | '<=' | '>' | '>=';
  bound: number;
}

export interface Property {
  quantity: Quantity;
  direction: Direction;
  /** Null for `=?`. */
  threshold: Threshold | null;
}

/** Reads one property in PRISM's syntax, resolving its labels, variables and reward in the model. */
export function parseProperty(source: string, explicit: ExplicitModel): Property {
  const tokens: Tokens = new Tokens(source);
  if (tokens.peek().kind === 'label' && tokens.peek(1).text === ':') {
    tokens.take();
    tokens.take();
  }
  const operator = tokens.peek();
  if (/^(S|E|A|filter|multi)$/.test(operator.text)) {
    tokens.fail(`${operator.text} is not supported. A property starts with P or R.`);
  }
  const name =
    tokens.accept('P', 'Pmin', 'Pmax', 'R', 'Rmin', 'Rmax') ??
    tokens.unexpected('a property such as Pmax=? [ F "goal" ]');
  const reward = name[0] === 'R' ? readRewardName(tokens, explicit.rewards) : null;
  if (reward?.ambiguity) throw reward.ambiguity;
  const stated = name.length > 1 ? (name.endsWith('min') ? 'min' : 'max') : tokens.accept('min', 'max');
  const threshold = readThreshold(tokens, reward ? Infinity : 1);
  if (!stated && !threshold && explicit.model.type === 'mdp') {
    tokens.fail(`In an MDP the value depends on the strategy. Ask for ${name}min or ${name}max.`, operator);
  }

  tokens.expect('[');
  const brackets = openPath(tokens);
  const quantity = reward ? readRewardPath(tokens, explicit, reward) : readPath(tokens, explicit);
  for (let i = 0; i < brackets; i++) tokens.expect(')');
  tokens.expect(']');
  tokens.accept(';');
  if (tokens.peek().kind !== 'end') tokens.unexpected('the end of the property');
  // A threshold must hold under every strategy, so the least favourable one decides.
  return { quantity, threshold, direction: stated ?? (threshold?.relation[0] === '<' ? 'max' : 'min') };
}

/** Takes the brackets that stand round the whole path, as in [ (F "goal") ], and counts them. */
function openPath(tokens: Tokens): number {
  for (let taken = 0; ; taken++) {
    if (tokens.peek().text !== '(') return taken;
    let ahead = 1;
    for (let depth = 1; depth > 0 && tokens.peek(ahead).kind !== 'end'; ahead++)
      depth += Number(tokens.peek(ahead).text === '(') - Number(tokens.peek(ahead).text === ')');
    if (tokens.peek(ahead).text !== (taken > 0 ? ')' : ']')) return taken;
    tokens.take();
  }
}

function readRewardName(tokens: Tokens, rewards: readonly RewardStructure[]): RewardStructure {
  if (rewards.length === 0) {
    tokens.fail('The model has no rewards: there is no .srew or .trew file beside it.');
  }
  if (!tokens.accept('{')) return rewards[0];
  const { kind, text } = tokens.peek();
  const found =
    kind === 'number' ? rewards[Number(text) - 1] : rewards.find(({ name }) => `"${name}"` === text);
  const known = rewards.map(({ name }, i) => `R{${name ? `"${name}"` : i + 1}}`).join(', ');
  if (!found) tokens.fail(`There is no reward ${text}. The model has ${known}.`);
  tokens.take();
  tokens.expect('}');
  return found;
}

function readThreshold(tokens: Tokens, largest: number): Threshold | null {
  const relation = tokens.accept('<', '<=', '>', '>=');
  if (!relation) {
    if (!tokens.accept('=')) tokens.unexpected('=? or a threshold such as >=0.9');
    tokens.expect('?');
    return null;
  }
  const [start, bound] = [tokens.peek(), readConstant(tokens)];
  if (bound >= 0 && bound <= largest && Number.isFinite(bound)) return { relation, bound };
  return tokens.fail(
    largest === 1 ? 'A probability lies between 0 and 1.' : 'A reward is a finite number, 0 or more.',
    start,
  );
}

function readRewardPath(tokens: Tokens, explicit: ExplicitModel, { perChoice }: RewardStructure): Quantity {
  if (!tokens.accept('F') || ['<', '<=', '>', '>=', '=', '['].includes(tokens.peek().text)) {
    tokens.fail('The only reward supported is the one until a goal, with no step bound: R=? [ F "goal" ].');
  }
  return { kind: 'reward', rewards: perChoice, goal: readStateFormula(tokens, explicit) };
}

function readPath(tokens: Tokens, explicit: ExplicitModel): Quantity {
  const operator = tokens.accept('F', 'G', 'X');
  const through = operator
    ? new Uint8Array(explicit.model.stateCount).fill(1)
    : readStateFormula(tokens, explicit);
  if (!operator && !tokens.accept('U')) tokens.unexpected('U (the paths supported are F, G, X and U)');
  const steps = operator === 'X' ? { first: 1, last: 1 } : readSteps(tokens);
  const states = readStateFormula(tokens, explicit);
  return operator === 'G'
    ? { kind: 'always', through: states, steps }
    : { kind: 'until', through, goal: states, steps };
}

function readSteps(tokens: Tokens): StepWindow {
  const start = tokens.peek();
  function count(enclosed = false): number {
    const first = tokens.peek();
    // In F<=3 -x<2 the minus opens the condition, so a bound that subtracts needs brackets.
    const endsHere = !enclosed && first.kind === 'number' && tokens.peek(1).text === '-';
    const value = endsHere ? Number(tokens.take().text) : readConstant(tokens);
    return Number.isSafeInteger(value) && value >= 0
      ? value
      : tokens.fail(`Expected a whole number of steps, but found ${value}.`, first);
  }
  const steps = { first: 0, last: Infinity };
  if (tokens.accept('<=')) steps.last = count();
  else if (tokens.accept('<')) steps.last = count() - 1;
  else if (tokens.accept('>=')) steps.first = count();
  else if (tokens.accept('>')) steps.first = count() + 1;
  else if (tokens.accept('=')) steps.first = steps.last = count();
  else if (tokens.accept('[')) {
    steps.first = count(true);
    tokens.expect(',');
    steps.last = count(true);
    tokens.expect(']');
  }
  if (steps.last < steps.first) tokens.fail('This bound leaves no steps.', start);
  return steps;
}
