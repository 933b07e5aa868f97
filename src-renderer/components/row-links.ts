import { on } from 'svelte/events';

const linkOf = (row?: Element | null): HTMLElement | null | undefined => row?.querySelector('th a');

/** For a table body: a click anywhere in a row follows the link in its heading, and ↑ and ↓ move between rows. */
export function rowLinks(body: HTMLElement): () => void {
  body.classList.add('linked');
  const stops = [
    on(body, 'click', ({ target }) => {
      const cell = target as Element;
      if (!cell.closest('a, button, input, label') && !getSelection()?.toString())
        linkOf(cell.closest('tr'))?.click();
    }),
    on(body, 'keydown', (event) => {
      if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
      const row = (event.target as Element).closest('tr');
      event.preventDefault();
      linkOf(event.key === 'ArrowUp' ? row?.previousElementSibling : row?.nextElementSibling)?.focus();
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
