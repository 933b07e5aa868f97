import type { Assignment } from '../store/batch-writer';
import type { Fleet } from './fleet';
import { LocalFleet } from './local-fleet';
import { parseRedisUrl } from './redis/address';
import type { RedisFleet } from './redis/redis-fleet';
import type { WorkerPool } from './worker-pool';

export interface FlightOptions {
  /** Local workers; by default one for each core. */
  workers?: number;
  /** Hands the runs to the workers of this Redis. Null asks for local workers. */
  redis?: string | null;
}

export interface Destination extends Assignment {
  fleet: Fleet;
}

/** Finds the fleet for a batch. A Redis URL may hold a password, so it is kept here, in memory, and nowhere else. */
export class Fleets {
  private readonly urlByBatch = new Map<number, string>();
  private readonly open = new Map<string, Promise<RedisFleet>>();
  private closing: Promise<unknown> = Promise.resolve();

  constructor(private readonly pool: WorkerPool) {}

  /** Throws if the Redis cannot be used. */
  async reach({ workers = this.pool.cores, redis }: FlightOptions): Promise<Destination> {
    if (redis === undefined || redis === null)
      return { fleet: new LocalFleet(this.pool, workers), workers, redisHost: null };
    const address = parseRedisUrl(redis);
    // BullMQ is loaded only for those who use it.
    const fleet =
      this.open.get(redis) ??
      import('./redis/redis-fleet').then(({ RedisFleet }) => RedisFleet.open(address));
    this.open.set(redis, fleet);
    try {
      return { fleet: await fleet, workers, redisHost: address.label };
    } catch (error) {
      this.open.delete(redis);
      throw error;
    }
  }

  remember(ids: readonly number[], { redis }: FlightOptions): void {
    for (const id of ids) {
      if (redis) this.urlByBatch.set(id, redis);
      else this.urlByBatch.delete(id);
    }
  }

  /** The Redis that this process last gave the batch to, if that is still there. */
  async lastRedisOf(id: number): Promise<string | null> {
    const redis = this.urlByBatch.get(id) ?? null;
    return this.reach({ redis }).then(
      () => redis,
      () => null,
    );
  }

  /** Closes every connection. `reach` opens them again. */
  async disconnect(): Promise<void> {
    const fleets = [...this.open.values()];
    this.open.clear();
    this.closing = Promise.allSettled([
      this.closing,
      ...fleets.map(async (fleet) => (await fleet).close()),
    ]).then(() => {});
    await this.closing;
  }
}
