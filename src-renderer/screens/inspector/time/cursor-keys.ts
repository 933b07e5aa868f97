import type { Cursor } from './cursor.svelte';

/** Whether the focused control has its own use for this key. */
function belongsToControl({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.matches('input[type=radio]')) return key.startsWith('Arrow');
  if (target.closest('dialog, select, textarea, input:not([type=range])')) return true;
  return key === ' ' && target.closest('button, summary') !== null;
}

/** The inspector's shortcuts. `events` are the times to jump among, and `step` is one sample, in s. */
export function pressOnCursor(
  event: KeyboardEvent,
  cursor: Cursor,
  events: readonly number[],
  step: number,
): void {
  if (event.defaultPrevented || event.metaKey || event.ctrlKey !== event.altKey || belongsToControl(event))
    return;
  const stride = event.shiftKey ? 10 : 1;
  const actions: Record<string, (() => void) | undefined> = {
    ' ': cursor.toggle,
    ArrowLeft: () => cursor.seek(cursor.time - stride),
    ArrowRight: () => cursor.seek(cursor.time + stride),
    ',': () => cursor.seek(cursor.time - step),
    '.': () => cursor.seek(cursor.time + step),
    '[': () => cursor.jump(events, -1),
    ']': () => cursor.jump(events, 1),
    Home: () => cursor.seek(0),
    End: () => cursor.seek(cursor.duration),
    '+': () => cursor.zoom(2),
    '=': () => cursor.zoom(2),
    '-': () => cursor.zoom(0.5),
    '0': () => cursor.show(0, cursor.duration),
  };
  const action = actions[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}
