import { seriesColour } from '@core/drawing/colours';
import { SIGNAL_NAMES, type SignalDescription, SIGNALS } from '@core/expressions/signals';
import type { Channel, Trace } from '@core/mission/trace';
import { sampleAt, signalOf } from '@core/replay/samples';
import { valueAt } from '@core/replay/thinning';
import type { Scenario } from '@core/scenario/schema';
import type { Account } from '@core/temporal/account';
import type { Signal } from '@core/temporal/envelope';

export interface Line {
  label: string;
  /** A constant is drawn right across. */
  source: Signal | number;
  /** At a time in s. */
  reading(time: number): number;
  colour: string;
  /** For what the vehicle aims at, as against what it does. */
  dashed?: boolean;
}

export interface ChartPlan {
  title: string;
  /** Decimal places of a reading. */
  digits: number;
  lines: Line[];
  /** Drawn against a scale of its own, on the right. */
  beside?: Line;
}

/** A chart that the picker offers. Its plan is made only if it is shown. */
export interface ChartChoice {
  key: string;
  title: string;
  plan(): Omit<ChartPlan, 'title'>;
}

const mapped = ({ interval, low, high }: Signal, map: (value: number) => number): Signal => ({
  interval,
  low: Float32Array.from(low, map),
  high: Float32Array.from(high, map),
});

export const signalLine = (label: string, source: Signal, colour: number): Line => ({
  label,
  source,
  reading: (time) => valueAt(source, time),
  colour: seriesColour(colour),
});

const level = (label: string, source: number, colour: number): Line => ({
  label,
  source,
  reading: () => source,
  colour: seriesColour(colour),
  dashed: true,
});

export function channelLine(trace: Trace, label: string, channel: Channel, colour: number): Line {
  // That channel holds the index of a target, and the signal is a flag.
  if (channel === 'carrying')
    return signalLine(
      label,
      mapped(signalOf(trace, channel), (index) => Number(index >= 0)),
      colour,
    );
  return {
    ...signalLine(label, signalOf(trace, channel), colour),
    reading: (time) => trace.channels[channel][sampleAt(trace, time)],
  };
}

export const signalChoice = (
  key: string,
  { type, unit }: SignalDescription,
  lines: () => Line[],
): ChartChoice => ({
  key,
  title: unit ? `${key} (${unit})` : key,
  plan: () => ({ digits: type === 'flag' ? 0 : 2, lines: lines() }),
});

const OF_FETCHING = ['distanceToDropSite', 'delivered', 'remaining', 'carrying'];
export const USUAL_CHARTS = ['Height', 'Battery', 'Speed', 'Attitude', 'Rotors'];

export function flightCharts({ battery }: Scenario, trace: Trace): ChartChoice[] {
  const line = (label: string, channel: Channel, colour: number): Line =>
    channelLine(trace, label, channel, colour);
  const { cells, lowCharge, lowVoltage, emptyVoltage } = battery;
  const ofPack = (): ReturnType<ChartChoice['plan']> => ({
    digits: 2,
    lines: [line('Charge', 'charge', 0), level('Warning', lowCharge, 1)],
    beside: line('Volts', 'voltage', 2),
  });
  const ofVoltage = (): ReturnType<ChartChoice['plan']> => ({
    digits: 2,
    lines: [
      line('Actual', 'voltage', 0),
      level('Warning', lowVoltage, 1),
      ...(emptyVoltage > 0 ? [level('Empty', emptyVoltage, 2)] : []),
    ],
  });
  return [
    {
      key: 'Height',
      title: 'Height (m)',
      plan: () => ({
        digits: 2,
        lines: [line('Actual', 'height', 0), { ...line('Command', 'heightCommand', 1), dashed: true }],
      }),
    },
    {
      key: 'Battery',
      ...(cells > 0 ? { title: 'Battery', plan: ofPack } : { title: 'Battery (V)', plan: ofVoltage }),
    },
    { key: 'Speed', title: 'Speed (m/s)', plan: () => ({ digits: 2, lines: [line('Actual', 'speed', 0)] }) },
    // Yaw swings through half-turns, which would flatten roll and pitch.
    {
      key: 'Attitude',
      title: 'Attitude (°)',
      plan: () => ({
        digits: 1,
        lines: [line('Roll', 'roll', 0), line('Pitch', 'pitch', 1)],
        beside: line('Yaw', 'yaw', 2),
      }),
    },
    {
      key: 'Rotors',
      title: 'Rotor inputs',
      plan: () => ({
        digits: 3,
        lines: ([1, 2, 3, 4] as const).map((rotor) => line(`u${rotor}`, `rotor${rotor}`, rotor - 1)),
      }),
    },
    ...SIGNAL_NAMES.filter((name) => name !== 'time')
      .filter((name) => trace.machine.fetches || !OF_FETCHING.includes(name))
      .map((name) => signalChoice(name, SIGNALS[name], () => [line('Actual', name, 0)])),
  ];
}

/** ±∞ is drawn just beyond the greatest finite margin. */
export function marginPlan(unit: string, plots: Account['plots']): ChartPlan {
  let reach = 0;
  for (const values of plots.flatMap(({ signal }) => [signal.low, signal.high]))
    for (let i = 0; i < values.length; i++)
      if (Number.isFinite(values[i])) reach = Math.max(reach, Math.abs(values[i]));
  const rail = 1.15 * reach || 1;
  const lines = plots.map(({ label, signal }, place) => ({
    ...signalLine(label, signal, place),
    source: mapped(signal, (margin) => Math.max(-rail, Math.min(rail, margin))),
  }));
  return {
    title: unit ? `Margin (${unit})` : 'Margin',
    digits: 2,
    lines: [...lines, level('Broken below', 0, 6)],
  };
}
