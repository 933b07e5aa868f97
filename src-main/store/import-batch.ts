import { emptyTallyOf } from '@core/analysis/tallies/tally';
import { InputError } from '@core/input-error';
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { NewBatch } from './batch';
import type { Provenance } from './batch-writer';
import { EMPTY_DIGEST, Ledger } from './ledger';
import type { Store } from './store';

/** A `Batch` will do. */
export interface ImportedBatch extends NewBatch, Provenance {
  /** If given, runs that do not have this digest are refused. */
  digest?: string;
}

const RUNS_PER_TURN = 512;
const RUNS_PER_COMMIT = 8 * RUNS_PER_TURN;

async function copyRuns(
  store: Store,
  id: number,
  batch: ImportedBatch,
  runs: AsyncIterable<Iterable<Uint8Array>> | Iterable<Iterable<Uint8Array>>,
): Promise<number> {
  const ledger = new Ledger(batch.scenario, emptyTallyOf(batch.scenario), EMPTY_DIGEST);
  for await (const group of runs) {
    for (const bytes of group) {
      if (ledger.tally.runs === batch.requestedRuns)
        throw new InputError(`The batch holds more than the ${batch.requestedRuns} runs that it states.`);
      try {
        ledger.add(bytes);
      } catch (error) {
        throw new InputError(`Run ${ledger.tally.runs} is damaged: ${(error as Error).message}.`);
      }
      if (ledger.uncommitted === RUNS_PER_COMMIT) store.writer.commit(id, ledger, 0);
      if (ledger.uncommitted % RUNS_PER_TURN === 0) await setImmediate();
    }
  }
  if (batch.digest !== undefined && batch.digest !== ledger.digest) {
    throw new InputError("The runs do not match the batch's digest: some were changed or lost.");
  }
  store.writer.commit(id, ledger, 0);
  return ledger.tally.runs;
}

/**
 * Adds a whole batch from groups of its runs' records, and returns its id. The batch is hidden until its
 * last run is in, so an error or a crash leaves nothing behind, and other writers are never kept waiting.
 */
export async function importBatch(
  store: Store,
  batch: ImportedBatch,
  runs: AsyncIterable<Iterable<Uint8Array>> | Iterable<Iterable<Uint8Array>>,
): Promise<number> {
  const { modelVersion, createdAt, flightSeconds } = batch;
  const assignment = { workers: availableParallelism(), redisHost: null };
  await store.tidy();
  const [id] = store.writer.create([batch], assignment, {
    modelVersion,
    createdAt,
    flightSeconds,
  });
  try {
    const count = await copyRuns(store, id, batch, runs);
    store.writer.release([id], count === batch.requestedRuns ? 'complete' : 'interrupted');
    return id;
  } catch (error) {
    // If this fails too, the hidden remains go with the next tidy.
    await store.purge([id]).catch(() => {});
    throw error;
  }
}
