import * as z from 'zod';
import { method } from '../method';

/** Room for an editor's draft of the largest scenario, with some of its history. */
const MOST_CHARACTERS = 8_000_000;

const key = z.string().min(1).max(200);
const value = z.unknown().refine((given) => (JSON.stringify(given)?.length ?? Infinity) <= MOST_CHARACTERS, {
  error: `must be JSON of at most ${MOST_CHARACTERS.toLocaleString('en')} characters.`,
});

export const settingMethods = {
  /** Null if it is not set. */
  get: method({
    input: z.strictObject({ key }),
    handle: (input, { store }) => store.settings.get(input.key),
  }),

  list: method({
    input: z.strictObject({ prefix: z.string().max(200).default('') }),
    handle: ({ prefix }, { store }) => store.settings.list(prefix),
  }),

  set: method({
    input: z.strictObject({ key, value }),
    handle: (input, { store }) => store.settings.set(input.key, input.value),
  }),

  delete: method({
    input: z.strictObject({ key }),
    handle: (input, { store }) => store.settings.delete(input.key),
  }),
};
