import type { Proportion } from '@core/analysis/statistics/intervals';
import type { StoppingRule, StoppingVerdict } from '@core/analysis/studies/stopping';
import type { Scenario } from '@core/scenario/schema';

/**
 * `interrupted`: its process ended first. `failed`: see its `error`.
 * Every status but `complete` means a partial batch, which holds runs 0 to `runs` − 1 and can be resumed.
 */
export type BatchStatus =
  'queued' | 'running' | 'paused' | 'cancelled' | 'interrupted' | 'failed' | 'complete';

export type StopStatus = 'paused' | 'cancelled' | 'interrupted';

export interface Stopping {
  rule: StoppingRule;
  /** Null while undecided, and if the batch reached its cap first. */
  verdict: StoppingVerdict | null;
}

/** A batch as lists show it. */
export interface BatchInfo {
  id: number;
  name: string;
  notes: string;
  status: BatchStatus;
  /** Why it failed. */
  error: string | null;
  /** How many are stored. */
  runs: number;
  requestedRuns: number;
  seed: number;
  /** SHA-256, chained over the canonical bytes of each stored run in index order. */
  digest: string;
  /** Null until a run is stored. */
  success: Proportion | null;
  scenarioName: string;
  /** Whether it is flown with raised fault rates. */
  weighted: boolean;
  modelVersion: number;
  /** False if another version of the flight model flew it. It then opens whole, but cannot be continued. */
  currentModel: boolean;
  /** ISO 8601 */
  createdAt: string;
  /** s of wall-clock time spent flying it. */
  flightSeconds: number;
  workers: number;
  /** Host and port of the Redis that it was last handed to. The URL itself is never stored. */
  redisHost: string | null;
  sweep: { id: number; point: number } | null;
  stopping: Stopping | null;
  /** Whether another process has it queued or running. It can still be paused and cancelled from here. */
  elsewhere: boolean;
}

export interface Batch extends BatchInfo {
  scenario: Scenario;
}

/** What a new batch is made from. */
export interface NewBatch {
  scenario: Scenario;
  seed: number;
  requestedRuns: number;
  /** By default, the scenario's. */
  name?: string;
  notes?: string;
  stopping?: Stopping | null;
}

export function isActive(status: BatchStatus): boolean {
  return status === 'queued' || status === 'running';
}
