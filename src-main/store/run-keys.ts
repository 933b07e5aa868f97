import { type ArenaGrid, cellAt } from '@core/analysis/tallies/arena-grid';
import type { HazardSet } from '@core/analysis/hazards/hazards';
import type { Fault } from '@core/analysis/tallies/outcomes';
import type { Machine } from '@core/logic/machine';
import { FAULTS } from '@core/mission/fault-laws';
import type { Judgement, RunResult } from '@core/mission/run-result';
import { decodeJudgement, JUDGEMENT_BYTES } from './judgement-codec';
import { causeOfCode, outcomeCode } from './run-codec';

// A run's key is the few bytes that tables sort and filter by. Offsets, with all numbers little-endian:
const RESULT_LENGTH = 0; // uint32: bytes in the run's result
const MISSION_TIME = 4; // float64
const TRANSITION_BITS = 12; // 3 × uint32: which of the first 96 transitions it took
const OUTCOME = 24; // uint8
const FLAGS = 25; // uint8
const TARGET_COUNT = 26; // uint8
const CELLS = 27; // uint16 for each target: its cell in the fine arena grid
// A machine with more transitions has a further uint32 for each 32, after the cells.

const FIRST_WORDS = 3;
const wordsOf = ({ transitions }: Machine): number =>
  Math.max(FIRST_WORDS, Math.ceil(transitions.length / 32));
const offsetOfWord = (word: number, targets: number): number =>
  word < FIRST_WORDS ? TRANSITION_BITS + 4 * word : CELLS + 2 * targets + 4 * (word - FIRST_WORDS);

const IN_DROP_ZONE = 1;
const STRUCK: Record<Fault, number> = { actuator: 2, grasper: 4, system: 8 };
const ROTOR_LOSS_WHILE_CARRYING = 16;

export type TransitionBits = number[];

export function transitionBits(transitions: Iterable<number>, machine: Machine): TransitionBits {
  const bits = new Array<number>(wordsOf(machine)).fill(0);
  for (const id of transitions) bits[id >> 5] |= 1 << (id & 31);
  return bits;
}

export function encodeKey(run: RunResult, resultLength: number, grid: ArenaGrid, machine: Machine): Buffer {
  const { targets } = run.placement;
  const key = Buffer.allocUnsafe(offsetOfWord(wordsOf(machine), targets.length));
  key.writeUInt32LE(resultLength, RESULT_LENGTH);
  key.writeDoubleLE(run.missionTime, MISSION_TIME);
  transitionBits(
    run.timeline.map(({ transition }) => transition),
    machine,
  ).forEach((word, i) => key.writeInt32LE(word, offsetOfWord(i, targets.length)));
  key[OUTCOME] = outcomeCode(run.cause, machine);
  key[FLAGS] = run.allInDropZone ? IN_DROP_ZONE : 0;
  for (const fault of FAULTS) if (run.faults[fault] > 0) key[FLAGS] |= STRUCK[fault];
  if (run.rotorLoss?.whileCarrying) key[FLAGS] |= ROTOR_LOSS_WHILE_CARRYING;
  key[TARGET_COUNT] = targets.length;
  targets.forEach((target, i) => key.writeUInt16LE(cellAt(grid, target), CELLS + 2 * i));
  return key;
}

export interface KeyBlock {
  firstIndex: number;
  keys: Uint8Array;
  /** A byte for each run. */
  hazards: Uint8Array;
  /** As many bytes for each run; null if the batch has no requirement. */
  judgements?: Buffer | null;
}

/** Walks the keys of one block without allocating. Call `next` before the first read. */
export class KeyCursor {
  index: number;
  /** Where the run's result starts among the block's results. */
  private resultStart = 0;
  private readonly view: DataView;
  private start = -1;
  private readonly bytesAfterCells: number;

  constructor(
    private readonly block: KeyBlock,
    private readonly machine: Machine,
  ) {
    this.bytesAfterCells = 4 * (wordsOf(machine) - FIRST_WORDS);
    const { keys, firstIndex } = block;
    this.view = new DataView(keys.buffer, keys.byteOffset, keys.byteLength);
    this.index = firstIndex - 1;
  }

  next(): boolean {
    if (this.start < 0) this.start = 0;
    else {
      this.resultStart = this.resultEnd;
      this.start = this.cellsEnd + this.bytesAfterCells;
    }
    this.index++;
    return this.start < this.view.byteLength;
  }

  private get resultEnd(): number {
    return this.resultStart + this.view.getUint32(this.start + RESULT_LENGTH, true);
  }

  get missionTime(): number {
    return this.view.getFloat64(this.start + MISSION_TIME, true);
  }

  get outcome(): number {
    return this.view.getUint8(this.start + OUTCOME);
  }

  get cause(): RunResult['cause'] {
    return causeOfCode(this.outcome, this.machine);
  }

  get hazards(): HazardSet {
    return this.block.hazards[this.index - this.block.firstIndex];
  }

  get allInDropZone(): boolean {
    return this.has(IN_DROP_ZONE);
  }

  get rotorLossWhileCarrying(): boolean {
    return this.has(ROTOR_LOSS_WHILE_CARRYING);
  }

  wasStruckBy(fault: Fault): boolean {
    return this.has(STRUCK[fault]);
  }

  tookAny(bits: TransitionBits): boolean {
    const targets = this.view.getUint8(this.start + TARGET_COUNT);
    for (let i = 0; i < bits.length; i++) {
      if (this.view.getInt32(this.start + offsetOfWord(i, targets), true) & bits[i]) return true;
    }
    return false;
  }

  hasTargetIn(cells: readonly boolean[]): boolean {
    for (let at = this.start + CELLS; at < this.cellsEnd; at += 2) {
      if (cells[this.view.getUint16(at, true)]) return true;
    }
    return false;
  }

  /** By the requirement's place in the scenario. */
  judgement(place: number): Judgement {
    return decodeJudgement(this.block.judgements as Buffer, this.judgementsStart + place * JUDGEMENT_BYTES);
  }

  /** The run's bytes among its block's results, with its judgements after them. */
  recordIn(results: Uint8Array): Uint8Array {
    const { judgements, hazards } = this.block;
    if (!judgements) return this.resultIn(results);
    const start = this.judgementsStart;
    return Buffer.concat([
      this.resultIn(results),
      judgements.subarray(start, start + judgements.length / hazards.length),
    ]);
  }

  /** The run's bytes among its block's results. */
  resultIn(results: Uint8Array): Uint8Array {
    return results.subarray(this.resultStart, this.resultEnd);
  }

  private get judgementsStart(): number {
    const { judgements, hazards, firstIndex } = this.block;
    return ((this.index - firstIndex) * (judgements?.length ?? 0)) / hazards.length;
  }

  private has(flag: number): boolean {
    return (this.view.getUint8(this.start + FLAGS) & flag) !== 0;
  }

  private get cellsEnd(): number {
    return this.start + CELLS + 2 * this.view.getUint8(this.start + TARGET_COUNT);
  }
}
