import { MODEL_VERSION } from '@core/mission/run-result';
import { Queue, QueueEvents } from 'bullmq';
import type { Redis } from 'ioredis';
import { randomUUID } from 'node:crypto';
import type { Chunk, Fleet, FlownChunk } from '../fleet';
import type { RedisAddress } from './address';
import { atMost, connect, isRefusal, safeMessage, settingUp } from './connection';
import { type ChunkJob, KEY_PREFIX, QUEUE_NAME, REFUSAL, unpackResult } from './messages';

interface Pending {
  chunk: Chunk;
  /** When Redis last took the job; Infinity while that is under way. */
  addedAt: number;
  failures: number;
  resolve(flown: FlownChunk): void;
  reject(error: unknown): void;
}

const CHECK_MS = 1000;
const QUIET_MS = 3000;
const CLOSE_MS = 1000;
const FAILURES_ALLOWED = 5;
const LEAST_WIDTH = 8;
/** Events carry results, so this is what bounds their memory. */
const EVENTS_KEPT = 256;
/** Jobs are removed as their results arrive. This clears those of a coordinator that died. */
const LEFTOVERS_KEPT = { age: 600, count: 256 };

/**
 * Hands chunks to BullMQ. Redis holds only the chunks that are out, and is never the record of anything:
 * a job that it loses is added again, and a job flown twice gives the same bytes.
 */
export class RedisFleet implements Fleet {
  readonly chunkMilliseconds = 800;
  private readonly queue: Queue<ChunkJob>;
  private readonly events: QueueEvents;
  private readonly pending = new Map<string, Pending>();
  private readonly timer = setInterval(() => this.check(), CHECK_MS);
  private currentWidth = LEAST_WIDTH;
  private lastSignOfWork = 0;
  private trouble: string | null = null;
  private checking = false;

  private constructor(
    private readonly address: RedisAddress,
    private readonly connection: Redis,
  ) {
    this.queue = new Queue(QUEUE_NAME, {
      connection,
      prefix: KEY_PREFIX,
      streams: { events: { maxLen: EVENTS_KEPT } },
      defaultJobOptions: {
        removeOnComplete: LEFTOVERS_KEPT,
        removeOnFail: LEFTOVERS_KEPT,
        stackTraceLimit: 0,
      },
    });
    this.events = new QueueEvents(QUEUE_NAME, { connection, prefix: KEY_PREFIX });
    this.events.on('completed', ({ jobId, returnvalue }) => this.completed(jobId, returnvalue));
    this.events.on('failed', ({ jobId, failedReason }) => this.failed(jobId, failedReason));
    // An outage shows in `notice`, and `check` makes up for whatever it cost.
    this.queue.on('error', (error) => isRefusal(error) && this.note(error));
    this.events.on('error', (error) => isRefusal(error) && this.note(error));
  }

  static async open(address: RedisAddress): Promise<RedisFleet> {
    const fleet = new RedisFleet(address, await connect(address));
    const ready = Promise.all([fleet.queue.waitUntilReady(), fleet.events.waitUntilReady()]);
    await settingUp(
      address,
      ready.then(() => fleet.writeSettings()),
      () => fleet.close(),
    );
    return fleet;
  }

  width(): number {
    return this.currentWidth;
  }

  notice(): string | null {
    const { label } = this.address;
    if (this.connection.status !== 'ready') return `Lost Redis at ${label}; waiting for it to come back.`;
    if (performance.now() - this.lastSignOfWork < QUIET_MS) return null;
    return this.trouble ?? `No worker is listening at ${label}. Start one with: sortie worker --redis URL`;
  }

