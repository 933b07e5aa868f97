import type { Store } from '../store/store';
import type { Context } from './method';

const WATCH_MS = 500;

/** A short form of what each kind of event is about, which differs whenever the event is due. */
function fingerprints({ database, batches }: Store): Record<'batches' | 'scenarios' | 'documents', string> {
  const of = (query: string): string => JSON.stringify(database.prepare(query).raw().all());
  return {
    batches:
      of('SELECT id, status, name, notes, requested_runs FROM batches WHERE sweep_id IS NULL') +
      of('SELECT status, count(*) FROM batches GROUP BY status') +
      batches.deadOwners().join(),
    scenarios: of('SELECT count(*), max(updated_at) FROM scenarios'),
    documents: of('SELECT count(*), max(updated_at) FROM documents') + of('SELECT id, status FROM searches'),
  };
}

/** Turns what other processes do to the database, and their deaths, into events. Returns the way to stop. */
export function watchOtherProcesses({ store, scheduler, emit }: Context): () => void {
  const activity = (): string => `${store.foreignChanges()} ${store.batches.deadOwners().join()}`;
  let lastActivity = activity();
  let last: Partial<ReturnType<typeof fingerprints>> = {};
  const look = (): void => {
    const previousActivity = lastActivity;
    lastActivity = activity();
    if (lastActivity === previousActivity) return;
    const now = fingerprints(store);
    if (now.batches !== last.batches) emit({ type: 'batches-changed', id: null });
    if (now.scenarios !== last.scenarios) emit({ type: 'scenarios-changed' });
    if (now.documents !== last.documents) emit({ type: 'documents-changed', kind: null });
    last = now;
    for (const batch of store.batches.running()) {
      if (batch.elsewhere) emit({ type: 'batch-progress', batch: scheduler.progressOf(batch) });
    }
  };
  const timer = setInterval(() => {
    try {
      look();
    } catch {
      // Nobody is waiting for this read. The next call that meets the same trouble reports it.
    }
  }, WATCH_MS).unref();
  return () => clearInterval(timer);
}
