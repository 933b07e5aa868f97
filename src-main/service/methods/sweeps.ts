import { estimate, meanMissionTime, weightingOf } from '@core/analysis/estimates';
import type { Mean, Proportion } from '@core/analysis/intervals';
import { type Measure, MEASURES } from '@core/analysis/outcomes';
import { checkAxes, pointLabel, pointScenario, sweepGrid, type SweepValues } from '@core/analysis/sweep';
import { emptyTally } from '@core/analysis/tally';
import { withValue } from '@core/scenario/paths';
import { setImmediate } from 'node:timers/promises';
import * as z from 'zod';
import type { BatchInfo, BatchStatus, StopStatus } from '../../store/batch';
import type { Store } from '../../store/store';
import {
  byId,
  flightInputs,
  idInput,
  type Method,
  method,
  nameInput,
  noInput,
  notesInput,
  runCountInput,
  scenarioInput,
  seedInput,
} from '../method';
import { readSweep, SWEEP, type SweepDefinition, sweepInfo, type SweepInfo } from '../sweep-records';
import { batchSummary, type BatchSummary } from './batches';

/** A point with only what a curve or a heat map draws. */
export interface PlottedPoint {
  values: SweepValues;
  batch: number;
  status: BatchStatus;
  runs: number;
  requestedRuns: number;
  /** Of the measure that was asked for. */
  chance: Proportion;
  /** s */
  missionTime: Mean;
  warnings: string[];
}

export type SweepPlot = SweepInfo & { measure: Measure; points: PlottedPoint[] };

/** What `sortie sweep --json` prints. */
export type SweepSummary = SweepInfo & { points: { values: SweepValues; summary: BatchSummary }[] };

const TURN_MS = 10;
const LONGEST_NAME = 200;

/** Maps up to 10,000 points without holding up the interface. */
async function mapInTurns<Item, Result>(
  items: readonly Item[],
  map: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  let turnEnds = performance.now() + TURN_MS;
  for (const item of items) {
    results.push(map(item));
    if (performance.now() < turnEnds) continue;
    await setImmediate();
    turnEnds = performance.now() + TURN_MS;
  }
  return results;
}

async function withPoints<Point>(
  store: Store,
  id: number,
  describe: (batch: BatchInfo) => Point,
): Promise<SweepInfo & { points: ({ values: SweepValues } & Point)[] }> {
  const { sweep, batches } = readSweep(store, id);
  const grid = sweepGrid(sweep.axes);
  const points = await mapInTurns(batches, (batch) => ({
    values: grid[batch.sweep?.point ?? 0],
    ...describe(batch),
  }));
  return { ...sweep, points };
}

const batchIds = (store: Store, id: number): number[] =>
  readSweep(store, id).batches.map((batch) => batch.id);

function stopAs(status: StopStatus): Method<typeof byId, SweepInfo> {
  return method({
    input: byId,
    async handle({ id }, { scheduler, store }) {
      await scheduler.stop(batchIds(store, id), status);
      return readSweep(store, id).sweep;
    },
  });
}

export const sweepMethods = {
  /** Checks every point, stores them all in one transaction, and returns as soon as they are queued. */
  launch: method({
    input: z.strictObject({
      scenario: scenarioInput,
      axes: z.array(z.strictObject({ key: z.string(), values: z.array(z.number()) })),
      /** For each point. */
      runs: runCountInput,
      seed: seedInput,
      name: nameInput.optional(),
      /** Kept with each point. */
      notes: notesInput.optional(),
      ...flightInputs,
    }),
    async handle(
      { scenario, axes, runs, seed, name: given, notes, ...options },
      { scheduler, store, emit },
    ): Promise<SweepInfo> {
      checkAxes(axes);
      const name =
        given || `${scenario.name} by ${axes.map(({ key }) => key).join(' and ')}`.slice(0, LONGEST_NAME);
      const points = await mapInTurns(sweepGrid(axes), (values) => ({
        // Points share the waypoints, of which there may be as many as there are points.
        scenario: withValue(
          pointScenario(scenario, values),
          'guidance.waypoints',
          scenario.guidance.waypoints,
        ),
        name: `${(given || scenario.name).slice(0, LONGEST_NAME / 4)}: ${pointLabel(values)}`,
        notes,
        seed,
        requestedRuns: runs,
      }));
      let id = 0;
      await scheduler.launch(() => {
        id = store.documents.put<SweepDefinition>(
          { kind: SWEEP },
          { name, scenario, axes, runsPerPoint: runs, seed },
        ).id;
        return points.map((batch, point) => ({ ...batch, sweep: { id, point } }));
      }, options);
      emit({ type: 'documents-changed', kind: SWEEP });
      return readSweep(store, id).sweep;
    },
  }),

  /** Newest first. */
  list: method({
    input: noInput,
    handle: (_, { store }) =>
      store.documents
        .list<SweepDefinition>({ kind: SWEEP })
        .map((sweep) => sweepInfo(sweep, store.batches.ofSweep(sweep.id))),
  }),

  get: method({ input: byId, handle: ({ id }, { store }) => readSweep(store, id).sweep }),

  plot: method({
    input: z.strictObject({ id: idInput, measure: z.enum(MEASURES).default('success') }),
    async handle({ id, measure }, { store }): Promise<SweepPlot> {
      const plot = await withPoints(store, id, ({ id: batch, status, runs, requestedRuns }) => {
        const tally = runs > 0 ? store.batches.withTally(batch).tally : emptyTally();
        const warnings = weightingOf(tally)?.warnings ?? [];
        return {
          batch,
          status,
          runs: tally.runs,
          requestedRuns,
          chance: estimate(tally, measure),
          missionTime: meanMissionTime(tally),
          warnings,
        };
      });
      return { ...plot, measure };
    },
  }),

  summary: method({
    input: byId,
    handle: ({ id }, { store }): Promise<SweepSummary> =>
      withPoints(store, id, (batch) => ({ summary: batchSummary(store, batch.id) })),
  }),

  /** Resolves when no point is queued or running. The status says how it ended. */
  wait: method({
    input: byId,
    async handle({ id }, { scheduler, store }) {
      await scheduler.wait(batchIds(store, id));
      return readSweep(store, id).sweep;
    },
  }),

  pause: stopAs('paused'),

  cancel: stopAs('cancelled'),

  resume: method({
    input: z.strictObject({ id: idInput, ...flightInputs }),
    async handle({ id, ...options }, { scheduler, store }) {
      await scheduler.resume(batchIds(store, id), options);
      return readSweep(store, id).sweep;
    },
  }),

  /** With its batches. */
  delete: method({
    input: byId,
    async handle({ id }, { scheduler, store, emit }) {
      await scheduler.delete(batchIds(store, id));
      store.documents.delete(SWEEP, id);
      emit({ type: 'documents-changed', kind: SWEEP });
    },
  }),
};
