// The winner of a noisy search flatters itself, so it is flown again, beside the start, on runs that the search never saw.
import type { TuneRequest } from '@core/search/tune/problem';
import type { TrialFigures } from '@core/search/tune/trials';
import { isDeepStrictEqual } from 'node:util';
import type { FlightOptions } from '../../batches/fleets';
import { isActive, type NewBatch } from '../../store/batch';
import type { Context } from '../method';
import { batchSummary } from '../methods/batches';
import { compareStored } from '../methods/comparison';
import { tunedScenario, type Tuning } from './records';
import type { StoredSearcher } from './stored-searcher';

/** Far from the small seeds that people choose. */
const FRESH_SEED_OFFSET = 1_000_000;
const LOOK_MS = 200;

export async function checkWinner(
  { store, scheduler }: Context,
  searchId: number,
  { scenario, seed, checkRuns }: TuneRequest,
  trials: TrialFigures[],
  { progress, signal }: StoredSearcher,
  options: FlightOptions,
): Promise<Tuning> {
  const [{ values }] = trials;
  const wanted = [scenario, tunedScenario(scenario, values)].map((flown): NewBatch => ({
    scenario: flown,
    seed: (seed % (Number.MAX_SAFE_INTEGER - FRESH_SEED_OFFSET)) + FRESH_SEED_OFFSET,
    requestedRuns: checkRuns,
    notes: `Checks search ${searchId} on fresh runs.`,
  }));
  const stored = new Set(store.batches.list().map(({ id }) => id));
  const isAsWanted = (id: number, i: number): boolean =>
    stored.has(id) && isDeepStrictEqual(store.batches.get(id).scenario, wanted[i].scenario);
  if (progress.batches.length > 0 && progress.batches.every(isAsWanted))
    await scheduler.resume(progress.batches, { redis: null, ...options });
  else progress.batches = await scheduler.launch(wanted, options);

  const [ids, searched] = [progress.batches, progress.runs];
  progress.stage = 'Checking the winner on fresh runs';
  progress.plannedRuns = searched + 2 * checkRuns;
  for (;;) {
    await scheduler.wait(ids, LOOK_MS);
    const batches = ids.map((id) => store.batches.info(id));
    progress.runs = batches.reduce((sum, { runs }) => sum + runs, searched);
    if (batches.every(({ status }) => status === 'complete')) break;
    const halted = batches.find(({ status }) => status !== 'complete' && !isActive(status));
    if (!halted && !signal.aborted) continue;
    await scheduler.stop(ids, 'interrupted');
    signal.throwIfAborted();
    throw new Error(halted?.error ?? `Batch ${halted?.id}, which checks the winner, was stopped.`);
  }
  const [{ success, missionTime, requirements }] = (await compareStored(store, ids)).comparisons;
  const [start, best] = ids.map((id) => batchSummary(store, id));
  return {
    best: { values, summary: best },
    start: { summary: start },
    change: { success, missionTime, requirements },
    trials,
  };
}
