import type { BehaviourName } from '../logic/behaviours';
import type { Mode } from '../logic/machine';
import type { Channel, Trace } from '../mission/trace';
import type { Signal } from '../temporal/envelope';

/** The sample nearest to a time in s. Past the end of the flight, that is its final state. */
export function sampleAt({ interval, length, result }: Trace, time: number): number {
  if (time >= result.missionTime) return length - 1;
  return Math.min(length - 1, Math.max(0, Math.round(time / interval)));
}

export function modeAt(trace: Trace, sample: number): Mode {
  return trace.machine.modes[trace.channels.mode[sample]].name;
}

export const behaviourAt = (trace: Trace, sample: number): BehaviourName =>
  trace.machine.modes[trace.channels.mode[sample]].does;

export function signalOf({ channels, envelope, interval, length }: Trace, channel: Channel): Signal {
  return {
    interval,
    low: (envelope?.low ?? channels)[channel].subarray(0, length),
    high: (envelope?.high ?? channels)[channel].subarray(0, length),
  };
}

/** The samples that outline the flight path: one whenever the vehicle has moved `step` m, or changed mode. */
export function pathSamples({ channels: { x, y, height, mode }, length }: Trace, step: number): number[] {
  const kept = [0];
  for (let i = 1; i < length; i++) {
    const last = kept[kept.length - 1];
    const moved = Math.abs(x[i] - x[last]) + Math.abs(y[i] - y[last]) + Math.abs(height[i] - height[last]);
    if (Number.isFinite(moved) && (moved >= step || mode[i] !== mode[last] || i === length - 1)) kept.push(i);
  }
  return kept;
}
