import { checkStoppingRule } from '@core/analysis/studies/stopping';
import { EventEmitter } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { type BatchInfo, isActive, type NewBatch, type StopStatus } from '../store/batch';
import { madeNow } from '../store/batch-writer';
import type { Store } from '../store/store';
import { type Destination, Fleets, type FlightOptions } from './fleets';
import { FlightQueue } from './flight-queue';
import type { WorkerPool } from './worker-pool';

export interface BatchProgress extends BatchInfo {
  /** Both are null until they can be told. With a stopping rule, the time left is to the cap. */
  runsPerSecond: number | null;
  secondsLeft: number | null;
  /** What is holding the batch up, such as a Redis that has no workers. */
  notice: string | null;
}

export type BatchEvent =
  | { type: 'batch-progress'; batch: BatchProgress }
  /** A batch was added, renamed, deleted or changed its status. The id is null if it may be any, or several. */
  | { type: 'batches-changed'; id: number | null };

/** Makes batches this process's own, inside a transaction. */
type Take = (destination: Destination) => Pick<BatchInfo, 'id' | 'sweep'>[];

const POINTS_PER_TURN = 100;
/** How often to look at a batch that another process is flying, and how long to wait for it to stop. */
const POLL_MS = 100;
const STOP_WAIT_MS = 5000;

/** Launches, resumes and stops batches. Whatever takes several ids does so for all of them or for none. */
export class Scheduler {
  private readonly queue: FlightQueue;
  private readonly fleets: Fleets;
  private readonly changes = new EventEmitter().setMaxListeners(0);
  /** Whoever has a fleet in hand that the queue does not know of. */
  private borrowers = 0;
  private closed = false;

  constructor(
    private readonly store: Store,
    pool: WorkerPool,
    private readonly emit: (event: BatchEvent) => void,
  ) {
    this.fleets = new Fleets(pool);
    this.queue = new FlightQueue(store, {
      onChange: (id) => this.announce(id),
      onProgress: (id) => emit({ type: 'batch-progress', batch: this.progressOf(store.batches.info(id)) }),
    });
  }

  /** Whether this process has a batch queued or in the air. */
  get isFlying(): boolean {
    return !this.queue.idle;
  }

  /** Stores batches and queues them. */
  launch(batches: readonly NewBatch[], options: FlightOptions = {}): Promise<number[]> {
    return this.enqueue(options, (destination) => {
      for (const { stopping, scenario } of batches) if (stopping) checkStoppingRule(stopping.rule, scenario);
      return this.store.writer.create(batches, destination).map((id) => ({ id, sweep: null }));
    });
  }

  /**
   * Stores a sweep's points in slices, hidden, so that thousands do not hold up the interface. They then appear
   * together, in one transaction with `storeSweep`, which gives the sweep's id.
   */
  async launchSweep(
    points: readonly NewBatch[],
    storeSweep: () => number,
    options: FlightOptions = {},
  ): Promise<number> {
    const borrowed = await this.borrowFleet(options);
    const provenance = madeNow();
    const ids: number[] = [];
    let sweepId = 0;
    try {
      for (let first = 0; first < points.length; first += POINTS_PER_TURN) {
        const slice = points.slice(first, first + POINTS_PER_TURN);
        ids.push(...this.store.writer.create(slice, borrowed, provenance));
        await setImmediate();
      }
      await this.enqueue(options, () => {
        sweepId = storeSweep();
        this.store.writer.queueAsSweep(ids, sweepId);
        return ids.map((id, point) => ({ id, sweep: { id: sweepId, point } }));
      });
      return sweepId;
    } catch (error) {
      // If this fails too, the hidden remains go with the next tidy.
      await this.store.purge(ids).catch(() => {});
      throw error;
    } finally {
      borrowed.release();
    }
  }

  /** Queues whichever of the batches are partial and at rest. By default they fly where they last did. */
  async resume(ids: readonly number[], options: FlightOptions = {}): Promise<void> {
    if (ids.length > 0) await this.enqueue(options, (destination) => this.claim(ids, destination), ids[0]);
  }

  async addRuns(id: number, runs: number, options: FlightOptions = {}): Promise<void> {
    const take: Take = (destination) => {
      this.store.writer.extend(id, runs);
      return this.store.batches.info(id).elsewhere ? [] : this.claim([id], destination);
    };
    await this.enqueue(options, take, id);
  }

