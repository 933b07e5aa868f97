import { readFileSync, writeFileSync } from 'node:fs';
import * as z from 'zod';

const boundsSchema = z.object({
  x: z.int(),
  y: z.int(),
  width: z.int().positive(),
  height: z.int().positive(),
});
const stateSchema = z.object({ bounds: boundsSchema, maximised: z.boolean() });

type Bounds = z.output<typeof boundsSchema>;
export type WindowState = z.output<typeof stateSchema>;

const FIRST_SIZE = { width: 1360, height: 860 };

function overlap(a: Bounds, b: Bounds): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(0, width) * Math.max(0, height);
}

/** Keeps the window whole on the screen that holds most of it, or centres it on the first if its screen is gone. */
export function boundsOnScreen(wanted: Bounds | undefined, workAreas: readonly Bounds[]): Bounds {
  const [home] = wanted
    ? workAreas
        .filter((area) => overlap(wanted, area) > 0)
        .sort((a, b) => overlap(wanted, b) - overlap(wanted, a))
    : [];
  const area = home ?? workAreas[0];
  const width = Math.min((wanted ?? FIRST_SIZE).width, area.width);
  const height = Math.min((wanted ?? FIRST_SIZE).height, area.height);
  const place = (axis: 'x' | 'y', room: number): number =>
    area[axis] +
    (home && wanted ? Math.max(0, Math.min(room, wanted[axis] - area[axis])) : Math.floor(room / 2));
  return { x: place('x', area.width - width), y: place('y', area.height - height), width, height };
}

/** Undefined if the file is missing or damaged. */
export function readWindowState(path: string): WindowState | undefined {
  try {
    return stateSchema.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return undefined;
  }
}

export function writeWindowState(path: string, state: WindowState): void {
  try {
    writeFileSync(path, JSON.stringify(state));
  } catch {
    // A full disk must not keep the window from closing.
  }
}
