// The signals as guidance believes them: from its sensors and its own bookkeeping.
import { SIGNAL_NAMES, type SignalName } from '../expressions/signals';
import { RADIANS_PER_DEGREE } from '../numeric/elementary';
import { distanceBetween } from '../numeric/geometry';
import { tiltOf } from '../physics/attitude';
import { type Battery, chargeLeft, isLow } from '../physics/battery';
import { NO_TARGET } from '../physics/world';
import { clearanceAt } from '../scenario/site';
import type { Autopilot } from './autopilot';

/** The parts of the state that move without jumps. */
export const SOURCES = ['clock', 'battery', 'level', 'vertical', 'velocity', 'attitude'] as const;

interface Belief {
  read(pilot: Autopilot): number | boolean;
  /** It moves no further than these do together. One with none changes only in jumps, which `Lookout` watches for. */
  follows: readonly (typeof SOURCES)[number][];
}

const belief = (read: Belief['read'], ...follows: Belief['follows']): Belief => ({ read, follows });
const degrees = (radians: number): number => radians / RADIANS_PER_DEGREE;

/** With the battery's limit removed, it always reads as full. */
const isUnlimited = ({ low }: Battery): boolean => low === -Infinity;

const voltageOf = ({ world: { battery } }: Autopilot): number =>
  isUnlimited(battery) && !battery.pack ? battery.full : battery.voltage;

const chargeOf = ({ world: { battery }, scenario }: Autopilot): number =>
  isUnlimited(battery) ? 1 : chargeLeft(battery, scenario);

const clearanceOf = ({
  world: {
    measured: { body },
  },
  scenario,
}: Autopilot): number => clearanceAt(scenario, body.x, body.y, -body.z);

/** Of a set of targets, which has a bit for each. */
export function countOfSet(set: number): number {
  let count = 0;
  for (let left = set; left !== 0; left &= left - 1) count++;
  return count;
}

const remainingOf = ({ progress }: Autopilot): number => countOfSet(progress.undelivered);

export const isAirborne = ({ world, scenario }: Autopilot): boolean =>
  !world.parked && world.drift.z - world.measured.body.z > scenario.vehicle.radius;

// prettier-ignore
const TABLE: Record<SignalName, Belief> = {
  time: belief(({ progress, scenario }) => progress.step * scenario.simulation.timeStep, 'clock'),
  modeTime: belief(({ progress, scenario }) => (progress.step - progress.modeEntryStep) * scenario.simulation.timeStep, 'clock'),
  x: belief(({ world }) => world.measured.body.x, 'level'),
  y: belief(({ world }) => world.measured.body.y, 'level'),
  height: belief(({ world }) => -world.measured.body.z, 'vertical'),
  speed: belief(({ filter: { vx, vy, vz } }) => Math.sqrt(vx * vx + vy * vy + vz * vz), 'velocity'),
  verticalSpeed: belief(({ filter }) => -filter.vz, 'velocity'),
  roll: belief(({ world }) => degrees(world.measured.attitude.roll), 'attitude'),
  pitch: belief(({ world }) => degrees(world.measured.attitude.pitch), 'attitude'),
  yaw: belief(({ world }) => degrees(world.measured.attitude.yaw), 'attitude'),
  tilt: belief(({ world }) => degrees(tiltOf(world.measured.attitude)), 'attitude'),
  voltage: belief(voltageOf, 'battery'),
  charge: belief(chargeOf, 'battery'),
  distanceToBase: belief(({ world, placement }) => distanceBetween(world.measured.body, placement.base), 'level'),
  distanceToDropSite: belief(({ world, placement }) => distanceBetween(world.measured.body, placement.dropSite), 'level'),
  clearance: belief(clearanceOf, 'level', 'vertical'),
  waypoint: belief(({ progress }) => progress.waypointsReached),
  delivered: belief((pilot) => pilot.placement.targets.length - remainingOf(pilot)),
  remaining: belief(remainingOf),
  airborne: belief(isAirborne),
  carrying: belief(({ progress }) => progress.carrying !== NO_TARGET),
  rotorLost: belief(({ progress }) => progress.knowsRotorLost),
  batteryLow: belief(({ world }) => isLow(world.battery)),
  timeUp: belief(({ progress, rules }) => progress.step >= rules.timeLimitSteps),
};

/** By slot. */
export const BELIEFS: readonly Belief[] = SIGNAL_NAMES.map((name) => TABLE[name]);

/** Brings the signals in some slots up to date. */
export function believe(pilot: Autopilot, signals: readonly number[], slots: Float64Array): void {
  for (const slot of signals) slots[slot] = +BELIEFS[slot].read(pilot);
}
