import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';

let shown = $state.raw<{ owner: Element; lines(): string[]; x: number; y: number }>();

export const shownTooltip = (): typeof shown => shown;

/** Shows lines of text, the first as a heading, while an element is hovered or focused. Escape hides them. */
export function tooltip(lines: () => string[]): Attachment<Element> {
  return (owner) => {
    const hide = (): void => {
      if (shown?.owner === owner) shown = undefined;
    };
    const stops = [
      on(owner, 'pointermove', (event) => {
        const { clientX: x, clientY: y } = event as PointerEvent;
        shown = { owner, lines, x, y };
      }),
      on(owner, 'focus', () => {
        const { x, y, width, height } = owner.getBoundingClientRect();
        shown = { owner, lines, x: x + width / 2, y: y + height };
      }),
      on(owner, 'pointerleave', hide),
      on(owner, 'blur', hide),
    ];
    return () => {
      stops.forEach((stop) => stop());
      queueMicrotask(hide);
    };
  };
}

export function hideTooltip(): void {
  shown = undefined;
}
