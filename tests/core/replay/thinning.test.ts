import { thin } from '@core/replay/thinning';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const signal = (values: ArrayLike<number>) => ({ interval: 0.5, low: values, high: values });

test('a spike one sample long survives at its own time, wherever it lies and however narrow the chart', () => {
  const place = fc.integer({ min: 0, max: 19_999 });
  const property = fc.property(
    place,
    fc.constantFrom(-9, 9),
    fc.integer({ min: 1, max: 900 }),
    (at, spike, columns) => {
      const values = Float32Array.from({ length: 20_000 }, (_, i) => Math.sin(i / 50));
      values[at] = spike;
      const points = thin(signal(values), 0, 10_000, columns);
      expect(points).toContainEqual({ x: at * 0.5, y: spike });
      expect(points.length).toBeLessThanOrEqual(2 * columns + 2);
      expect(points.every(({ x }, i) => i === 0 || x >= points[i - 1].x)).toBe(true);
    },
  );
  fc.assert(property, { seed: 2, numRuns: 60 });
});

test('zoomed in, every sample is drawn, out to one beyond each edge', () => {
  const points = thin(signal([0, 1, 4, 9, 16, 25, 36]), 0.7, 1.7, 100);
  expect(points.map(({ y }) => y)).toEqual([1, 4, 9, 16]);
});

test('a spike between the samples of a long run is drawn from its envelope', () => {
  const points = thin({ interval: 1, low: [0, 0, -3, 0], high: [0, 7, 0, 0] }, 0, 3, 1);
  expect(points.map(({ y }) => y)).toEqual([0, 7, -3, 0]);
});

test('nothing but finite numbers reaches a chart, and nothing after the flight has ended', () => {
  expect(thin(signal([1, NaN, Infinity]), 0, 1, 10)).toEqual([{ x: 0, y: 1 }]);
  expect(thin(signal([1, 2, 3]), 50, 60, 10)).toEqual([]);
});
