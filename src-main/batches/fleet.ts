import type { Flights } from '@core/search/searcher';

/** On one machine. */
export const MAX_WORKERS = 256;

/** The unit of work that a worker is given. */
export type Chunk = Flights;

export interface FlownChunk {
  /** Each run's canonical bytes and its judgements, in index order. */
  runs: Uint8Array[];
  /** Time spent flying them. */
  milliseconds: number;
  /** Why the run after the last of `runs` cannot be flown; null when the chunk is whole. */
  failure: string | null;
}

/** Where chunks are flown: this machine's workers, or whoever listens to a Redis queue. */
export interface Fleet {
  /** How long a chunk should take: long enough to hide the cost of handing it over. */
  readonly chunkMilliseconds: number;
  /** How many chunks to have out at once. */
  width(): number;
  /** What is holding the work up, if the user should know. */
  notice(): string | null;
  fly(chunk: Chunk, signal: AbortSignal): Promise<FlownChunk>;
}
