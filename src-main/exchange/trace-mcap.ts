// One run as MCAP, in the schemas that Foxglove and Lichtblick draw. They have z up, so the world here is east,
// north, up, and a body is forward, left, up.
import { isSignal, SIGNALS } from '@core/expressions/signals';
import { type Channel, CHANNEL_UNITS, type TargetChannel, type Trace } from '@core/mission/trace';
import { modeAt, pathSamples } from '@core/replay/samples';
import { eastNorthUp } from '@core/replay/scene-frame';
import { FrameTransform, PoseInFrame, PosesInFrame } from '@foxglove/schemas/jsonschema';
import { McapWriter } from '@mcap/core';
import { version } from '../../package.json';
import type { Batch } from '../store/batch';

const WORLD = 'world';
const NUMBERS = (Object.keys(CHANNEL_UNITS) as Channel[]).filter((name) => name !== 'mode');
const isFlag = (name: string): boolean => isSignal(name) && SIGNALS[name].type === 'flag';

const SIGNALS_SCHEMA = {
  title: 'sortie.Signals',
  type: 'object',
  properties: {
    mode: { type: 'string' },
    ...Object.fromEntries(
      NUMBERS.map((name) => [
        name,
        { type: isFlag(name) ? 'boolean' : 'number', description: CHANNEL_UNITS[name] },
      ]),
    ),
  },
};

const json = (value: unknown): Uint8Array => Buffer.from(JSON.stringify(value));

function poseAt(
  { x, y, height, roll, pitch, yaw }: Record<TargetChannel, Float32Array>,
  i: number,
): ReturnType<typeof eastNorthUp> {
  return eastNorthUp(x[i], y[i], height[i], roll[i], pitch[i], yaw[i]);
}

function signalsAt(trace: Trace, sample: number): object {
  const values = NUMBERS.map((name) => {
    const value = trace.channels[name][sample];
    return [
      name,
      name === 'carrying' ? value >= 0 : isFlag(name) ? value !== 0 : Number(value.toPrecision(7)),
    ];
  });
  return { mode: modeAt(trace, sample), ...Object.fromEntries(values) };
}

/** Times count from 0, as the mission's do. */
export async function* traceMcap(
  trace: Trace,
  { id, name, seed, scenario }: Batch,
): AsyncGenerator<Uint8Array> {
  const written: Uint8Array[] = [];
  let position = 0n;
  const writer = new McapWriter({
    writable: {
      position: () => position,
      async write(bytes) {
        written.push(bytes.slice());
        position += BigInt(bytes.length);
      },
    },
  });
  const schemaIds = new Map<object, number>();
  /** Gives the way to add a message to a new topic. */
  const topic = async (
    path: string,
    schema: { title: string },
  ): Promise<(sample: number, message: (timestamp: object) => object) => Promise<void>> => {
    const schemaId =
      schemaIds.get(schema) ??
      (await writer.registerSchema({ name: schema.title, encoding: 'jsonschema', data: json(schema) }));
    schemaIds.set(schema, schemaId);
    const channelId = await writer.registerChannel({
      topic: path,
      schemaId,
      messageEncoding: 'json',
      metadata: new Map(),
    });
    return (sample, message) => {
      const nanoseconds = Math.round(1e9 * Math.min(trace.result.missionTime, sample * trace.interval));
      const [time, timestamp] = [
        BigInt(nanoseconds),
        { sec: Math.floor(nanoseconds / 1e9), nsec: nanoseconds % 1e9 },
      ];
      return writer.addMessage({
        channelId,
        sequence: sample,
        logTime: time,
        publishTime: time,
        data: json(message(timestamp)),
      });
    };
  };

  await writer.start({ profile: '', library: `Sortie ${version}` });
  const { index, cause } = trace.result;
  const facts = { batch: id, name, scenario: scenario.name, seed, run: index, outcome: cause ?? 'success' };
  await writer.addMetadata({
    name: 'sortie',
    metadata: new Map(Object.entries(facts).map(([key, value]) => [key, String(value)])),
  });
  const [transform, vehicle, path] = [
    await topic('/tf', FrameTransform),
    await topic('/vehicle/pose', PoseInFrame),
    await topic('/vehicle/path', PosesInFrame),
  ];
  const signals = await topic('/signals', SIGNALS_SCHEMA);
  const targets = [];
  for (let i = 0; i < trace.targets.length; i++)
    targets.push(await topic(`/target${i + 1}/pose`, PoseInFrame));

  const outline = pathSamples(trace, Math.max(scenario.arena.width, scenario.arena.length) / 300);
  await path(0, (timestamp) => ({
    timestamp,
    frame_id: WORLD,
    poses: outline.map((i) => poseAt(trace.channels, i)),
  }));
  const lastPoses: string[] = [];
  for (let i = 0; i < trace.length; i++) {
    const pose = poseAt(trace.channels, i);
    await transform(i, (timestamp) => ({
      timestamp,
      parent_frame_id: WORLD,
      child_frame_id: 'vehicle',
      translation: pose.position,
      rotation: pose.orientation,
    }));
    await vehicle(i, (timestamp) => ({ timestamp, frame_id: WORLD, pose }));
    await signals(i, () => signalsAt(trace, i));
    for (const [place, add] of targets.entries()) {
      // A target that lies still needs no new message.
      const moved = poseAt(trace.targets[place], i);
      if (lastPoses[place] !== (lastPoses[place] = JSON.stringify(moved)))
        await add(i, (timestamp) => ({ timestamp, frame_id: WORLD, pose: moved }));
    }
    yield* written.splice(0);
  }
  await writer.end();
  yield* written;
}
