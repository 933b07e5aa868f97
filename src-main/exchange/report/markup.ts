import { escapeXml } from '@core/drawing/shapes';

/** Finished HTML or SVG. Anything else that goes into a template is text, and is escaped. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === 'number') return String(Number(content.toFixed(2)));
  if (typeof content === 'string') return content.split(/\r?\n/).map(escapeXml).join('\n');
  return content ? content.map(sourceOf).join('') : '';
}

/** A number in a template is a coordinate, and is rounded. Format any other first. */
export function markup(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(parts.map((part, i) => part + sourceOf(contents[i])).join(''));
}

/** The first `textColumns` align left, and the figures after them right. */
export function table(headings: Content[], rows: Content[][], textColumns = 1): Markup {
  const kind = (column: number): string => (column < textColumns ? 'text' : 'figure');
  return markup`<table>
<thead><tr>${headings.map((heading, i) => markup`<th scope="col" class="${kind(i)}">${heading}</th>`)}</tr></thead>
<tbody>${rows.map((row) => markup`<tr>${row.map((cell, i) => markup`<td class="${kind(i)}">${cell}</td>`)}</tr>\n`)}</tbody>
</table>`;
}

export function facts(rows: [name: string, value: Content][]): Markup {
  const given = rows.filter(([, value]) => value);
  return markup`<dl>${given.map(([name, value]) => markup`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;
}

/** Kept on one printed page where it fits. */
export const section = (title: string, ...body: Content[]): Markup =>
  markup`<section><h2>${title}</h2>\n${body}</section>\n`;

/** Free to run over several pages. */
export const longSection = (title: string, ...body: Content[]): Markup =>
  markup`<section class="long"><h2>${title}</h2>\n${body}</section>\n`;

export const note = (text: Content): Markup => markup`<p class="note">${text}</p>`;
export const warning = (text: Content): Markup => markup`<p class="warning">${text}</p>`;

/** An SVG, since browsers leave background colours out of a print. */
export const swatch = (colour: string): Markup =>
  markup`<svg class="swatch" viewBox="0 0 10 10" aria-hidden="true"><rect width="10" height="10" rx="2" fill="${colour}"/></svg>`;
