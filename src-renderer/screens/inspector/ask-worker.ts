/** Sends a new worker one message, and gives its answer. Aborting ends the worker, and the promise then never settles. */
export function askWorker<Answer>(
  start: () => Worker,
  message: unknown,
  signal: AbortSignal,
  failure: string,
): Promise<Answer> {
  return new Promise((resolve, reject) => {
    if (signal.aborted) return;
    const worker = start();
    signal.addEventListener('abort', () => worker.terminate());
    worker.onmessage = ({ data }): void => {
      worker.terminate();
      resolve(data);
    };
    worker.onerror = (event): void => {
      event.preventDefault();
      worker.terminate();
      reject(new Error(`${failure} ${event.message ?? ''}`));
    };
    worker.postMessage(message);
  });
}
