import { falsify } from '@core/search/falsify/falsify';
import { suggest } from '@core/search/suggest/suggest';
import { tune } from '@core/search/tune/tune';
import { setMaxListeners } from 'node:events';
import type { Fleet } from '../../batches/fleet';
import type { FlightOptions } from '../../batches/fleets';
import type { SearchInfo } from '../../store/searches';
import type { Context } from '../method';
import { checkWinner } from './check-winner';
import { readSearch, type Search } from './records';
import { StoredSearcher } from './stored-searcher';

export const SEARCH = 'search';
/** How often runs and progress are stored, and a request to stop is looked for. */
const SAVE_MS = 250;

async function resultOf(
  context: Context,
  search: Search,
  searcher: StoredSearcher,
  options: FlightOptions,
): Promise<object> {
  if (search.kind === 'suggest') return suggest(search.request, searcher);
  if (search.kind === 'falsify') return falsify(search.request, searcher);
  return checkWinner(
    context,
    search.id,
    search.request,
    await tune(search.request, searcher),
    searcher,
    options,
  );
}

/** Ends with the search complete, or given up with all that it has flown stored. */
async function fly(
  context: Context,
  id: number,
  fleet: Fleet,
  options: FlightOptions,
  closing: AbortSignal,
): Promise<void> {
  const { store } = context;
  const stopping = new AbortController();
  const { signal } = stopping;
  closing.addEventListener('abort', () => stopping.abort());
  setMaxListeners(0, signal);
  const searcher = new StoredSearcher(store, store.searches.info(id), fleet, signal);
  let failure: unknown;
  const save = (): void => {
    try {
      if (!searcher.save()) stopping.abort();
    } catch (error) {
      failure ??= error;
      stopping.abort();
    }
  };
  const timer = setInterval(save, SAVE_MS);
  try {
    closing.throwIfAborted();
    const result = await resultOf(context, readSearch(store, id), searcher, options);
    searcher.announce('', 0);
    save();
    store.searches.complete(id, result);
  } catch (error) {
    if (!signal.aborted && !closing.aborted) failure = error;
    save();
    store.searches.release(id, failure ? (store.explain(failure) as Error).message : null);
  } finally {
    clearInterval(timer);
    stopping.abort();
  }
}

/** Sets a search going, from wherever it had got to. `find` gives its id, and is not called if the fleet cannot be reached. */
export async function startSearch(
  context: Context,
  options: FlightOptions,
  find: () => number,
): Promise<SearchInfo> {
  const { store, scheduler, jobs, emit } = context;
  const { fleet, redisHost, release } = await scheduler.borrowFleet(options);
  const changed = (): void => emit({ type: 'documents-changed', kind: SEARCH });
  let claimed = false;
  try {
    const id = find();
    claimed = store.searches.claim(id, redisHost);
    if (claimed)
      jobs.start({ kind: SEARCH }, ({ signal }) =>
        fly(context, id, fleet, options, signal).finally(() => {
          release();
          changed();
        }),
      );
    changed();
    return store.searches.info(id);
  } finally {
    if (!claimed) release();
  }
}
