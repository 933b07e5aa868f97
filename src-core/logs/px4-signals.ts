// The table's signals, from PX4's topics. Its local frame has x north, y east and z down, as Sortie's has.
import { type SignalName, SIGNALS } from '../expressions/signals';
import { RADIANS_PER_DEGREE } from '../numeric/elementary';
import { derive, type LogSignal } from './log';

export const POSITION = 'vehicle_local_position';
export const LANDED = 'vehicle_land_detected';
const [ATTITUDE, BATTERY] = ['vehicle_attitude', 'battery_status'];

type Reading = (a: number, b: number, c: number, d: number) => number;

/** `start` is called for each pass over the log, so that a signal may remember earlier rows. */
interface Source {
  topic: string;
  fields: string[];
  start(): Reading;
  /** Fields that say whether PX4 trusts the value, in the logs that have them. */
  trusted?: string[];
}

function fromFirst(sign: number): () => Reading {
  return () => {
    let first = NaN;
    return (value) => sign * (value - (first = Number.isNaN(first) ? value : first));
  };
}

function countingTurns(): Reading {
  let last = NaN;
  return (w, x, y, z) => {
    const yaw = Math.atan2(2 * (w * z + x * y), 1 - 2 * (y * y + z * z)) / RADIANS_PER_DEGREE;
    return Number.isNaN(yaw)
      ? yaw
      : (last = yaw + (Number.isNaN(last) ? 0 : 360 * Math.round((last - yaw) / 360)));
  };
}

const angle = (radiansOf: Reading): Source => ({
  topic: ATTITUDE,
  fields: ['q_0', 'q_1', 'q_2', 'q_3'],
  start: () => (w, x, y, z) => radiansOf(w, x, y, z) / RADIANS_PER_DEGREE,
});
const within1 = (value: number): number => Math.max(-1, Math.min(1, value));

// prettier-ignore
const SOURCES: Partial<Record<SignalName, Source>> = {
  x: { topic: POSITION, fields: ['x'], start: fromFirst(1), trusted: ['xy_valid'] },
  y: { topic: POSITION, fields: ['y'], start: fromFirst(1), trusted: ['xy_valid'] },
  height: { topic: POSITION, fields: ['z'], start: fromFirst(-1), trusted: ['z_valid'] },
  speed: { topic: POSITION, fields: ['vx', 'vy', 'vz'], start: () => (x, y, z) => Math.hypot(x, y, z), trusted: ['v_xy_valid', 'v_z_valid'] },
  verticalSpeed: { topic: POSITION, fields: ['vz'], start: () => (vz) => -vz, trusted: ['v_z_valid'] },
  roll: angle((w, x, y, z) => Math.atan2(2 * (w * x + y * z), 1 - 2 * (x * x + y * y))),
  pitch: angle((w, x, y, z) => Math.asin(within1(2 * (w * y - x * z)))),
  yaw: { ...angle(Number), start: countingTurns },
  tilt: angle((_, x, y) => Math.acos(within1(1 - 2 * (x * x + y * y)))),
  // PX4 writes 0 V and a charge of −1 for what it does not know.
  voltage: { topic: BATTERY, fields: ['voltage_v'], start: () => (volts) => (volts > 0 ? volts : NaN) },
  charge: { topic: BATTERY, fields: ['remaining'], start: () => (left) => (left >= 0 ? left : NaN) },
  airborne: { topic: LANDED, fields: ['landed'], start: () => (landed) => 1 - landed },
};

/** Those that a log's fields allow. */
export function px4Signals(has: (topic: string, field: string) => boolean): Map<string, LogSignal> {
  const signals = new Map<string, LogSignal>();
  for (const [name, { topic, fields, start, trusted = [] }] of Object.entries(SOURCES)) {
    if (!fields.every((field) => has(topic, field))) continue;
    signals.set(name, {
      ...SIGNALS[name as SignalName],
      stream: topic,
      bind(placeOf) {
        const [[a, b = a, c = a, d = a], read] = [fields.map(placeOf), start()];
        const checks = trusted.filter((field) => has(topic, field)).map(placeOf);
        return (row) =>
          checks.every((check) => row[check] !== 0) ? read(row[a], row[b], row[c], row[d]) : NaN;
      },
    });
  }
  derive({ signals }, 'distanceToBase', ['x', 'y'], (x, y) => Math.hypot(x, y));
  return signals;
}
