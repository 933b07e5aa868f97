// Distances to the fence and the zones, in m.
import {
  distanceBetween,
  distanceToOutline,
  distanceToSegment,
  middleOf,
  pathToOutline,
  type Point,
} from '../numeric/geometry';
import { shown } from '../problems';
import type { Scenario, Zone } from './schema';

export interface Spot extends Point {
  height: number;
}

/** A zone as an upright prism on the floor. */
export interface Prism extends Point {
  /** Its place among the site's zones. */
  index: number;
  /** Whether it is an obstacle. */
  solid: boolean;
  top: number;
  /** Of a circle about x and y that holds it, and is all of it if it has no corners. */
  radius: number;
  corners: readonly Point[] | null;
}

function prismOf({ kind, height = Infinity, polygon, circle }: Zone, index: number): Prism {
  const corners = polygon ?? null;
  const { x, y } = corners ? middleOf(corners) : (circle as Point);
  const radius = corners
    ? corners.reduce((most, corner) => Math.max(most, distanceBetween(corner, { x, y })), 0)
    : (circle?.radius ?? 0);
  return { x, y, index, solid: kind === 'obstacle', top: height, radius, corners };
}

const known = new WeakMap<readonly Zone[], Prism[]>();

export function prismsOf({ site: { zones } }: Scenario): readonly Prism[] {
  const prisms = known.get(zones) ?? zones.map(prismOf);
  known.set(zones, prisms);
  return prisms;
}

export const hasZones = ({ site }: Pick<Scenario, 'site'>, kind: Zone['kind']): boolean =>
  site.zones.some((zone) => zone.kind === kind);

/** "the obstacle “Barn”", or by its number if it has no name. */
export function zoneName({ site }: Scenario, index: number): string {
  const { kind, name } = site.zones[index];
  return `${name ? 'the ' : ''}${kind === 'obstacle' ? kind : 'keep-out zone'} ${name ? shown(name) : index + 1}`;
}

/** The vehicle touches what comes this near its centre, level. */
export const reachOf = ({ vehicle }: Scenario): number =>
  Math.max(vehicle.radius, vehicle.armLength + vehicle.propellerDiameter / 2);

/** No more than the level distance to the prism. */
export const toBoundingCircle = (prism: Prism, x: number, y: number): number =>
  Math.sqrt((x - prism.x) * (x - prism.x) + (y - prism.y) * (y - prism.y)) - prism.radius;

/** Level; negative inside. */
export const toFootprint = (prism: Prism, x: number, y: number): number =>
  prism.corners ? distanceToOutline(x, y, prism.corners) : toBoundingCircle(prism, x, y);

/** Whether a straight path comes within `reach` of a prism, level, while it is no more than `below` above its top. */
export function pathMeets(prism: Prism, from: Spot, to: Spot, reach: number, below: number): boolean {
  const top = prism.top + below;
  if (Math.min(from.height, to.height) > top) return false;
  const atTop = (): Point => {
    const share = (top - from.height) / (to.height - from.height);
    return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
  };
  const [a, b] = [from.height > top ? atTop() : from, to.height > top ? atTop() : to];
  if (distanceToSegment(prism, a, b) > prism.radius + reach) return false;
  return !prism.corners || toFootprint(prism, a.x, a.y) <= 0 || pathToOutline(a, b, prism.corners) <= reach;
}

/** How far past the fence a point is; negative inside it. */
export const pastFence = ({ site: { fence } }: Pick<Scenario, 'site'>, x: number, y: number): number =>
  fence.length > 0 ? distanceToOutline(x, y, fence) : -Infinity;

/** Past a wall or the fence. */
export const isOutside = (scenario: Scenario, { x, y }: Point): boolean =>
  Math.abs(x) > scenario.arena.width / 2 ||
  Math.abs(y) > scenario.arena.length / 2 ||
  pastFence(scenario, x, y) > 0;

/** To the nearest wall or the ceiling of an arena of this size. */
export function toWalls(
  halfWidth: number,
  halfLength: number,
  top: number,
  x: number,
  y: number,
  height: number,
): number {
  const alongX = halfWidth - Math.abs(x);
  const alongY = halfLength - Math.abs(y);
  const level = alongX < alongY ? alongX : alongY;
  return level < top - height ? level : top - height;
}

/** To the nearest wall, ceiling, fence, zone or obstacle; negative beyond it. */
export function clearanceAt(scenario: Scenario, x: number, y: number, height: number): number {
  const { arena } = scenario;
  let least = Math.min(
    toWalls(arena.width / 2, arena.length / 2, arena.height, x, y, height),
    -pastFence(scenario, x, y),
  );
  for (const prism of prismsOf(scenario)) {
    if (toBoundingCircle(prism, x, y) >= least) continue;
    const [beside, above] = [toFootprint(prism, x, y), height - prism.top];
    least = Math.min(
      least,
      beside > 0 && above > 0 ? Math.sqrt(beside * beside + above * above) : Math.max(beside, above),
    );
  }
  return least;
}

/** Inside the fence, and where the vehicle can come down without touching an obstacle. */
export function isOpenGround(scenario: Scenario, { x, y }: Point): boolean {
  const reach = reachOf(scenario);
  return (
    pastFence(scenario, x, y) < 0 &&
    prismsOf(scenario).every(
      (prism) => !prism.solid || toBoundingCircle(prism, x, y) > reach || toFootprint(prism, x, y) > reach,
    )
  );
}
