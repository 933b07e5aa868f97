import { type Reason, type Transition, TRANSITIONS } from '../guidance/transitions';
import { EDGE_PLANS, type EdgePlan, GRID, type NodeName } from './diagram-plan';

/** Lengths are px, with y downward. */
export type Point = readonly [x: number, y: number];

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface DiagramEdge {
  key: string;
  from: NodeName;
  to: NodeName;
  reason: Reason;
  /** One, or for a bundle every transition of that failsafe. */
  transitions: Transition[];
  bundled: boolean;
}

function edgeOf(transition: Transition): Omit<DiagramEdge, 'transitions'> {
  const { to, reason, failsafe: bundled } = transition;
  const group = to === 'emergency-land' ? 'any-flying' : 'any-working';
  const from = bundled ? group : transition.from;
  return { key: `${from} ${reason}`, from, to, reason, bundled };
}

/** The arrows. Every transition is in exactly one. */
export const EDGES: readonly DiagramEdge[] = [
  ...new Map(TRANSITIONS.map(edgeOf).map((edge) => [edge.key, edge])).values(),
].map((edge) => ({ ...edge, transitions: TRANSITIONS.filter((other) => edgeOf(other).key === edge.key) }));

const METRICS = {
  full: { node: [118, 44], pitch: [188, 114], margin: [8, 50], spare: 30, detour: 26 },
  compact: { node: [94, 38], pitch: [134, 70], margin: [4, 14], spare: 0, detour: 10 },
} as const;

export class DiagramLayout {
  readonly width: number;
  readonly height: number;
  readonly boxes = new Map<NodeName, Box>();
  private readonly detour: number;

  constructor(size: keyof typeof METRICS) {
    const { node, pitch, margin, spare, detour } = METRICS[size];
    const [width, height] = node;
    GRID.forEach((names, row) =>
      names.forEach((name, column) => {
        if (name)
          this.boxes.set(name, {
            x: margin[0] + column * pitch[0],
            y: margin[1] + row * pitch[1],
            width,
            height,
          });
      }),
    );
    this.width = 2 * margin[0] + (GRID[0].length - 1) * pitch[0] + width + spare;
    this.height = margin[1] + (GRID.length - 1) * pitch[1] + height + margin[0];
    this.detour = detour;
  }

  /** The corners of an arrow, from tail to tip. */
  route(edge: DiagramEdge): Point[] {
    const [from, to] = [edge.from, edge.to].map((name) => this.boxes.get(name) as Box);
    const { ports = [0, 0], detour } = this.planOf(edge);
    const [fromX, toX] = [from, to].map(({ x, width }, end) => x + (width * (1 + ports[end])) / 2);
    const [fromBottom, toBottom] = [from, to].map(({ y, height }) => y + height);
    if (detour === 'over') {
      const [lane, side] = [from.y - this.detour, to.x - this.detour];
      return [
        [fromX, from.y],
        [fromX, lane],
        [side, lane],
        [side, to.y - 2.2 * this.detour],
        [toX, to.y],
      ];
    }
    if (detour === 'under') {
      const lane = fromBottom + this.detour * 1.1;
      return [
        [fromX, fromBottom],
        [fromX, lane],
        [toX, lane],
        [toX, toBottom],
      ];
    }
    if (from.y < to.y)
      return [
        [fromX, fromBottom],
        [toX, to.y],
      ];
    if (from.y > to.y)
      return [
        [fromX, from.y],
        [toX, toBottom],
      ];
    const y = from.y + from.height / 2;
    return from.x < to.x
      ? [
          [from.x + from.width, y],
          [to.x, y],
        ]
      : [
          [from.x, y],
          [to.x + to.width, y],
        ];
  }

  /** Where a label of this size stands clear of its arrow. */
  labelBox(edge: DiagramEdge, width: number, height: number): Box {
    const CLEARANCE = 6;
    const { side, along = 0.5, detour } = this.planOf(edge);
    const [[x0, y0], [x1, y1]] = this.route(edge).slice(detour ? 1 : 0);
    const [x, y] = [x0 + along * (x1 - x0), y0 + along * (y1 - y0)];
    if (side === 'above') return { x: x - width / 2, y: y - CLEARANCE - height, width, height };
    if (side === 'below') return { x: x - width / 2, y: y + CLEARANCE, width, height };
    const gap = CLEARANCE + (Math.abs((x1 - x0) / (y1 - y0)) * height) / 2;
    return { x: side === 'right' ? x + gap : x - gap - width, y: y - height / 2, width, height };
  }

  planOf({ from, to, reason }: DiagramEdge): EdgePlan {
    const level = this.boxes.get(from)?.y === this.boxes.get(to)?.y;
    return EDGE_PLANS[`${from} ${reason}`] ?? { side: level ? 'above' : 'right' };
  }
}
