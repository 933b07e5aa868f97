import { machineOf } from '@core/logic/machine';
import type { RunResult } from '@core/mission/run-result';
import type { Scenario } from '@core/scenario/schema';
import type { Flights, Searcher } from '@core/search/searcher';
import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Fleet } from '../../batches/fleet';
import { flyInOrder } from '../../batches/fly-in-order';
import { decodeRecord } from '../../store/run-codec';
import type { FlownRuns, SearchInfo, SearchProgress } from '../../store/searches';
import type { Store } from '../../store/store';

/** Runs are stored in pieces of this many, which bounds what a crash can cost. */
const PIECE_RUNS = 128;

const piecesOf = (flights: Flights): Flights[] =>
  Array.from({ length: Math.ceil(flights.count / PIECE_RUNS) }, (_, i) => ({
    ...flights,
    first: flights.first + i * PIECE_RUNS,
    count: Math.min(PIECE_RUNS, flights.count - i * PIECE_RUNS),
  }));

/** Flies a search's runs on a fleet, unless the store has them: from its own earlier life, or in its batch. */
export class StoredSearcher implements Searcher {
  readonly progress: SearchProgress;
  private unsaved: FlownRuns[] = [];
  private readonly hashes = new WeakMap<Scenario, string>();

  constructor(
    private readonly store: Store,
    private readonly search: SearchInfo,
    private readonly fleet: Fleet,
    readonly signal: AbortSignal,
  ) {
    this.progress = {
      runs: 0,
      plannedRuns: search.plannedRuns,
      stage: '',
      notice: null,
      batches: search.batches,
    };
  }

  announce(stage: string, plannedRuns: number): void {
    Object.assign(this.progress, { stage, plannedRuns });
  }

  async fly(wanted: readonly Flights[]): Promise<RunResult[][]> {
    const inBatch = await Promise.all(wanted.map((flights) => this.readFromBatch(flights)));
    const pieces = wanted.map((flights, i) => (inBatch[i] ? [] : piecesOf(flights)));
    const [waiting, answers] = [pieces.flat().reverse(), new Map<Flights, RunResult[]>()];
    const lane = async (): Promise<void> => {
      for (let piece = waiting.pop(); piece; piece = waiting.pop())
        answers.set(piece, await this.flyPiece(piece));
    };
    // Two for each worker, so that none waits for its next piece.
    await Promise.all(Array.from({ length: 2 * this.fleet.width() }, lane));
    return pieces.map((own, i) => inBatch[i] ?? own.flatMap((piece) => answers.get(piece) ?? []));
  }

  /** Returns whether the search should go on. */
  save(): boolean {
    const { progress, unsaved } = this;
    this.unsaved = [];
    const plannedRuns = Math.max(progress.runs, progress.plannedRuns);
    return this.store.searches.save(
      this.search.id,
      { ...progress, plannedRuns, notice: this.fleet.notice() },
      unsaved,
    );
  }

  private hashOf(scenario: Scenario): string {
    const hash =
      this.hashes.get(scenario) ?? createHash('sha256').update(JSON.stringify(scenario)).digest('base64url');
    this.hashes.set(scenario, hash);
    return hash;
  }

  private async readFromBatch({ scenario, seed, first, count }: Flights): Promise<RunResult[] | undefined> {
    if (this.search.batch === null || this.progress.runs > 0) return undefined;
    const batch = this.store.batches.get(this.search.batch);
    if (
      !batch.currentModel ||
      batch.seed !== seed ||
      batch.runs < first + count ||
      !isDeepStrictEqual(batch.scenario, scenario)
    )
      return undefined;
    const runs: RunResult[] = [];
    for await (const block of this.store.runs.iterate(batch.id, {
      from: first,
      to: first + count,
      requirements: scenario.requirements,
    }))
      runs.push(...block);
    return runs;
  }

  private async flyPiece(piece: Flights): Promise<RunResult[]> {
    const { scenario, seed, first, count } = piece;
    await setImmediate();
    this.signal.throwIfAborted();
    const name = `${this.hashOf(scenario)} ${seed} ${first} ${count}`;
    let records = this.store.searches.flown(this.search.id, name);
    if (records) this.progress.runs += count;
    else {
      records = [];
      for await (const flown of flyInOrder(this.fleet, piece, this.signal)) {
        records.push(...flown);
        this.progress.runs += flown.length;
      }
      this.unsaved.push([name, records]);
    }
    return records.map((record) => decodeRecord(record, machineOf(scenario), scenario.requirements));
  }
}
