import type { Proportion } from '@core/analysis/intervals';
import type { BatchInfo, BatchProgress } from '@main/service/api';
import { SvelteMap } from 'svelte/reactivity';
import { type Resource, resource } from '../components/resource.svelte';
import { api, onServiceEvent } from '../service/client';

/** While a batch flies, its screens reload no more often than this. */
const REFRESH_MS = 700;
const MOST_ESTIMATES = 240;

export interface PastEstimate {
  runs: number;
  success: Proportion;
}

interface Flight {
  progress: BatchProgress;
  estimates: PastEstimate[];
  refreshedAt: number;
}

const flights = new SvelteMap<number, Flight>();
const revisions = new SvelteMap<number | null, number>();

function revise(id: number | null): void {
  revisions.set(id, (revisions.get(id) ?? 0) + 1);
}

function record(progress: BatchProgress): void {
  const { id, runs, success } = progress;
  let { estimates, refreshedAt } = flights.get(id) ?? { estimates: [], refreshedAt: 0 };
  if (estimates.length >= MOST_ESTIMATES) estimates = estimates.filter((_, i) => i % 2 === 0);
  if (success && runs !== estimates.at(-1)?.runs) estimates = [...estimates, { runs, success }];
  if (performance.now() - refreshedAt > REFRESH_MS) {
    refreshedAt = performance.now();
    revise(id);
  }
  flights.set(id, { progress, estimates, refreshedAt });
}

let list!: Resource<BatchInfo[]>;
$effect.root(() => {
  list = resource(() => api.batches.list());
});

onServiceEvent((event) => {
  if (event.type === 'batch-progress') record(event.batch);
  if (event.type !== 'batches-changed') return;
  revise(event.id);
  list.reload();
});

/** Every batch but the points of sweeps, newest first. Pass each through `live` to show it. */
export const batchList = list;

export const isFlying = ({ status }: BatchInfo): boolean => status === 'running' || status === 'queued';

/** A running batch with its latest progress. */
export function live(batch: BatchInfo): BatchProgress {
  const progress = batch.status === 'running' ? flights.get(batch.id)?.progress : undefined;
  const { runsPerSecond = null, secondsLeft = null, notice = null } = progress ?? {};
  const { runs, success } = progress && progress.runs > batch.runs ? progress : batch;
  return { ...batch, runs, success, runsPerSecond, secondsLeft, notice };
}

/** How the estimate of success has moved while this window watched. */
export const pastEstimates = (id: number): PastEstimate[] => flights.get(id)?.estimates ?? [];

/** Call it inside a `resource`, to load again whenever one of these batches changes. */
export function followBatches(...ids: number[]): void {
  for (const id of [null, ...ids]) revisions.get(id);
}
