import { isSignal } from '../expressions/signals';
import type { Autopilot } from '../guidance/autopilot';
import { RADIANS_PER_DEGREE } from '../numeric/elementary';
import { followAttitude, levelAttitude } from '../physics/attitude';
import { followGrasper } from '../physics/target';
import { requirementNames } from '../scenario/requirements';
import type { Scenario } from '../scenario/schema';
import { hasDiverged } from './control-loss';
import type { Flight } from './flight';
import { resultOf, type RunOptions, startRun } from './fly-run';
import { Judge, type Onlooker } from './judge';
import { BLOCK_STEPS, flyRecorded } from './recorder';
import type { RunResult } from './run-result';
import { type Channel, CHANNEL_UNITS, type Channels, TARGET_CHANNEL_UNITS, type Trace } from './trace';
import { type TruthColumns, writeTruths } from './truths';

/** A longer run is thinned, and keeps each channel's envelope. */
const MOST_SAMPLES = 200_000;
const USUAL_SAMPLES = 25_000;
const LARGEST_FLOAT32 = 3.4e38;
const CHANNELS = Object.keys(CHANNEL_UNITS) as Channel[];

type Columns<Name extends string> = Record<Name, Float32Array>;

function columns<Name extends string>(units: Record<Name, string>, length: number, fill = 0): Columns<Name> {
  return Object.fromEntries(
    Object.keys(units).map((name) => [
      name,
      fill === 0 ? new Float32Array(length) : new Float32Array(length).fill(fill),
    ]),
  ) as Columns<Name>;
}

function resize(groups: Columns<string>[], length: number): void {
  for (const group of groups) {
    for (const [name, column] of Object.entries(group)) {
      // A copy is worth its time only if it frees much.
      if (length <= column.length && length > column.length / 2) group[name] = column.subarray(0, length);
      else (group[name] = new Float32Array(length)).set(column.subarray(0, length));
    }
  }
}

const degrees = (radians: number): number => radians / RADIANS_PER_DEGREE;

/** On a sloping leg that is followed, the height of its line abreast of the vehicle. */
function commandedHeight({
  setpoint: { x, y, z, alongX, alongY, alongZ },
  follower,
  world,
  scenario,
}: Autopilot): number {
  const levelShare = alongX * alongX + alongY * alongY;
  if (follower === null) return -z;
  const { body } = world.measured;
  const left = levelShare > 0.1 ? ((x - body.x) * alongX + (y - body.y) * alongY) / levelShare : 0;
  return Math.max(scenario.vehicle.radius, left * alongZ - z);
}

/** The channels that are not signals. */
const OWN_CHANNELS: Channel[] = CHANNELS.filter(
  (name) => name === 'carrying' || !(name === 'mode' || isSignal(name)),
);

function writeVehicle({ world, pilot }: Flight, out: Channels, sample: number): void {
  const { attitude, gimbal, rotors } = world;
  out.heightCommand[sample] = commandedHeight(pilot);
  out.gimbalRoll[sample] = degrees(gimbal.rollLag - attitude.roll);
  out.gimbalPitch[sample] = degrees(gimbal.pitchLag - attitude.pitch);
  out.rotor1[sample] = rotors.u1;
  out.rotor2[sample] = rotors.u2;
  out.rotor3[sample] = rotors.u3;
  out.rotor4[sample] = rotors.u4;
  out.carrying[sample] = world.heldTarget;
}

function targetRecorder(flight: Flight, outs: Trace['targets']): (sample: number) => void {
  const { world } = flight;
  const attitudes = flight.pilot.placement.targets.map(({ heading }) =>
    levelAttitude(heading * RADIANS_PER_DEGREE),
  );
  // Recording must not touch the flight, so a tethered target is followed in a copy.
  const copies = world.targets.map((target) => ({ ...target, body: { ...target.body } }));
  return (sample) => {
    for (let index = 0; index < outs.length; index++) {
      const held = index === world.heldTarget;
      if (held) followGrasper(copies[index], world.body, world.targetPhysics);
      const { body } = held ? copies[index] : world.targets[index];
      const attitude = attitudes[index];
      const out = outs[index];
      followAttitude(attitude, body);
      out.x[sample] = body.x;
      out.y[sample] = body.y;
      out.height[sample] = -body.z;
      out.roll[sample] = degrees(attitude.roll);
      out.pitch[sample] = degrees(attitude.pitch);
      out.yaw[sample] = degrees(attitude.yaw);
    }
  };
}

function widen(
  { low, high }: NonNullable<Trace['envelope']>,
  channel: Channel,
  sample: number,
  value: number,
): void {
  low[channel][sample] = Math.min(low[channel][sample], value);
  high[channel][sample] = Math.max(high[channel][sample], value);
}

