// A formula read back in words, so that whoever wrote it can see whether it says what they meant.
import { capitalised, withUnit } from '../wording';
import { type Scope, typeOf } from './check';
import type { Bounds, Expression, Operation, Operator } from './expression';
import { isSignal, type SignalName } from './signals';
import { unitOf, writeExpression } from './write';

/** A number's name, or what a flag says when it is true and when it is false. */
// prettier-ignore
export const SIGNAL_WORDS: Record<SignalName, string | [whenTrue: string, whenFalse: string]> = {
  time: 'the time', modeTime: 'the time in the mode', x: 'x', y: 'y', height: 'the height', speed: 'the speed',
  verticalSpeed: 'the rate of climb', roll: 'the roll', pitch: 'the pitch', yaw: 'the yaw', tilt: 'the tilt',
  voltage: 'the voltage', charge: 'the charge', distanceToBase: 'the distance to the base',
  distanceToDropSite: 'the distance to the drop site', clearance: 'the distance to the nearest wall or zone',
  waypoint: 'the last waypoint reached', delivered: 'the number delivered', remaining: 'the number remaining',
  airborne: ['the vehicle is airborne', 'the vehicle is on the floor'],
  carrying: ['a target is being carried', 'no target is being carried'],
  rotorLost: ['a rotor has failed', 'no rotor has failed'],
  batteryLow: ['the battery is low', 'the battery is not low'],
  timeUp: ['the time is up', 'the time is not up'],
};

/** `fall` alone is also true on the first sample, where a vehicle has yet to take off. */
export const LANDING = 'fall(airborne) and (once airborne)';

// prettier-ignore
export const COMPARISON_WORDS: Partial<Record<Operator, [whenTrue: string, whenFalse: string]>> = {
  '<': ['is below', 'is at least'], '<=': ['is at most', 'is above'], '>': ['is above', 'is at most'],
  '>=': ['is at least', 'is below'], '==': ['is', 'is not'], '!=': ['is not', 'is'],
};

/** `atStart` is for an operator that no other has moved in time. */
function span(operator: Operator, bounds: Bounds | undefined, atStart: boolean): string {
  const past = ['historically', 'once', 'since'].includes(operator);
  const all = operator === 'always' || operator === 'historically';
  const how = all ? 'at all times' : 'at some time';
  if (!bounds) return past ? `${how} so far` : atStart ? how : `${how} from then on`;
  const [from, to] = bounds;
  if (from > 0)
    return `${how} from ${from} to ${to} s ${past ? 'earlier' : atStart ? 'after the start' : 'later'}`;
  return `${all ? 'throughout' : 'within'} the ${past ? 'last' : atStart ? 'first' : 'next'} ${to} s`;
}

function comparison({ operator, operands }: Operation, truth: boolean, scope: Scope): string | undefined {
  const words = COMPARISON_WORDS[operator];
  if (!words || typeOf(operands[0], scope) === 'flag') return undefined;
  const [left, right] = operands.map((operand, place) => {
    if (operand.kind === 'constant')
      return withUnit(String(operand.value), unitOf(operands[1 - place], scope));
    return operand.kind === 'name' && isSignal(operand.name)
      ? SIGNAL_WORDS[operand.name]
      : writeExpression(operand);
  });
  return `${left} ${words[truth ? 0 : 1]} ${right}`;
}

/** Undefined for what is made of several conditions. */
function simple(expression: Expression, truth: boolean, scope: Scope): string | undefined {
  if (expression.kind === 'mode') return `the mode is ${truth ? '' : 'not '}${expression.mode}`;
  if (typeOf(expression, scope) === 'number')
    return `${writeExpression(expression)} is ${truth ? 'above' : 'at most'} 0`;
  if (expression.kind === 'constant') return String(expression.value === truth);
  if (expression.kind === 'name')
    return isSignal(expression.name)
      ? SIGNAL_WORDS[expression.name][truth ? 0 : 1]
      : `${expression.name} is ${truth}`;
  if (expression.operator === 'not') return simple(expression.operands[0], !truth, scope);
  if (truth && writeExpression(expression) === LANDING) return 'the vehicle has just landed';
  return comparison(expression, truth, scope);
}

function clause(expression: Expression, scope: Scope, atStart: boolean): string {
  const plain = simple(expression, true, scope);
  if (plain !== undefined) return atStart ? `at the start, ${plain}` : plain;
  const { operator, operands, bounds } = expression as Operation;
  const keepsTime = ['not', 'and', 'or', 'implies', 'iff', 'xor', '==', '!='].includes(operator);
  const bare = operands.map((operand) => clause(operand, scope, atStart && keepsTime));
  const [a, b] = operands.map((operand, place) => {
    const continues =
      operand.kind === 'operation' && operand.operator === operator && /^(and|or)$/.test(operator);
    return continues || simple(operand, true, scope) !== undefined ? bare[place] : `[${bare[place]}]`;
  });
  const when = span(operator, bounds, atStart);
  // prettier-ignore
  const texts: Partial<Record<Operator, string>> = {
    not: `it is false that ${a}`, and: `${a} and ${b}`, or: `${a} or ${b}`, implies: `if ${a}, then ${bare[1]}`,
    iff: `${a} exactly when ${b}`, xor: `either ${a} or ${b}, but not both`,
    rise: `it has just become true that ${a}`, fall: `it has just become false that ${a}`,
    next: `one sample later, ${bare[0]}`, prev: `one sample earlier, ${bare[0]}`,
    until: `${when} ${b}, and until then ${a}`, since: `${when} ${b}, and since then ${a}`,
    unless: `${a} until ${b}, which ${bounds ? `counts ${when} and ` : ''}need not happen`,
  };
  return texts[operator === '==' ? 'iff' : operator === '!=' ? 'xor' : operator] ?? `${when}, ${bare[0]}`;
}

/** For a formula that has been checked. Square brackets show how its parts are grouped. */
export const sentenceOf = (formula: Expression, scope: Scope): string =>
  `${clause(formula, scope, true).replace(/[a-z]/, capitalised)}.`;
