import { on } from 'svelte/events';
import { router } from './router.svelte';

/** A screen loads its parts one by one, so it may take this long to be tall enough. */
const PATIENCE_MS = 2000;
const offsets = new Map<string, number>();

/** An attachment: a new page opens at its top, and Back returns to where the last was left. */
export function rememberScroll(port: HTMLElement): () => void {
  const visit = `${router.position} ${router.path}`;
  const offset = offsets.get(visit) ?? 0;
  const deadline = performance.now() + PATIENCE_MS;
  let frame = 0;

  function restore(): void {
    port.scrollTop = offset;
    const waiting = port.scrollTop < offset - 1 && performance.now() < deadline;
    frame = waiting ? requestAnimationFrame(restore) : 0;
  }
  port.scrollTop = 0;
  frame = requestAnimationFrame(restore);

  const stop = on(port, 'scroll', () => frame || offsets.set(visit, port.scrollTop));
  return () => {
    stop();
    cancelAnimationFrame(frame);
  };
}
