/** Sends a worker one message, and gives its answer. */
export function answerOf<Answer>(worker: Worker, message: unknown, failure: string): Promise<Answer> {
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }): void => resolve(data);
    worker.onerror = (event): void => {
      event.preventDefault();
      reject(new Error(`${failure} ${event.message ?? ''}`));
    };
    worker.postMessage(message);
  });
}

/** The same of a worker that lasts only that long. Aborting ends it, and the promise then never settles. */
export function askWorker<Answer>(
  start: () => Worker,
  message: unknown,
  signal: AbortSignal,
  failure: string,
): Promise<Answer> {
  if (signal.aborted) return new Promise(() => {});
  const worker = start();
  signal.addEventListener('abort', () => worker.terminate());
  return answerOf<Answer>(worker, message, failure).finally(() => worker.terminate());
}
