import { Redis } from 'ioredis';
import { setTimeout } from 'node:timers/promises';
import type { RedisAddress } from './address';

const CONNECT_MS = 10_000;
const RECONNECT_MS = 500;

/** An error's message, without the password if the server echoed it. The error itself may hold it too. */
export function safeMessage(error: unknown, { options: { password } }: RedisAddress): string {
  const { message, code } = error as NodeJS.ErrnoException;
  const text = (message || code || 'no reason was given').replace(/\.$/, '');
  return password ? text.replaceAll(password, '***') : text;
}

/** Waits for `work`, but no longer than this. Nothing that talks to Redis may be trusted to end during an outage. */
export async function atMost(milliseconds: number, work: Promise<unknown>): Promise<boolean> {
  const timer = new AbortController();
  try {
    return await Promise.race([work.then(() => true), setTimeout(milliseconds, false, timer)]);
  } finally {
    timer.abort();
  }
}

/** Fails at once if Redis is not there now. Later, it waits out any outage. */
export async function connect(address: RedisAddress): Promise<Redis> {
  const client = new Redis({
    ...address.options,
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => RECONNECT_MS,
    disconnectTimeout: 100,
  });
  const refused = new Promise((_, reject) => client.on('error', reject));
  try {
    const answered = await atMost(
      CONNECT_MS,
      Promise.race([refused, client.connect().then(() => client.ping())]),
    );
    if (!answered) throw new Error('it does not answer');
    return client;
  } catch (error) {
    client.disconnect();
    // eslint-disable-next-line preserve-caught-error -- The cause would carry the password.
    throw new Error(`Cannot use Redis at ${address.label}: ${safeMessage(error, address)}.`);
  }
}