  fly(chunk: Chunk, signal: AbortSignal): Promise<FlownChunk> {
    if (this.pending.size === 0) this.lastSignOfWork = performance.now();
    let onAbort = (): void => {};
    return new Promise<FlownChunk>((resolve, reject) => {
      const pending: Pending = { chunk, addedAt: Infinity, failures: 0, resolve, reject };
      onAbort = () => {
        for (const [id, other] of this.pending) if (other === pending) this.withdraw(id);
        reject(signal.reason);
      };
      signal.addEventListener('abort', onAbort);
      this.add(randomUUID(), pending);
    }).finally(() => signal.removeEventListener('abort', onAbort));
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    // The ping follows the removal of the last jobs.
    if (this.connection.status === 'ready')
      await atMost(
        CLOSE_MS,
        this.connection.ping().catch(() => {}),
      );
    await atMost(CLOSE_MS, Promise.allSettled([this.events.close(), this.queue.close()]));
    this.connection.disconnect();
  }

  private add(id: string, pending: Pending): void {
    this.pending.set(id, pending);
    pending.addedAt = Infinity;
    void this.queue
      .add('chunk', { ...pending.chunk, modelVersion: MODEL_VERSION }, { jobId: id })
      .catch((error) => this.note(error))
      .then(() => (pending.addedAt = performance.now()));
  }

  private withdraw(id: string): Pending | undefined {
    const pending = this.pending.get(id);
    if (this.pending.delete(id)) this.queue.remove(id).catch(() => {});
    return pending;
  }

  private completed(id: string, value: unknown): void {
    const pending = this.pending.get(id);
    if (!pending) return;
    const flown = unpackResult(value, pending.chunk);
    if (!flown) return this.failed(id, 'its answer makes no sense');
    this.withdraw(id);
    this.lastSignOfWork = performance.now();
    this.trouble = null;
    pending.resolve(flown);
  }

  private failed(id: string, reason: string): void {
    const pending = this.withdraw(id);
    if (!pending) return;
    if (reason.startsWith(REFUSAL)) {
      this.trouble = `Waiting for a worker that can fly this batch. One refused it: ${reason.slice(REFUSAL.length)}`;
    } else if (++pending.failures >= FAILURES_ALLOWED) {
      const { first, count } = pending.chunk;
      return pending.reject(
        new Error(
          `Workers failed ${FAILURES_ALLOWED} times on runs ${first} to ${first + count - 1}: ${reason}`,
        ),
      );
    }
    this.add(randomUUID(), pending);
  }

  private note(error: unknown): void {
    this.trouble = `Redis at ${this.address.label} answers: ${safeMessage(error, this.address)}.`;
  }

  private check(): void {
    if (this.checking || this.pending.size === 0) return;
    this.checking = true;
    void Promise.all([
      this.measureFleet(),
      ...[...this.pending].map(([id, pending]) => this.reconcile(id, pending)),
    ])
      .catch((error) => this.note(error))
      .then(() => (this.checking = false));
  }

  private async writeSettings(): Promise<void> {
    await this.connection.hset(this.queue.toKey('meta'), this.queue.metaValues);
  }

  /** Keeps about two chunks out for each one being flown, so the width grows until every worker is busy. */
  private async measureFleet(): Promise<void> {
    // A Redis that restarts empty forgets how few events to keep.
    await this.writeSettings();
    // A dead worker's jobs stay active until another worker comes, but their locks run out.
    const ids = await this.queue.getRanges(['active'], 0, -1);
    const active =
      ids.length > 0 ? await this.connection.exists(ids.map((id) => this.queue.toKey(`${id}:lock`))) : 0;
    if (active > 0) this.lastSignOfWork = performance.now();
    this.currentWidth = Math.max(LEAST_WIDTH, 2 * active, Math.floor(0.9 * this.currentWidth));
  }

  /** Finds out about a job whose event was missed, or that Redis has lost. */
  private async reconcile(id: string, pending: Pending): Promise<void> {
    if (performance.now() - pending.addedAt < CHECK_MS) return;
    const state = await this.queue.getJobState(id);
    const job = state === 'completed' || state === 'failed' ? await this.queue.getJob(id) : undefined;
    if (job && state === 'completed') this.completed(id, job.returnvalue);
    else if (job) this.failed(id, job.failedReason);
    else if (state === 'unknown' && this.pending.has(id)) this.add(id, pending);
  }
}
