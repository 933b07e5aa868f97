// The signals as they truly are, which is what a requirement and a trace see.
import type { SignalName } from '../expressions/signals';
import { countOfSet } from '../guidance/beliefs';
import { asinOfModerate, MODERATE_SINE, RADIANS_PER_DEGREE } from '../numeric/elementary';
import { distanceBetween } from '../numeric/geometry';
import { tiltOf } from '../physics/attitude';
import { zeroLevel } from '../physics/battery';
import { clearanceAt, toWalls } from '../scenario/site';
import type { Flight } from './flight';
import { type Block, ROW } from './recorder';

/** A row's field, and the one after it, make a signal. */
type Reader = [
  field: (typeof ROW)[number],
  valueOf: (value: number, flight: Flight, step: number, next: number) => number | boolean,
];

const degrees = (radians: number): number => radians / RADIANS_PER_DEGREE;

/** The signals that are seldom asked for. `mode` is a place among the machine's modes. */
const READERS = {
  distanceToBase: ['x', (x, { pilot }, _, y) => distanceBetween({ x, y }, pilot.placement.base)],
  distanceToDropSite: ['x', (x, { pilot }, _, y) => distanceBetween({ x, y }, pilot.placement.dropSite)],
  rotorLost: ['flags', (flags) => flags >= 4],
  batteryLow: ['level', (level, { world }) => level <= world.battery.low],
  timeUp: ['x', (_, { pilot }, step) => step >= pilot.rules.timeLimitSteps],
  verticalSpeed: ['vz', (vz) => -vz],
  roll: ['roll', degrees],
  pitch: ['pitch', degrees],
  yaw: ['yaw', degrees],
  mode: ['mode', (mode) => mode],
  modeTime: [
    'modeEntryStep',
    (entry, { pilot }, step) => (step - entry) * pilot.scenario.simulation.timeStep,
  ],
  waypoint: ['waypoint', (reached) => reached],
  delivered: ['undelivered', (left, { pilot }) => pilot.placement.targets.length - countOfSet(left)],
  remaining: ['undelivered', (left) => countOfSet(left)],
} satisfies Partial<Record<SignalName | 'mode', Reader>>;

/** By name, for those that are wanted. */
export type TruthColumns = { time: Float64Array } & Partial<Record<SignalName | 'mode', Float64Array>>;

export const needsWholeRows = (wanted: TruthColumns): boolean =>
  Object.entries<Reader>(READERS).some(
    ([name, [field]]) => name in wanted && ROW.indexOf(field) >= ROW.length / 2,
  );

/** To 1e-7 rad. The quick series reaches 44°, since it is given half the angle. */
function quickTilt(upright: number): number {
  const sine = upright < 1 ? Math.sqrt(0.5 - 0.5 * upright) : 0;
  return sine < MODERATE_SINE ? 2 * asinOfModerate(sine) : +tiltOf({ upright });
}

/**
 * The usual signals share one loop, with no branch round a store, which costs half as much as a loop for each.
 * One that is not wanted goes into `time`, which is written last.
 */
function writeUsual({ flight, firstStep, count, rows }: Block, out: TruthColumns, at: number): void {
  const { time } = out;
  const { x = time, y = time, height = time, clearance = time, speed = time, tilt = time } = out;
  const { charge = time, voltage = time, airborne = time, carrying = time } = out;
  const { scenario } = flight.pilot;
  const halfWidth = scenario.arena.width / 2;
  const halfLength = scenario.arena.length / 2;
  const top = +scenario.arena.height;
  const timeStep = +scenario.simulation.timeStep;
  const zero = +zeroLevel(flight.world.battery, scenario);
  const fullAboveZero = flight.world.battery.full - zero;
  const perRadian = 1 / RADIANS_PER_DEGREE;
  const width = ROW.length;
  for (let i = at, row = 0, step = firstStep, end = at + count; i < end; i++, row += width, step++) {
    const flags = rows[row + 7];
    const north = rows[row];
    const east = rows[row + 1];
    const up = -rows[row + 2];
    x[i] = north;
    y[i] = east;
    height[i] = up;
    clearance[i] = toWalls(halfWidth, halfLength, top, north, east, up);
    speed[i] = Math.sqrt(rows[row + 3]);
    tilt[i] = perRadian * quickTilt(rows[row + 4]);
    charge[i] = (rows[row + 5] - zero) / fullAboveZero;
    voltage[i] = rows[row + 6];
    airborne[i] = flags & 1;
    carrying[i] = (flags >> 1) & 1;
    time[i] = step * timeStep;
  }
}

/** Writes a block's samples into the columns that are given, from `at` on. */
export function writeTruths(block: Block, out: TruthColumns, at: number): void {
  writeUsual(block, out, at);
  const { flight, firstStep, count, rows } = block;
  const { scenario } = flight.pilot;
  if (out.clearance && scenario.site.fence.length + scenario.site.zones.length > 0)
    for (let i = 0, row = 0; i < count; i++, row += ROW.length)
      out.clearance[at + i] = clearanceAt(scenario, rows[row], rows[row + 1], -rows[row + 2]);
  for (const name in out) {
    if (!Object.hasOwn(READERS, name)) continue;
    const [field, valueOf]: Reader = READERS[name as keyof typeof READERS];
    const column = out[name as keyof typeof READERS] as Float64Array;
    for (let i = 0, from = ROW.indexOf(field); i < count; i++, from += ROW.length)
      column[at + i] = +valueOf(rows[from], flight, firstStep + i, rows[from + 1]);
  }
}
