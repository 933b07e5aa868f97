import { LIMITS } from '@core/limits';
import { BUILT_IN_CAUSES, FATES, isBuiltInCause } from '@core/logic/causes';
import type { Machine } from '@core/logic/machine';
import type { PerFault, RunResult } from '@core/mission/run-result';
import type { Pose, Requirements } from '@core/scenario/schema';
import { ByteReader, ByteWriter } from './bytes';
import { decodeJudgements, encodeJudgements, splitRecord } from './judgement-codec';

// A run's canonical bytes. They are what is stored and what a batch's digest covers, so the layout is fixed.

const IN_DROP_ZONE = 1;
const ROTOR_LOST = 2;
const LOST_WHILE_CARRYING = 4;
const TOUCHED_DOWN = 8;
const WEIGHTED = 16;
const ENTERED_KEEP_OUT = 32;
const FLAGS_END = 64;

const STATE_DIGEST = /^[0-9a-f]{16}$/;
const writer = new ByteWriter();

/** The code of the first cause that a logic names. Those below are left for built-in causes. */
const FIRST_NAMED_CAUSE = 64;

/** 0 for a success, from 1 for the built-in causes in their order, and then the logic's own. It fits a byte. */
export function outcomeCode(cause: RunResult['cause'], { namedCauses }: Machine): number {
  if (cause === null) return 0;
  if (isBuiltInCause(cause)) return BUILT_IN_CAUSES.indexOf(cause) + 1;
  if (!namedCauses.includes(cause)) throw new RangeError(`its result holds the unknown cause ${cause}`);
  return FIRST_NAMED_CAUSE + namedCauses.indexOf(cause);
}

export function causeOfCode(code: number, { namedCauses }: Machine): RunResult['cause'] {
  if (code === 0) return null;
  const cause =
    code < FIRST_NAMED_CAUSE ? BUILT_IN_CAUSES.at(code - 1) : namedCauses.at(code - FIRST_NAMED_CAUSE);
  if (cause === undefined) throw new RangeError(`${code} is out of range`);
  return cause;
}

function flagsOf({ allInDropZone, rotorLoss, touchdown, weight, enteredKeepOut }: RunResult): number {
  return (
    (allInDropZone ? IN_DROP_ZONE : 0) |
    (rotorLoss ? ROTOR_LOST : 0) |
    (rotorLoss?.whileCarrying ? LOST_WHILE_CARRYING : 0) |
    (touchdown ? TOUCHED_DOWN : 0) |
    (weight === 1 ? 0 : WEIGHTED) |
    (enteredKeepOut ? ENTERED_KEEP_OUT : 0)
  );
}

function writePose({ x, y, heading }: Pose): void {
  writer.real(x);
  writer.real(y);
  writer.real(heading);
}

function writePerFault({ actuator, grasper, system }: PerFault): void {
  writer.whole(actuator);
  writer.whole(grasper);
  writer.whole(system);
}

/** Throws a RangeError for a result that would not be read back exactly, such as one that holds a NaN. */
export function encodeRun(run: RunResult, machine: Machine): Uint8Array {
  if (run.missionTime !== run.steps * run.timeStep)
    throw new RangeError('its mission time is not its steps times its time step');
  if (!STATE_DIGEST.test(run.stateDigest))
    throw new RangeError('its state digest is not 16 hexadecimal digits');
  writer.clear();
  writer.whole(run.index);
  writer.whole(outcomeCode(run.cause, machine));
  writer.whole(flagsOf(run));
  writer.whole(run.steps);
  writer.real(run.timeStep);
  writePose(run.placement.base);
  writer.real(run.placement.dropSite.x);
  writer.real(run.placement.dropSite.y);
  writer.list(run.placement.targets, writePose);
  writer.list(run.dispersed, (value) => writer.real(value));
  writer.list(run.fates, (fate) => writer.whole(FATES.indexOf(fate)));
  let previousStep = 0;
  writer.list(run.timeline, ({ transition, step, millimetres }) => {
    writer.whole(transition);
    writer.whole(step - previousStep);
    writer.whole(millimetres);
    previousStep = step;
  });
  writer.whole(run.finalMillimetres);
  writePerFault(run.exposure);
  writePerFault(run.faults);
  if (run.rotorLoss) {
    writer.whole(run.rotorLoss.rotor);
    writer.whole(run.rotorLoss.step);
  }
  if (run.touchdown) {
    writer.real(run.touchdown.speed);
    writer.real(run.touchdown.tilt);
  }
  writer.whole(run.excursionMillimetres);
  if (run.weight !== 1) writer.real(run.weight);
  writer.whole(parseInt(run.stateDigest.slice(0, 8), 16));
  writer.whole(parseInt(run.stateDigest.slice(8), 16));
  return writer.take();
}