  /** Stops batches, whichever process flies them. Their runs stay, and they can be resumed. */
  async stop(ids: readonly number[], status: StopStatus): Promise<void> {
    for (const id of ids) this.store.batches.info(id);
    this.queue.stop(status, new Set(ids));
    this.store.writer.atomically(() => ids.forEach((id) => this.store.writer.requestStop(id, status)));
    await this.wait(ids, STOP_WAIT_MS);
    this.announce(ids.length === 1 ? ids[0] : null);
  }

  async delete(ids: readonly number[]): Promise<void> {
    await this.stop(ids, 'cancelled');
    await this.store.deleteBatches(ids);
    this.announce(ids.length === 1 ? ids[0] : null);
  }

  /** Resolves when none of the batches is queued or running, or when the time is up. */
  async wait(ids: readonly number[], milliseconds = Infinity): Promise<void> {
    const deadline = performance.now() + milliseconds;
    const stillWanted = (): boolean => performance.now() < deadline && !(this.closed && this.queue.idle);
    for (const id of ids) {
      while (isActive(this.store.batches.info(id).status) && stillWanted()) await this.nextChange();
    }
  }

  /** Finds a fleet for work that is not a batch, and keeps it connected until `release` is called. */
  async borrowFleet(options: FlightOptions): Promise<Destination & { release(): void }> {
    const release = (): void => {
      this.borrowers--;
      this.disconnectIfIdle();
    };
    this.borrowers++;
    try {
      return { ...(await this.fleets.reach(options)), release };
    } catch (error) {
      release();
      throw error;
    }
  }

  progressOf(batch: BatchInfo): BatchProgress {
    const flight = this.queue.flightOf(batch.id);
    const average =
      batch.status === 'running' && batch.flightSeconds > 0 ? batch.runs / batch.flightSeconds : null;
    const runsPerSecond = flight ? flight.runsPerSecond() : average;
    const notice = flight?.notice() ?? null;
    const secondsLeft = runsPerSecond && !notice ? (batch.requestedRuns - batch.runs) / runsPerSecond : null;
    return { ...batch, runsPerSecond, secondsLeft, notice };
  }

  /** Stores what has come back, and leaves every unfinished batch of this process interrupted. */
  async close(): Promise<void> {
    this.closed = true;
    this.queue.stop('interrupted');
    while (!this.queue.idle) await this.nextChange();
    this.changes.emit('change');
    await this.fleets.disconnect();
  }

  /** Options that are left out are those that the batch `like` was last flown with. */
  private async enqueue(given: FlightOptions, take: Take, like?: number): Promise<number[]> {
    let ids: number[] = [];
    this.borrowers++;
    try {
      const options = like === undefined ? given : await this.asBefore(like, given);
      const destination = await this.fleets.reach(options);
      await this.store.tidy();
      if (this.closed) throw new Error('Sortie is closing.');
      const taken = this.store.writer.atomically(() => take(destination));
      ids = taken.map(({ id }) => id);
      this.fleets.remember(ids, options);
      this.queue.add(
        taken.map(({ id, sweep }) => ({ id, sweepId: sweep?.id ?? null, fleet: destination.fleet })),
      );
      return ids;
    } finally {
      this.borrowers--;
      this.announce(ids.length === 1 ? ids[0] : null);
    }
  }

  private claim(ids: readonly number[], destination: Destination): BatchInfo[] {
    return ids
      .filter((id) => this.store.writer.claim(id, destination))
      .map((id) => this.store.batches.info(id));
  }

  private async asBefore(id: number, { workers, redis }: FlightOptions): Promise<FlightOptions> {
    return {
      workers: workers ?? this.store.batches.info(id).workers,
      redis: redis === undefined ? await this.fleets.lastRedisOf(id) : redis,
    };
  }

  private disconnectIfIdle(): void {
    if (this.queue.idle && this.borrowers === 0) void this.fleets.disconnect();
  }

  private announce(id: number | null): void {
    this.disconnectIfIdle();
    this.emit({ type: 'batches-changed', id });
    this.changes.emit('change');
  }

  private nextChange(): Promise<void> {
    return new Promise((resolve) => {
      const done = (): void => {
        clearTimeout(timer);
        this.changes.off('change', done);
        resolve();
      };
      const timer = setTimeout(done, POLL_MS);
      this.changes.on('change', done);
    });
  }
}
