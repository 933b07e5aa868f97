import type { Point } from '@core/planning/coverage';

/** Between the floor, in m, and a plan view, in px. The plan has x up and y to the right. */
export interface Projection {
  perMetre: number;
  /** The arena's rectangle, in px. */
  floor: { x: number; y: number; width: number; height: number };
  toPixels(point: Point): [number, number];
  toFloor(across: number, down: number): Point;
}

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Fits the arena in the middle of a box. */
export function fitArena(arena: { width: number; length: number }, box: Box): Projection {
  const perMetre = Math.max(1e-3, Math.min(box.width / arena.length, box.height / arena.width));
  const [across, down] = [box.left + box.width / 2, box.top + box.height / 2];
  const [width, height] = [arena.length * perMetre, arena.width * perMetre];
  const tenths = (pixels: number): number => Math.round(pixels * 10) / 10;
  return {
    perMetre,
    floor: { x: across - width / 2, y: down - height / 2, width, height },
    toPixels: ({ x, y }) => [tenths(across + y * perMetre), tenths(down - x * perMetre)],
    toFloor: (right, below) => ({ x: (down - below) / perMetre, y: (right - across) / perMetre }),
  };
}