const readPose = (reader: ByteReader): Pose => ({
  x: reader.real(),
  y: reader.real(),
  heading: reader.real(),
});
const readPerFault = (reader: ByteReader): PerFault => ({
  actuator: reader.whole(),
  grasper: reader.whole(),
  system: reader.whole(),
});
const readDigits = (reader: ByteReader): string =>
  reader
    .whole(2 ** 32)
    .toString(16)
    .padStart(8, '0');

/** Throws a RangeError for bytes that are not a run. */
export function decodeRun(bytes: Uint8Array, machine: Machine): RunResult {
  const reader = new ByteReader(bytes);
  const index = reader.whole();
  const outcome = reader.whole();
  const flags = reader.whole(FLAGS_END);
  const steps = reader.whole();
  const timeStep = reader.real();
  let step = 0;
  const run: RunResult = {
    index,
    cause: causeOfCode(outcome, machine),
    missionTime: steps * timeStep,
    steps,
    timeStep,
    allInDropZone: (flags & IN_DROP_ZONE) !== 0,
    placement: {
      base: readPose(reader),
      dropSite: { x: reader.real(), y: reader.real() },
      targets: reader.list(() => readPose(reader)),
    },
    dispersed: reader.list(() => reader.real()),
    fates: reader.list(() => FATES[reader.whole(FATES.length)]),
    timeline: reader.list(() => ({
      transition: reader.whole(machine.transitions.length),
      step: (step += reader.whole()),
      millimetres: reader.whole(),
    })),
    finalMillimetres: reader.whole(),
    exposure: readPerFault(reader),
    faults: readPerFault(reader),
    rotorLoss:
      flags & ROTOR_LOST
        ? { rotor: reader.whole(), step: reader.whole(), whileCarrying: (flags & LOST_WHILE_CARRYING) !== 0 }
        : null,
    touchdown: flags & TOUCHED_DOWN ? { speed: reader.real(), tilt: reader.real() } : null,
    excursionMillimetres: reader.whole(),
    enteredKeepOut: (flags & ENTERED_KEEP_OUT) !== 0,
    weight: flags & WEIGHTED ? reader.real() : 1,
    stateDigest: readDigits(reader) + readDigits(reader),
  };
  if (!reader.finished) throw new RangeError('bytes follow the end of the run');
  if (!(timeStep > 0 && timeStep <= 1 && run.weight >= 0 && run.placement.targets.length <= LIMITS.targets)) {
    throw new RangeError('its time step, weight or number of targets is impossible');
  }
  return run;
}

/** A run as it travels: its canonical bytes, then its judgements. */
export function encodeRecord(run: RunResult, machine: Machine): Uint8Array {
  const bytes = encodeRun(run, machine);
  // A copy, since a small Buffer is part of a large one, all of which a message would carry.
  return run.judgements ? new Uint8Array(Buffer.concat([bytes, encodeJudgements(run.judgements)])) : bytes;
}

export function decodeRecord(record: Uint8Array, machine: Machine, requirements: Requirements): RunResult {
  const [bytes, judgements] = splitRecord(record, requirements);
  const run = decodeRun(bytes, machine);
  if (judgements.length > 0) run.judgements = decodeJudgements(judgements);
  return run;
}

/** Whether every bit of two results is the same. */
export const isSameRun = (a: RunResult, b: RunResult, machine: Machine): boolean =>
  Buffer.compare(encodeRun(a, machine), encodeRun(b, machine)) === 0;
