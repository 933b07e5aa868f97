import { onDestroy } from 'svelte';

/** Aborts when the calling component is destroyed, so that no flight goes on for a screen that has gone. */
export function whileMounted(): AbortSignal {
  const controller = new AbortController();
  onDestroy(() => controller.abort());
  return controller.signal;
}
