import * as z from 'zod';

const STORAGE_KEY = 'sortie.inspector';
const schema = z.object({
  /** The keys of the charts that are shown, for each kind of page. */
  charts: z.record(z.string(), z.array(z.string())),
  /** px, for what has been resized. */
  heights: z.record(z.string(), z.number().optional()),
});

function stored(): z.output<typeof schema> {
  try {
    return schema.parse(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? ''));
  } catch {
    return { charts: {}, heights: {} };
  }
}

/** How the user has arranged the inspector. It lasts from run to run, and from day to day. */
export const layout = $state(stored());

$effect.root(() => {
  $effect(() => localStorage.setItem(STORAGE_KEY, JSON.stringify(layout)));
});
