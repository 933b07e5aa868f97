export type Vertex = readonly [x: number, y: number, z: number];

/** A convex mesh in the target's frame (z down), in units of the target's radius. */
export interface TargetShape {
  name: 'pyramid' | 'sphere' | 'cuboid';
  vertices: readonly Vertex[];
  /** Each face lists its vertices in order round it, in either direction. */
  faces: readonly (readonly number[])[];
}

// The icosahedron's vertices on the unit sphere.
const SHORT = Math.sqrt((5 - Math.sqrt(5)) / 10);
const LONG = Math.sqrt((5 + Math.sqrt(5)) / 10);

// prettier-ignore
const SHAPES: readonly TargetShape[] = [
  {
    name: 'pyramid',
    vertices: [[1, 1, 1], [1, -1, 1], [-1, -1, 1], [-1, 1, 1], [0, 0, -1]],
    faces: [[0, 1, 2, 3], [0, 1, 4], [1, 2, 4], [2, 3, 4], [3, 0, 4]],
  },
  {
    name: 'sphere',
    vertices: [
      [-SHORT, LONG, 0], [SHORT, LONG, 0], [-SHORT, -LONG, 0], [SHORT, -LONG, 0],
      [0, -SHORT, LONG], [0, SHORT, LONG], [0, -SHORT, -LONG], [0, SHORT, -LONG],
      [LONG, 0, -SHORT], [LONG, 0, SHORT], [-LONG, 0, -SHORT], [-LONG, 0, SHORT],
    ],
    faces: [
      [0, 1, 5], [0, 1, 7], [2, 3, 4], [2, 3, 6], [4, 5, 9], [4, 5, 11], [6, 7, 8], [6, 7, 10], [8, 9, 1], [8, 9, 3],
      [10, 11, 0], [10, 11, 2], [0, 5, 11], [0, 7, 10], [1, 5, 9], [1, 7, 8], [2, 4, 11], [2, 6, 10], [3, 4, 9], [3, 6, 8],
    ],
  },
  {
    name: 'cuboid',
    vertices: [
      [1, 0.7, 1], [1, -0.7, 1], [-1, -0.7, 1], [-1, 0.7, 1], [1, 0.7, -1], [1, -0.7, -1], [-1, -0.7, -1], [-1, 0.7, -1],
    ],
    faces: [[0, 1, 2, 3], [4, 5, 6, 7], [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7]],
  },
];

/** No vertex is further from its target's centre than this many radii. */
export const MESH_REACH = Math.sqrt(3);

// prettier-ignore
const COLOURS = [
  '#2563eb', '#dc2626', '#16a34a', '#eab308', '#c026d3', '#06b6d4', '#f97316', '#7c3aed',
  '#84cc16', '#ec4899', '#0f766e', '#92400e', '#93c5fd', '#fca5a5', '#86efac', '#64748b',
];

export function targetShape(index: number): TargetShape {
  return SHAPES[index % SHAPES.length];
}

/** Every target has a colour of its own, by which the tracker tells it from the others. */
export function targetColour(index: number): string {
  return COLOURS[index];
}
