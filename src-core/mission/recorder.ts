// Notes a flight's state on every step, and hands it over in blocks. To work out signals a block at a time costs
// half as much as to do it between steps.
import { NO_TARGET } from '../physics/world';
import { hasDiverged } from './control-loss';
import type { Flight } from './flight';
import { advance, decide } from './step';

/**
 * A row of a block, in the order that `note` writes it. The second half is noted only on request. `flags` has a
 * bit each for airborne, carrying and a lost rotor, from the lowest.
 */
// prettier-ignore
export const ROW = [
  'x', 'y', 'z', 'speedSquared', 'upright', 'level', 'voltage', 'flags',
  'vz', 'roll', 'pitch', 'yaw', 'mode', 'modeEntryStep', 'waypoint', 'undelivered',
] as const;

/** Few enough to stay in the processor's nearest cache. */
export const BLOCK_STEPS = 256;

/** Consecutive steps of a flight. Its rows are lent. */
export interface Block {
  flight: Flight;
  firstStep: number;
  count: number;
  rows: Float64Array;
}

/** A landing is over once the logic says so, which may be a hair above the floor. */
export const isTrulyAirborne = ({ world, limits, node, shutDown, ending }: Flight): boolean =>
  world.body.z < limits.floorZ && ending !== 'down' && (shutDown || !(node.parked || world.parked));

function note(flight: Flight, rows: Float64Array, at: number, whole: boolean): void {
  const { world } = flight;
  const { body, attitude, battery } = world;
  rows[at + 7] =
    (isTrulyAirborne(flight) ? 1 : 0) +
    (world.heldTarget !== NO_TARGET ? 2 : 0) +
    (world.lostRotor !== 0 ? 4 : 0);
  rows[at] = body.x;
  rows[at + 1] = body.y;
  rows[at + 2] = body.z;
  rows[at + 3] = body.vx * body.vx + body.vy * body.vy + body.vz * body.vz;
  rows[at + 4] = attitude.upright;
  rows[at + 5] = battery.level;
  rows[at + 6] = battery.voltage;
  if (!whole) return;
  const { progress } = flight.pilot;
  rows[at + 8] = body.vz;
  rows[at + 9] = attitude.roll;
  rows[at + 10] = attitude.pitch;
  rows[at + 11] = attitude.yaw;
  rows[at + 12] = flight.node.number;
  rows[at + 13] = progress.modeEntryStep;
  rows[at + 14] = progress.waypointsReached;
  rows[at + 15] = progress.undelivered;
}

const ROWS = new Float64Array(BLOCK_STEPS * ROW.length);

/** As `flyToEnd`, until the rows are full. Returns how many it filled if the flight ended, and 0 if not. */
function flyBlock(
  flight: Flight,
  rows: Float64Array,
  whole: boolean,
  observe?: (flight: Flight) => void,
): number {
  const width = ROW.length;
  for (let at = 0; at < rows.length; at += width) {
    if (flight.ending === null) decide(flight);
    if (observe !== undefined) observe(flight);
    note(flight, rows, at, whole);
    if (flight.ending !== null) return at / width + 1;
    advance(flight);
  }
  return 0;
}

/** Flies to the end. `observe` sees each step, as the block that holds it is being filled. */
export function flyRecorded(
  flight: Flight,
  whole: boolean,
  take: (block: Block) => void,
  observe?: (flight: Flight) => void,
): void {
  const [rows, width] = [ROWS, ROW.length];
  for (let last = 0; last === 0;) {
    const firstStep = flight.pilot.progress.step;
    last = flyBlock(flight, rows, whole, observe);
    if (last > 0 && hasDiverged(flight.world)) {
      // The last finite state stands in for one that is not.
      const before = ((last + BLOCK_STEPS - 2) % BLOCK_STEPS) * width;
      rows.copyWithin((last - 1) * width, before, before + width);
    }
    take({ flight, firstStep, count: last || BLOCK_STEPS, rows });
  }
}
