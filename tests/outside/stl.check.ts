// RTAMT's answers, and a real PX4 flight, through what `sortie monitor` runs.
import { judgeLog } from '@core/logs/judge-log';
import { openLog } from '@core/logs/open-log';
import { marginOf } from '@core/temporal/pointwise';
import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { Sortie } from '../support/cli';
import { bytesOf } from '../support/ulog';
import { shared } from './shared';

const sortie = new Sortie();
afterAll(() => sortie.dispose());

const cases = ['rtamt-tests', 'random']
  .flatMap((name) => JSON.parse(readFileSync(shared('stl', `${name}.json`), 'utf8')))
  .flatMap(({ signals, cases: own }) => {
    const rows = signals.time.map((_: number, i: number) =>
      Object.values<number[]>(signals).map((values) => values[i]),
    );
    return own.map((one: object) => ({ ...one, csv: [Object.keys(signals), ...rows, ''].join('\n') }));
  });

test('there are 199 answers', () => expect(cases).toHaveLength(199));

test.each(cases)('$formula', ({ formula, robustness, csv }) => {
  const series: number[] = [];
  const { margin } = judgeLog(openLog(bytesOf(csv), 'signals.csv'), formula, {
    series: (node) => ({
      nodes: [node],
      restart() {},
      take: ([values], from, to) => void series.push(...values.slice(from, to).map(marginOf)),
    }),
  });
  const expected: number[] = robustness.map(Number);
  const agrees = (found: number, i: number) =>
    found === expected[i] || Math.abs(found - expected[i]) <= 1e-9 * Math.max(1, Math.abs(found));
  expect(series.map((found, i) => (agrees(found, i) ? expected[i] : found))).toEqual(expected);
  expect(margin).toBe(series[0]);
});

test('the outdoor flight has its known speed and voltage, and starts at a height of 0', async () => {
  const margin = async (formula: string) =>
    (await sortie.json('monitor', shared('flights', 'px4-outdoor.ulg'), formula)).margin;
  expect(3 - (await margin('always (speed < 3)'))).toBeCloseTo(2.102, 3);
  expect(await margin('always (voltage > 0)')).toBeCloseTo(15.059, 3);
  expect(await margin('height >= 0')).toBe(0);
});

test('the same flight cut in half never passes', () => {
  const whole = readFileSync(shared('flights', 'px4-outdoor.ulg'));
  const half = openLog(bytesOf(whole.subarray(0, whole.length >> 1)), 'half.ulg');
  expect(judgeLog(half, 'always (speed < 3)')).toMatchObject({
    holds: null,
    flaws: [expect.stringContaining('cut short')],
  });
});
