import type { Point } from '@core/planning/coverage';

/** Between the floor, in m, and a plan view, in px. The plan has x up and y to the right. */
export interface Projection {
  perMetre: number;
  /** The arena's rectangle, in px. */
  floor: { x: number; y: number; width: number; height: number };
  /** The top edge of all that is in view, in px. */
  top: number;
  toPixels(point: Point): [number, number];
  toFloor(across: number, down: number): Point;
}

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Fits the arena in the middle of a box, along with any points that lie outside it. */
export function fitArena(
  arena: { width: number; length: number },
  box: Box,
  points: readonly Point[] = [],
): Projection {
  const extent = (axis: keyof Point, size: number): number =>
    points.reduce((most, point) => Math.max(most, 2 * Math.abs(point[axis])), size);
  const [tall, wide] = [extent('x', arena.width), extent('y', arena.length)];
  const perMetre = Math.max(1e-3, Math.min(box.width / wide, box.height / tall));
  const [across, down] = [box.left + box.width / 2, box.top + box.height / 2];
  const [width, height] = [arena.length * perMetre, arena.width * perMetre];
  const tenths = (pixels: number): number => Math.round(pixels * 10) / 10;
  return {
    perMetre,
    floor: { x: across - width / 2, y: down - height / 2, width, height },
    top: down - (tall * perMetre) / 2,
    toPixels: ({ x, y }) => [tenths(across + y * perMetre), tenths(down - x * perMetre)],
    toFloor: (right, below) => ({ x: (down - below) / perMetre, y: (right - across) / perMetre }),
  };
}
