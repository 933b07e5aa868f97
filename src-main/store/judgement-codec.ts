import { asMargin, type Judgement, TICKS_PER_SECOND } from '@core/mission/run-result';
import type { Requirements } from '@core/scenario/schema';
import { createHash } from 'node:crypto';

// How a requirement fared in a run. Wherever a run travels, these follow its canonical bytes, one for each
// requirement; they are stored apart from them, and no digest covers them. Offsets, little-endian:
const MARGIN = 0; // float64
const WORD = 8; // uint32: the tick of the first break, under four flags
const X = 12; // int24 each: where that was, in cm
const Y = 15;
export const JUDGEMENT_BYTES = 18;

const TICKS = 2 ** 28;
const [BROKE, VACUOUS, UNSETTLED, UNDEFINED] = [1, 2, 4, 8];

export const judgementBytes = (requirements: Requirements): number =>
  JUDGEMENT_BYTES * Object.keys(requirements).length;

/** Names the judgements that these formulas give, in this order, whatever the requirements are called. */
export const editionOf = (requirements: Requirements): string =>
  createHash('sha256')
    .update(JSON.stringify(Object.values(requirements).map(({ formula }) => formula)))
    .digest('hex')
    .slice(0, 16);

export function encodeJudgements(judgements: readonly Judgement[]): Buffer {
  const bytes = Buffer.alloc(JUDGEMENT_BYTES * judgements.length);
  judgements.forEach(({ margin, broke, vacuous, unsettled, undefined: noValue }, place) => {
    const at = place * JUDGEMENT_BYTES;
    const flags =
      (broke ? BROKE : 0) + (vacuous ? VACUOUS : 0) + (unsettled ? UNSETTLED : 0) + (noValue ? UNDEFINED : 0);
    bytes.writeDoubleLE(Number(margin), at + MARGIN);
    bytes.writeUInt32LE(flags * TICKS + Math.round((broke?.time ?? 0) * TICKS_PER_SECOND), at + WORD);
    bytes.writeIntLE(Math.round(100 * (broke?.x ?? 0)), at + X, 3);
    bytes.writeIntLE(Math.round(100 * (broke?.y ?? 0)), at + Y, 3);
  });
  return bytes;
}

/** Throws a RangeError for bytes that are not a judgement. */
export function decodeJudgement(bytes: Buffer, at: number): Judgement {
  const [margin, word] = [bytes.readDoubleLE(at + MARGIN), bytes.readUInt32LE(at + WORD)];
  const flags = Math.floor(word / TICKS);
  if (Number.isNaN(margin)) throw new RangeError('a margin is not a number');
  return {
    margin: asMargin(margin),
    broke:
      flags & BROKE
        ? {
            time: (word % TICKS) / TICKS_PER_SECOND,
            x: bytes.readIntLE(at + X, 3) / 100,
            y: bytes.readIntLE(at + Y, 3) / 100,
          }
        : null,
    vacuous: (flags & VACUOUS) !== 0,
    unsettled: (flags & UNSETTLED) !== 0,
    undefined: (flags & UNDEFINED) !== 0,
  };
}

export function decodeJudgements(bytes: Uint8Array): Judgement[] {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: bytes.length / JUDGEMENT_BYTES }, (_, place) =>
    decodeJudgement(buffer, place * JUDGEMENT_BYTES),
  );
}

/** A run's canonical bytes, and its judgements. */
export function splitRecord(
  record: Uint8Array,
  requirements: Requirements,
): [run: Uint8Array, judgements: Uint8Array] {
  const length = record.length - judgementBytes(requirements);
  if (length <= 0) throw new RangeError('it is too short');
  return [record.subarray(0, length), record.subarray(length)];
}