/** Keeps each block's signals. Of several steps in one sample, the last stands. */
function signalRecorder(channels: Channels, envelope: Trace['envelope'], stride: number): Onlooker['take'] {
  const names = CHANNELS.filter((name) => !OWN_CHANNELS.includes(name));
  const truths = Object.fromEntries(
    ['time', ...names].map((name) => [name, new Float64Array(BLOCK_STEPS)]),
  ) as Required<TruthColumns> & Record<Channel, Float64Array>;
  return (block) => {
    const { firstStep, count } = block;
    if (firstStep / stride > MOST_SAMPLES) return;
    writeTruths(block, truths, 0);
    truths.speed[count - 1] = Math.min(truths.speed[count - 1], LARGEST_FLOAT32);
    for (const name of names) {
      const values = truths[name];
      if (!envelope)
        channels[name].set(values.subarray(0, Math.min(count, MOST_SAMPLES + 1 - firstStep)), firstStep);
      else {
        const [kept, low, high] = [channels[name], envelope.low[name], envelope.high[name]];
        for (let i = 0; i < count; i++) {
          const sample = Math.ceil((firstStep + i) / stride);
          kept[sample] = values[i];
          if (values[i] < low[sample]) low[sample] = values[i];
          if (values[i] > high[sample]) high[sample] = values[i];
        }
      }
    }
  };
}

function breakdownOf({ ending, decider }: Flight): Trace['breakdown'] {
  const formula = decider.undefinedFormula;
  if (formula)
    return { kind: 'undefined-expression', text: formula.text, readings: decider.readings(formula) };
  return ending === 'endless-exits' ? { kind: ending } : null;
}

const flyPlainly = (flight: Flight, { take, observe }: Onlooker): void =>
  flyRecorded(flight, true, take, observe);

/** Flies to the end, and keeps every `stride`th step. `room` is how many samples to expect. */
function record(
  flight: Flight,
  stride: number,
  room: number,
  fly: typeof flyPlainly,
): Omit<Trace, 'result' | 'accounts'> {
  const channels = columns(CHANNEL_UNITS, room);
  const envelope =
    stride > 1
      ? { low: columns(CHANNEL_UNITS, room, Infinity), high: columns(CHANNEL_UNITS, room, -Infinity) }
      : null;
  const targets = flight.world.targets.map(() => columns(TARGET_CHANNEL_UNITS, room));
  const groups = [channels, ...targets];
  const recordTargets = targetRecorder(flight, targets);
  const decisions = (flight.decisions = []);
  let length = 0;
  const observe = ({ world, ending, pilot: { progress } }: Flight): void => {
    const sample = Math.ceil(progress.step / stride);
    if (sample > MOST_SAMPLES) return;
    if (sample === channels.x.length) resize(groups, 4 * sample);
    length = sample + 1;
    if (hasDiverged(world)) {
      // The last finite state stands in for one that is not.
      for (const column of groups.flatMap((group) => Object.values(group)))
        column[sample] = column[sample - 1];
    } else {
      writeVehicle(flight, channels, sample);
      if (progress.step % stride === 0 || ending !== null) recordTargets(sample);
    }
    if (envelope) for (const name of OWN_CHANNELS) widen(envelope, name, sample, channels[name][sample]);
  };
  fly(flight, { observe, take: signalRecorder(channels, envelope, stride) });
  resize(groups, length);
  const { decider, pilot } = flight;
  const interval = stride * pilot.scenario.simulation.timeStep;
  return {
    machine: decider.machine,
    interval,
    length,
    channels,
    envelope,
    targets,
    incidents: pilot.incidents,
    decisions,
    breakdown: breakdownOf(flight),
  };
}

/** Flies a run and records it. The rotor inputs of a sample are those of the step that led to it. */
export function traceRun(scenario: Scenario, seed: number, index: number, options: RunOptions = {}): Trace {
  const start = (): Flight => startRun(scenario, seed, index, options);
  const flight = start();
  const { timeStep } = flight.pilot.scenario.simulation;
  const judge = requirementNames(scenario).length > 0 ? new Judge(scenario, timeStep) : null;
  const judged: Pick<RunResult, 'judgements'> = {};
  const whole = record(
    flight,
    1,
    USUAL_SAMPLES,
    judge ? (_, onlooker) => (judged.judgements = judge.fly(flight, start, onlooker)) : flyPlainly,
  );
  const result = { ...resultOf(flight, index, options), ...judged };
  // Only now is it known whether the run is too long to keep whole.
  const stride = Math.ceil(result.steps / MOST_SAMPLES);
  const kept = stride > 1 ? record(start(), stride, Math.ceil(result.steps / stride) + 1, flyPlainly) : whole;
  return { ...kept, result, accounts: judge?.accounts() ?? {} };
}
