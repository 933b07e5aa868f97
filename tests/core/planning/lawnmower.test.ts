import { lawnmower } from '@core/planning/lawnmower';
import { preset } from '@core/scenario/resolve';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const paper = preset('paper');

test('half-metre lanes, half a metre from the walls, give the paper’s search pattern', () => {
  const pattern = lawnmower(paper.arena, { laneSpacing: 0.5, wallMargin: 0.5, along: 'y' });
  expect(pattern).toEqual(paper.guidance.waypoints);
});

test('lanes stay inside the margin, no further apart than asked, and are flown nose first', () => {
  const size = fc.double({ min: 3, max: 200, noNaN: true });
  const spacing = fc.double({ min: 0.2, max: 300, noNaN: true });
  const property = fc.property(
    size,
    size,
    spacing,
    fc.constantFrom('x', 'y'),
    (width, length, laneSpacing, along) => {
      const pattern = lawnmower({ width, length }, { laneSpacing, wallMargin: 1, along });
      expect(Math.max(...pattern.map(({ x }) => Math.abs(x)))).toBeCloseTo(width / 2 - 1, 5);
      expect(Math.max(...pattern.map(({ y }) => Math.abs(y)))).toBeCloseTo(length / 2 - 1, 5);
      for (let i = 1; i < pattern.length; i++) {
        const [dx, dy] = [pattern[i].x - pattern[i - 1].x, pattern[i].y - pattern[i - 1].y];
        if (i % 2 === 0) expect(Math.hypot(dx, dy)).toBeLessThan(laneSpacing + 1e-5);
        else expect((Math.atan2(dy, dx) * 180) / Math.PI).toBeCloseTo(pattern[i].heading);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a margin that leaves no room gives one lane down the middle', () => {
  expect(lawnmower(paper.arena, { laneSpacing: 1, wallMargin: 2, along: 'y' })).toEqual([
    { x: 0, y: -1.5, heading: 90 },
    { x: 0, y: 1.5, heading: 90 },
  ]);
});

test.each([
  [0, 0.5, /lane spacing must be a number above 0/],
  [NaN, 0.5, /lane spacing/],
  [0.5, 2.5, /from 0 to 2 m/],
  [1e-9, 0.5, /limit of 10,000 waypoints/],
])('a spacing of %d m with a margin of %d m is refused', (laneSpacing, wallMargin, message) => {
  expect(() => lawnmower(paper.arena, { laneSpacing, wallMargin, along: 'y' })).toThrow(message);
});
