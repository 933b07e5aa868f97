import { SIGNAL_NAMES, type SignalName, SIGNALS } from '../expressions/signals';
import type { Incident } from '../guidance/incident';
import type { Machine } from '../logic/machine';
import type { Account } from '../temporal/account';
import type { RunResult } from './run-result';

type RecordedSignal = Exclude<SignalName, 'time'>;
const RECORDED_SIGNALS = SIGNAL_NAMES.filter((name) => name !== 'time');

/**
 * What a trace records on each step, with units. x and y are world axes and heights point up.
 * Roll, pitch and yaw are the paper's Z-Y-X angles in its frames (x forward, y starboard, z down).
 */
export const CHANNEL_UNITS = {
  ...(Object.fromEntries(RECORDED_SIGNALS.map((name) => [name, SIGNALS[name].unit])) as Record<
    RecordedSignal,
    string
  >),
  heightCommand: 'm',
  gimbalRoll: '°',
  gimbalPitch: '°',
  rotor1: '',
  rotor2: '',
  rotor3: '',
  rotor4: '',
  /** An index into the machine's modes. */
  mode: '',
  /** Not the flag, but the index of the target in the grasper, or −1. */
  carrying: '',
} as const;

export const TARGET_CHANNEL_UNITS = { x: 'm', y: 'm', height: 'm', roll: '°', pitch: '°', yaw: '°' } as const;

export type Channel = keyof typeof CHANNEL_UNITS;
export type TargetChannel = keyof typeof TARGET_CHANNEL_UNITS;
export type Channels = Record<Channel, Float32Array>;

/** A transition that had a guard, or set a variable. A flag is 0 or 1. */
export interface Decision {
  /** Its place in the run's timeline. */
  entry: number;
  /** What the guard read, by name. */
  readings: Record<string, number>;
  /** As they stood afterwards. */
  variables: Record<string, number>;
}

/** A run flown again and recorded. Sample i is the state at time `i * interval`; the last is the final state. */
export interface Trace {
  result: RunResult;
  machine: Machine;
  /** s between samples: the time step, or a multiple of it for a very long run. */
  interval: number;
  length: number;
  channels: Channels;
  /** For a very long run, each channel's extremes over the steps up to each sample, so that no spike is lost. */
  envelope: { low: Channels; high: Channels } | null;
  targets: Record<TargetChannel, Float32Array>[];
  incidents: Incident[];
  decisions: Decision[];
  /** For each of the scenario's requirements, by name. */
  accounts: Record<string, Account>;
  /** What ended a run that its logic could not go on with, whatever its cause. */
  breakdown:
    | { kind: 'endless-exits' }
    | { kind: 'undefined-expression'; text: string; readings: Record<string, number> }
    | null;
}
