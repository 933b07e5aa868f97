import { checkExpression, SIGNAL_ENTRIES } from '@core/expressions/check';
import { completionsAt } from '@core/expressions/complete';
import { parseExpression, parseFormula } from '@core/expressions/parse';
import { LANDING, sentenceOf } from '@core/expressions/sentence';
import { writeExpression } from '@core/expressions/write';
import { expect, test } from 'vitest';

const scope = { names: new Map(SIGNAL_ENTRIES), modes: ['land'] };

test.each([
  ['always a > 1 and b', '(always (a > 1)) and b'],
  ['not a until b or c', '((not a) until b) or c'],
  ['a -> b <-> c xor d', '((a implies b) iff c) xor d'],
  ['G[0:500ms](!a & b | X !== 2)', 'always[0,0.5] (((not a) and b) or X != 2)'],
  ['mode is land->a', 'mode is land implies a'],
  ['abs(x - prev(x)) < 1', 'abs(x - (prev x)) < 1'],
])('%s is grouped as RTAMT groups it', (text, grouped) => {
  expect(writeExpression(parseFormula(text))).toBe(grouped);
});

test.each([
  ['always[5,2] airborne', 'column 7: this window ends before it begins.'],
  ['always[-1,2] airborne', 'column 8: expected a number of seconds, 0 or more, but found "-".'],
  ['always[0,2 airborne', 'column 12: expected "]", but found "airborne".'],
  ['always (hieght > 1)', 'column 9: "hieght" is not a signal, a variable or a field. Did you mean height?'],
  ['always height', 'column 8: a condition belongs here'],
  ['airborne implies carrying implies timeUp', 'column 27: two "implies" in a row can be read two ways.'],
  ['pow(x) > 1', 'pow takes two numbers.'],
  [`${'always '.repeat(51)}airborne`, 'past the limit of 50 levels'],
])('%s is refused', (text, message) => {
  expect(() => checkExpression(parseFormula(text), 'flag', scope)).toThrow(message);
});

test('a guard has no temporal operator', () => {
  expect(() => parseExpression('always (x > 1)')).toThrow('"always" is not a function');
  expect(completionsAt('alw', 3, scope).options).toEqual([]);
  expect(completionsAt('alw', 3, scope, true).options[0].text).toBe('always ');
  expect(completionsAt('airborne un', 11, scope, true).options[0].text).toBe('until ');
});

test.each([
  ['always (clearance > 0.3)', 'At all times, the distance to the nearest wall or zone is above 0.3 m.'],
  [
    'always (carrying implies eventually[0,20] not carrying)',
    'At all times, if a target is being carried, then within the next 20 s, no target is being carried.',
  ],
  [
    `always (${LANDING} implies charge >= 0.2)`,
    'At all times, if the vehicle has just landed, then the charge is at least 0.2.',
  ],
  [
    'always airborne implies tilt < 30',
    'If [at all times, the vehicle is airborne], then at the start, the tilt is below 30°.',
  ],
  ['height < 2', 'At the start, the height is below 2 m.'],
])('%s is read back', (text, sentence) => {
  expect(sentenceOf(parseFormula(text), scope)).toBe(sentence);
});
