import type { Chunk, FlownChunk } from '../fleet';

// What coordinators and workers of any version agree on.

export const QUEUE_NAME = 'runs';
export const KEY_PREFIX = 'sortie';

export interface ChunkJob extends Chunk {
  modelVersion: number;
}

/** A FlownChunk as JSON, with each run in base 64. */
export interface ChunkResult extends Omit<FlownChunk, 'runs'> {
  runs: string[];
}

/** Begins the failure of a job that this worker will not fly, but that another may. */
export const REFUSAL = 'Refused: ';

export function packResult(flown: FlownChunk): ChunkResult {
  return { ...flown, runs: flown.runs.map((bytes) => Buffer.from(bytes).toString('base64')) };
}

/** Undefined unless the value is an answer to this chunk. */
export function unpackResult(value: unknown, { count }: Chunk): FlownChunk | undefined {
  const { runs, milliseconds, failure } = (value ?? {}) as Partial<ChunkResult>;
  if (!Array.isArray(runs) || typeof milliseconds !== 'number' || failure === undefined) return undefined;
  if (failure === null ? runs.length !== count : runs.length >= count) return undefined;
  return { runs: runs.map((text) => Buffer.from(String(text), 'base64')), milliseconds, failure };
}
