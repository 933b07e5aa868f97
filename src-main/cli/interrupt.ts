const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** One Ctrl-C can arrive three times: from the terminal, from npm and from the launcher. */
const ECHO_MS = 1000;

/**
 * Calls `stop` on Ctrl-C or a request to terminate, for as long as `work` lasts.
 * `stop` should make `work` end soon. If it does not, a second Ctrl-C ends the process at once.
 */
export async function interruptible<T>(work: () => Promise<T>, stop: () => unknown): Promise<T> {
  let firstSignal: number | undefined;
  const onSignal = (): void => {
    if (firstSignal === undefined) {
      firstSignal = performance.now();
      void stop();
    } else if (performance.now() - firstSignal > ECHO_MS) {
      process.exit(1);
    }
  };
  for (const signal of SIGNALS) process.on(signal, onSignal);
  try {
    return await work();
  } finally {
    // After a signal the listeners stay, so that its echo cannot cut the closing of the database short.
    if (firstSignal === undefined) for (const signal of SIGNALS) process.off(signal, onSignal);
  }
}
