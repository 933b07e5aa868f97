import type { Scenario } from '@core/scenario/schema';
import type { Chunk, Fleet, FlownChunk } from './fleet';
import { WorkerLostError, type WorkerPool } from './worker-pool';

const ATTEMPTS_PER_RUN = 3;
const LEAST_SILENCE_MS = 15_000;
/** About a hundred times what a step takes, since workers run at low priority on a machine that may be busy. */
const MOST_MS_PER_STEP = 0.05;

/** How long the longest possible run of a scenario may keep its worker silent. */
export function silenceAllowed({ simulation, dispersions }: Scenario): number {
  const most = (key: 'timeLimit' | 'landingAllowance'): number =>
    dispersions[`simulation.${key}`]?.max ?? simulation[key];
  const timeStep = dispersions['simulation.timeStep']?.min ?? simulation.timeStep;
  return LEAST_SILENCE_MS + (MOST_MS_PER_STEP * (most('timeLimit') + most('landingAllowance'))) / timeStep;
}

/** Flies chunks on this machine. */
export class LocalFleet implements Fleet {
  readonly chunkMilliseconds = 100;

  constructor(
    private readonly pool: WorkerPool,
    private readonly workers: number,
    private readonly silenceMs?: number,
  ) {}

  width(): number {
    return this.workers;
  }

  notice(): null {
    return null;
  }

  async fly(chunk: Chunk, signal: AbortSignal): Promise<FlownChunk> {
    const whole = await this.attempt(chunk, signal, 1);
    return whole instanceof WorkerLostError ? this.flySingly(chunk, signal) : whole;
  }

  /** After a worker is lost, its runs go one at a time, so that a run that is to blame can be named. */
  private async flySingly(chunk: Chunk, signal: AbortSignal): Promise<FlownChunk> {
    const flown: FlownChunk = { runs: [], milliseconds: 0, failure: null };
    while (flown.runs.length < chunk.count && flown.failure === null) {
      const single = { ...chunk, first: chunk.first + flown.runs.length, count: 1 };
      const result = await this.attempt(single, signal, ATTEMPTS_PER_RUN);
      if (result instanceof WorkerLostError) {
        return {
          ...flown,
          failure: `it was tried ${ATTEMPTS_PER_RUN} times, and each time ${result.message}`,
        };
      }
      flown.runs.push(...result.runs);
      flown.milliseconds += result.milliseconds;
      flown.failure = result.failure;
    }
    return flown;
  }

  private async attempt(
    chunk: Chunk,
    signal: AbortSignal,
    attempts: number,
  ): Promise<FlownChunk | WorkerLostError> {
    const silenceMs = this.silenceMs ?? silenceAllowed(chunk.scenario);
    try {
      return await this.pool.run('flyChunk', chunk, { signal, attempts, silenceMs, workers: this.workers });
    } catch (error) {
      if (error instanceof WorkerLostError) return error;
      throw error;
    }
  }
}
