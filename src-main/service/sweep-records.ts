import type { SweepAxis } from '@core/analysis/studies/sweep';
import { MODEL_VERSION } from '@core/mission/run-result';
import type { Scenario } from '@core/scenario/schema';
import { scenarioAsStored } from '@core/scenario/stored';
import type { BatchInfo, BatchStatus } from '../store/batch';
import type { StudyDocument } from '../store/documents';
import type { Store } from '../store/store';

export const SWEEP = 'sweep';

/** The body of a sweep's document. Its points are batches, in the order of `sweepGrid`. */
export interface SweepDefinition {
  name: string;
  scenario: Scenario;
  axes: SweepAxis[];
  runsPerPoint: number;
  seed: number;
}

export interface SweepInfo extends Omit<SweepDefinition, 'scenario'> {
  id: number;
  scenarioName: string;
  /** ISO 8601 */
  createdAt: string;
  /** `complete` only when every point is. */
  status: BatchStatus;
  /** Why the first point that failed did so. */
  error: string | null;
  /** Over all points. */
  runs: number;
  requestedRuns: number;
  weighted: boolean;
  /** False if another version of the flight model flew it, which `modelVersion` then names. */
  currentModel: boolean;
  modelVersion: number;
  redisHost: string | null;
}

/** A sweep takes the first of these that any of its points has. */
const STATUS_PRECEDENCE: BatchStatus[] = [
  'running',
  'queued',
  'failed',
  'interrupted',
  'paused',
  'cancelled',
  'complete',
];

export function sweepInfo(
  { id, createdAt, body }: StudyDocument<SweepDefinition>,
  points: readonly BatchInfo[],
): SweepInfo {
  const { scenario, ...definition } = body;
  const statuses = new Set(points.map(({ status }) => status));
  return {
    id,
    ...definition,
    scenarioName: scenario.name,
    createdAt,
    // Without points, it was being deleted when its process ended.
    status: STATUS_PRECEDENCE.find((status) => statuses.has(status)) ?? 'cancelled',
    error: points.find(({ error }) => error)?.error ?? null,
    runs: points.reduce((sum, { runs }) => sum + runs, 0),
    requestedRuns: points.reduce((sum, { requestedRuns }) => sum + requestedRuns, 0),
    weighted: points.some(({ weighted }) => weighted),
    currentModel: points.every(({ currentModel }) => currentModel),
    modelVersion: points[0]?.modelVersion ?? MODEL_VERSION,
    redisHost: points.find(({ status }) => status !== 'complete')?.redisHost ?? null,
  };
}

/** What every point has but for the varied numbers, whatever one of them has since been assessed against. */
export const sweptScenario = (store: Store, id: number): Scenario =>
  scenarioAsStored(store.documents.get<SweepDefinition>(SWEEP, id).body.scenario);

export function readSweep(store: Store, id: number): { sweep: SweepInfo; batches: BatchInfo[] } {
  const batches = store.batches.ofSweep(id);
  return { sweep: sweepInfo(store.documents.get(SWEEP, id), batches), batches };
}
