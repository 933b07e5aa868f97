import { blindShare, detectionReach, footprint, patternLength } from '@core/planning/coverage';
import { applyOverrides } from '@core/scenario/overrides';
import { preset } from '@core/scenario/resolve';
import { expect, test } from 'vitest';

const paper = preset('paper');
const PLACEMENT_AREA = 3.8 * 6.8;

test('the detection radius scales from the image to the floor by height over focal length', () => {
  expect(detectionReach(paper)).toBeCloseTo((100 * (2 - 0.1 - 0.05)) / 400, 12);
});

test('one diagonal leg covers a rectangle with round ends', () => {
  const waypoints = [
    { x: -1, y: -2, heading: 10 },
    { x: 1, y: 2, heading: 10 },
  ];
  const reach = detectionReach(paper);
  const covered = 2 * reach * patternLength(waypoints) + Math.PI * reach ** 2;
  const share = blindShare(applyOverrides(paper, { 'guidance.waypoints': waypoints }));
  expect(share).toBeCloseTo(1 - covered / PLACEMENT_AREA, 3);
});

test('the paper’s pattern is blind only in the corners, and a wider radius sees them', () => {
  expect(blindShare(paper)).toBeGreaterThan(0.0005);
  expect(blindShare(paper)).toBeLessThan((4 * 0.4 * 0.4) / PLACEMENT_AREA / 4);
  expect(blindShare(applyOverrides(paper, { 'tracker.detectRadius': 124 }))).toBe(0);
});

test('a radius larger than the image sees only the image, which turns with the heading', () => {
  const wide = applyOverrides(paper, { 'tracker.detectRadius': 5000 });
  const extent = (heading: number) =>
    (['x', 'y'] as const).map((axis) =>
      Math.max(...footprint(wide, heading).map((point) => point[axis])).toFixed(4),
    );
  expect(extent(0)).toEqual(['1.3875', '1.8500']);
  expect(extent(90)).toEqual(['1.8500', '1.3875']);
});
