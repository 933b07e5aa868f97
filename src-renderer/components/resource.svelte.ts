export interface Resource<T> {
  /** The latest answer. It stays while a newer one is on its way. */
  readonly value: T | undefined;
  readonly error: unknown;
  readonly loading: boolean;
  reload(): void;
}

/**
 * Loads a value for a component, and again whenever state that `load` reads before its first `await` changes.
 * One request is in flight at a time, so a slow service is never flooded and answers keep their order.
 */
export function resource<T>(load: () => Promise<T>): Resource<T> {
  let value = $state.raw<T>();
  let error = $state.raw<unknown>();
  let loading = $state(true);
  let reloads = $state(0);
  let inFlight = false;
  let outdated = false;

  async function request(): Promise<void> {
    inFlight = loading = true;
    outdated = false;
    try {
      value = await load();
      error = undefined;
    } catch (thrown) {
      value = undefined;
      error = thrown;
    }
    inFlight = false;
    if (outdated) reloads++;
    else loading = false;
  }

  $effect(() => {
    void reloads;
    if (inFlight) outdated = true;
    else void request();
  });

  return {
    get value() {
      return value;
    },
    get error() {
      return error;
    },
    get loading() {
      return loading;
    },
    reload: () => void reloads++,
  };
}
