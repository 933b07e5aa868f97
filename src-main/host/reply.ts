import { InputError } from '@core/input-error';

/** A result or an error as plain data, since neither IPC nor HTTP carries an exception whole. */
export type Reply<T = unknown> = { ok: true; value: T } | { ok: false; message: string; badInput: boolean };

export async function replyTo<T>(work: () => T | Promise<T>): Promise<Reply<T>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    return { ok: false, message, badInput: error instanceof InputError };
  }
}
