import { oneLine, table } from '@main/cli/output';
import { expect, test } from 'vitest';

test('a table aligns figures to the right and words to the left', () => {
  const rows = [
    ['paper', '2,000'],
    ['a longer name', 7],
  ];
  expect(table(['Name', 'Runs'], rows).split('\n')).toEqual([
    'Name            Runs',
    'paper          2,000',
    'a longer name      7',
  ]);
});

test('wide characters and empty cells keep the columns straight', () => {
  const rows = [
    ['', 'x'],
    ['無人機', 'y'],
  ];
  expect(table([], rows).split('\n')).toEqual(['        x', '無人機  y']);
});

test('a line break in a cell does not start a row', () => {
  expect(table(['Name'], [['one\r\ntwo']])).toBe('Name\none two');
});

test('what a terminal would obey is spelt out', () => {
  expect(oneLine('\x1b[2J\x07\x9b\u202e é')).toBe('\\u001b[2J\\u0007\\u009b\\u202e é');
});

test('a table of 20,000 rows has them all', () => {
  const rows = Array.from({ length: 20_000 }, (_, index) => [index]);
  expect(table(['Run'], rows).split('\n')).toHaveLength(20_001);
});
