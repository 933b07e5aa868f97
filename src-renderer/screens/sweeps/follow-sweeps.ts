import { onServiceEvent } from '../../service/client';

/** A sweep of small batches announces a change many times a second. */
const REFRESH_MS = 600;

/** Calls `reload` soon after any sweep, or the one given, may have changed. Returns the way to stop. */
export function followSweeps(reload: () => void, id?: number): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop = onServiceEvent((event) => {
    const sweep = event.type === 'batch-progress' ? event.batch.sweep : null;
    const relevant =
      event.type === 'batches-changed' ||
      event.type === 'documents-changed' ||
      (sweep && sweep.id === (id ?? sweep.id));
    if (!relevant) return;
    timer ??= setTimeout(() => {
      timer = undefined;
      reload();
    }, REFRESH_MS);
  });
  return () => {
    clearTimeout(timer);
    stop();
  };
}
