import { type ArenaGrid, arenaGrid } from '@core/analysis/tallies/arena-grid';
import type { HazardSet } from '@core/analysis/hazards/hazards';
import { addRun, type Tally } from '@core/analysis/tallies/tally';
import type { Scenario } from '@core/scenario/schema';
import { createHash } from 'node:crypto';
import { splitRecord } from './judgement-codec';
import { decodeRecord } from './run-codec';
import { encodeKey } from './run-keys';

export const EMPTY_DIGEST = '0'.repeat(64);

/** Reading one run reads its whole block, so blocks stay small. */
const RUNS_PER_BLOCK = 256;

export interface Block {
  firstIndex: number;
  keys: Uint8Array[];
  hazards: HazardSet[];
  results: Uint8Array[];
  judgements: Uint8Array[];
}

/** Takes a batch's runs in index order, keeps its tally and digest, and holds the runs until they are committed. */
export class Ledger {
  /** How many runs the database holds. */
  committed: number;
  blocks: Block[] = [];
  private chain: Buffer;
  private readonly grid: ArenaGrid;

  constructor(
    private readonly scenario: Scenario,
    readonly tally: Tally,
    digest: string,
  ) {
    this.committed = tally.runs;
    this.chain = Buffer.from(digest, 'hex');
    this.grid = arenaGrid(scenario);
  }

  get digest(): string {
    return this.chain.toString('hex');
  }

  get uncommitted(): number {
    return this.tally.runs - this.committed;
  }

  /** Throws a RangeError, and changes nothing, unless this is the record of the next run. */
  add(record: Uint8Array): void {
    const { machine, requirements } = this.tally;
    const run = decodeRecord(record, machine, requirements);
    const [bytes, judgements] = splitRecord(record, requirements);
    if (run.index !== this.tally.runs)
      throw new RangeError(`run ${run.index} came where run ${this.tally.runs} belongs`);
    if (this.uncommitted % RUNS_PER_BLOCK === 0)
      this.blocks.push({ firstIndex: run.index, keys: [], hazards: [], results: [], judgements: [] });
    const block = this.blocks[this.blocks.length - 1];
    block.keys.push(encodeKey(run, bytes.length, this.grid, machine));
    block.results.push(bytes);
    block.judgements.push(judgements);
    block.hazards.push(addRun(this.tally, run, this.scenario));
    this.chain = createHash('sha256').update(this.chain).update(bytes).digest();
  }

  markCommitted(): void {
    this.committed = this.tally.runs;
    this.blocks = [];
  }
}
