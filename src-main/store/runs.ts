import { InputError } from '@core/input-error';
import { type Machine, machineOf } from '@core/logic/machine';
import type { RunResult } from '@core/mission/run-result';
import type { Requirements } from '@core/scenario/schema';
import type { Database, Statement } from 'better-sqlite3';
import { setImmediate } from 'node:timers/promises';
import type { BatchStore } from './batches';
import { editionOf, judgementBytes } from './judgement-codec';
import { decodeRecord } from './run-codec';
import { type KeyBlock, KeyCursor } from './run-keys';
import { DamagedRecordError, readRecord } from './storage-error';

/** From `from` up to, but without, `to`. By default, all the runs that are stored when the reading starts. */
export interface RunRange {
  from?: number;
  to?: number;
  /** Those whose judgements go with the runs. By default the batch's when the reading starts. */
  requirements?: Requirements;
}

/** What it takes to read one batch. */
interface Reading {
  batchId: number;
  machine: Machine;
  requirements: Requirements;
  edition: string;
}

const BLOCKS = `run_blocks AS block LEFT JOIN run_judgements AS judged
  ON judged.batch_id = block.batch_id AND judged.first_index = block.first_index AND edition = ?`;

interface FullBlock extends KeyBlock {
  results: Buffer;
}

const KEY_BLOCKS_PER_TURN = 64;

/** Reads stored runs. Long reads go in slices, and let the event loop turn between them. */
export class RunStore {
  private readonly blockHolding: Statement<[string, number, number], FullBlock>;
  private readonly keysAfter: Statement<[string, number, number, number], KeyBlock>;

  constructor(
    database: Database,
    private readonly batches: BatchStore,
  ) {
    this.blockHolding = database.prepare(
      `SELECT block.first_index AS firstIndex, keys, hazards, judgements, results FROM ${BLOCKS}
       WHERE block.batch_id = ? AND block.first_index <= ? ORDER BY block.first_index DESC LIMIT 1`,
    );
    this.keysAfter = database.prepare(
      `SELECT block.first_index AS firstIndex, keys, hazards, judgements FROM ${BLOCKS}
       WHERE block.batch_id = ? AND block.first_index > ? AND block.first_index < ?
       ORDER BY block.first_index LIMIT ${KEY_BLOCKS_PER_TURN}`,
    );
  }

  get(batchId: number, index: number): RunResult {
    const { runs } = this.batches.info(batchId);
    if (index >= runs) {
      const held = runs === 0 ? 'it has no runs yet' : `its runs are 0 to ${runs - 1}`;
      throw new InputError(`Batch ${batchId} has no run ${index}: ${held}.`);
    }
    const reading = this.open(batchId);
    return this.decode(reading, this.readBlock(reading, index, index + 1)[0]);
  }

  /** The runs with these indices, in the order given. */
  async pick(batchId: number, indices: readonly number[]): Promise<RunResult[]> {
    const found = new Map<number, Uint8Array>();
    const reading = this.open(batchId);
    const wanted = new Set(indices);
    for (const first of [...wanted].sort((a, b) => a - b)) {
      if (found.has(first)) continue;
      this.readBlock(reading, first, Infinity).forEach(
        (bytes, i) => wanted.has(first + i) && found.set(first + i, Uint8Array.from(bytes)),
      );
      await setImmediate();
    }
    return indices.map((index) => this.decode(reading, found.get(index) ?? new Uint8Array()));
  }

  /** Records in index order, a block of a few hundred at a time. */
  async *iterateBytes(
    batchId: number,
    { from = 0, to = Infinity, requirements }: RunRange = {},
  ): AsyncGenerator<Uint8Array[]> {
    const end = Math.min(to, this.batches.info(batchId).runs);
    const reading = this.open(batchId, requirements);
    for (let next = from; next < end; await setImmediate()) {
      const runs = this.readBlock(reading, next, end);
      next += runs.length;
      yield runs;
    }
  }

  /** Results in index order, a few hundred runs at a time. */
  async *iterate(batchId: number, range?: RunRange): AsyncGenerator<RunResult[]> {
    const reading = this.open(batchId, range?.requirements);
    for await (const runs of this.iterateBytes(batchId, { ...range, requirements: reading.requirements }))
      yield runs.map((bytes) => this.decode(reading, bytes));
  }

  /** Cursors over the keys of the first `runs` runs, block by block. The last may reach past them. They have the judgements of `requirements`. */
  async *iterateKeys(
    batchId: number,
    runs: number,
    requirements: Requirements = {},
  ): AsyncGenerator<KeyCursor> {
    const reading = this.open(batchId, requirements);
    for (let after = -1; ; await setImmediate()) {
      const blocks = this.keysAfter.all(reading.edition, batchId, after, runs);
      for (const block of blocks) yield this.cursorOver(block, reading);
      if (blocks.length < KEY_BLOCKS_PER_TURN) break;
      after = blocks[blocks.length - 1].firstIndex;
    }
    this.batches.info(batchId); // Throws if it was deleted meanwhile, which would have cut the scan short.
  }

  private open(batchId: number, wanted?: Requirements): Reading {
    const { scenario } = this.batches.get(batchId);
    const requirements = wanted ?? scenario.requirements;
    return { batchId, machine: machineOf(scenario), requirements, edition: editionOf(requirements) };
  }

  private cursorOver(block: KeyBlock, { batchId, machine, requirements, edition }: Reading): KeyCursor {
    if ((block.judgements?.length ?? 0) === block.hazards.length * judgementBytes(requirements))
      return new KeyCursor(block, machine);
    if (this.open(batchId).edition !== edition)
      throw new InputError(`Batch ${batchId} was assessed anew meanwhile. Ask again.`);
    throw new DamagedRecordError(`the judgements of run ${block.firstIndex} of batch ${batchId} are missing`);
  }

  /** The runs from `from` to the end of its block, or to `to` if that comes first. Never none. */
  private readBlock(reading: Reading, from: number, to: number): Uint8Array[] {
    const { batchId, edition } = reading;
    const block = this.blockHolding.get(edition, batchId, from);
    const runs: Uint8Array[] = [];
    if (block) {
      const key = this.cursorOver(block, reading);
      readRecord(`run ${from} of batch ${batchId}`, () => {
        while (key.next() && key.index < to) {
          if (key.index >= from) runs.push(key.recordIn(block.results));
        }
      });
    }
    if (runs.length > 0) return runs;
    this.batches.info(batchId); // Throws if it was deleted meanwhile.
    throw new DamagedRecordError(`run ${from} of batch ${batchId} is missing`);
  }

  private decode({ batchId, machine, requirements }: Reading, bytes: Uint8Array): RunResult {
    return readRecord(`a run of batch ${batchId}`, () => decodeRecord(bytes, machine, requirements));
  }
}
