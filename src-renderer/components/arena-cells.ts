export interface ArenaCell {
  /** Its extent in the world frame, in m. */
  x: readonly [number, number];
  y: readonly [number, number];
  /** Sets its shade. Null where there is nothing to say. */
  value: number | null;
  /** Shown on hover and on focus. */
  description: string;
  href?: string;
}

/** Unit steps in the world frame: the plan has x up and y to the right. */
const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowUp: [1, 0],
  ArrowDown: [-1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** The index of the nearest cell in the direction of an arrow key. */
export function cellToward(cells: readonly ArenaCell[], from: number, key: string): number | undefined {
  const arrow = ARROWS[key];
  if (!arrow) return undefined;
  return cells
    .map(({ x, y }, index) => {
      const [dx, dy] = [x[0] - cells[from].x[0], y[0] - cells[from].y[0]];
      return { index, ahead: dx * arrow[0] + dy * arrow[1], aside: Math.abs(dx * arrow[1] + dy * arrow[0]) };
    })
    .filter(({ ahead }) => ahead > 1e-9)
    .sort((a, b) => a.ahead + 3 * a.aside - (b.ahead + 3 * b.aside))[0]?.index;
}
