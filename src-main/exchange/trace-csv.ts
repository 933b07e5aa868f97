import {
  type Channel,
  CHANNEL_UNITS,
  TARGET_CHANNEL_UNITS,
  type TargetChannel,
  type Trace,
} from '@core/mission/trace';
import type { Scenario } from '@core/scenario/schema';
import { column, type CsvColumn, csvHeader, csvLines, tidySeconds } from './csv';

const SAMPLES_PER_CHUNK = 1000;

/** Scripts may count columns, so these keep their places, and all others follow the targets. */
// prettier-ignore
const FIRST_CHANNELS: Channel[] = [
  'x', 'y', 'height', 'heightCommand', 'speed', 'roll', 'pitch', 'yaw', 'gimbalRoll', 'gimbalPitch',
  'rotor1', 'rotor2', 'rotor3', 'rotor4', 'voltage',
];
const LATER_CHANNELS = [...new Set(['charge', ...Object.keys(CHANNEL_UNITS)] as Channel[])].filter(
  (name) => !FIRST_CHANNELS.includes(name) && name !== 'mode' && name !== 'carrying',
);

/** A trace holds single-precision numbers, good to seven digits. */
const series = (name: string, unit: string, values: Float32Array): CsvColumn<number> =>
  column(name, unit, (sample) => Number(values[sample].toPrecision(7)));

function traceColumns(
  { channels, envelope, targets, interval, length, result, machine }: Trace,
  scenario: Scenario,
): CsvColumn<number>[] {
  const withUnits = (names: Channel[]): [Channel, string][] =>
    names.map((name) => [name, CHANNEL_UNITS[name]]);
  const measured = withUnits(FIRST_CHANNELS);
  const extremes = (listed: [Channel, string][]): CsvColumn<number>[] =>
    listed.flatMap(([name, unit]) =>
      envelope
        ? [series(`${name}.min`, unit, envelope.low[name]), series(`${name}.max`, unit, envelope.high[name])]
        : [],
    );
  // A trace of release 1 stays as that release wrote it, until its batch is given requirements.
  const asReleased = scenario.simulation.firstReleaseRules && Object.keys(scenario.requirements).length === 0;
  const later = withUnits(asReleased ? [] : LATER_CHANNELS);
  const ofTarget = Object.entries(TARGET_CHANNEL_UNITS) as [TargetChannel, string][];
  return [
    column('time', 's', (sample) =>
      tidySeconds(sample === length - 1 ? result.missionTime : sample * interval),
    ),
    column('mode', '', (sample) => machine.modes[channels.mode[sample]].name),
    column('carrying', '', (sample) =>
      channels.carrying[sample] < 0 ? null : channels.carrying[sample] + 1,
    ),
    ...measured.map(([name, unit]) => series(name, unit, channels[name])),
    ...targets.flatMap((target, i) =>
      ofTarget.map(([name, unit]) => series(`target${i + 1}.${name}`, unit, target[name])),
    ),
    ...extremes(measured),
    ...later.map(([name, unit]) => series(name, unit, channels[name])),
    ...extremes(later),
  ];
}

/** One line for each sample of one run. */
export function* traceCsv(trace: Trace, scenario: Scenario): Generator<string> {
  const columns = traceColumns(trace, scenario);
  yield csvHeader(columns);
  for (let first = 0; first < trace.length; first += SAMPLES_PER_CHUNK) {
    const length = Math.min(SAMPLES_PER_CHUNK, trace.length - first);
    yield csvLines(
      columns,
      Array.from({ length }, (_, i) => first + i),
    );
  }
}
