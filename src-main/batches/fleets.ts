import type { Assignment } from '../store/batch-writer';
import type { Fleet } from './fleet';
import { LocalFleet } from './local-fleet';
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
  private readonly redisByBatch = new Map<number, string>();

  constructor(private readonly pool: WorkerPool) {}

  async reach({ workers = this.pool.cores, redis }: FlightOptions): Promise<Destination> {
    if (redis) throw new Error('Redis is not supported.');
    return { fleet: new LocalFleet(this.pool, workers), workers, redisHost: null };
  }

  remember(ids: readonly number[], { redis }: FlightOptions): void {
    for (const id of ids) {
      if (redis) this.redisByBatch.set(id, redis);
      else this.redisByBatch.delete(id);
    }
  }

  redisOf(id: number): string | undefined {
    return this.redisByBatch.get(id);
  }

  async close(): Promise<void> {}
}
