import { Redis, ReplyError } from 'ioredis';
import { setTimeout } from 'node:timers/promises';
import type { RedisAddress } from './address';
import { KEY_PREFIX, QUEUE_NAME } from './messages';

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

/** Whether Redis itself turned a command down, as it does for a lack of rights or of memory. */
export const isRefusal = (error: unknown): boolean => error instanceof ReplyError;

export const cannotUse = (address: RedisAddress, error: unknown): string =>
  `Cannot use Redis at ${address.label}: ${safeMessage(error, address)}.`;

/** Waits for a step of setting up. If that fails, it calls `undo` and says what Redis said. */
export async function settingUp(
  address: RedisAddress,
  step: Promise<unknown>,
  undo: () => unknown,
): Promise<void> {
  try {
    if (!(await atMost(CONNECT_MS, step))) throw new Error('it does not answer');
  } catch (error) {
    await undo();
    // eslint-disable-next-line preserve-caught-error -- The cause would carry the password.
    throw new Error(cannotUse(address, error));
  }
}

/** Fails at once if Redis is not there now, or denies what BullMQ needs. Later, it waits out any outage. */
export async function connect(address: RedisAddress): Promise<Redis> {
  const client = new Redis({
    ...address.options,
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => RECONNECT_MS,
    disconnectTimeout: 100,
  });
  const refused = new Promise((_, reject) => client.on('error', reject));
  const tried = client
    .connect()
    .then(() => client.info('server'))
    .then(() => client.eval("return redis.call('exists', KEYS[1])", 1, `${KEY_PREFIX}:${QUEUE_NAME}:meta`));
  await settingUp(address, Promise.race([refused, tried]), () => client.disconnect());
  return client;
}
