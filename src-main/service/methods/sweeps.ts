import { checkAxes, pointLabel, pointScenario, sweepGrid } from '@core/analysis/studies/sweep';
import { LIMITS } from '@core/limits';
import { withValue } from '@core/paths';
import * as z from 'zod';
import type { StopStatus } from '../../store/batch';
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
import { mapInTurns, sweepPlot, sweepSummary } from '../sweep-points';
import { readSweep, SWEEP, type SweepDefinition, sweepInfo, type SweepInfo } from '../sweep-records';

const axesInput = z.array(z.strictObject({ key: z.string(), values: z.array(z.number()) }));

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
  /** The pre-flight findings at the corners of the grid. */
  preflight: method({
    input: z.strictObject({ scenario: scenarioInput, axes: axesInput }),
    handle: (sweep, { pool }) => pool.run('sweepFindings', sweep, { urgent: true }),
  }),

  /** Checks every point, stores all or none, and returns as soon as they are queued. */
  launch: method({
    input: z.strictObject({
      scenario: scenarioInput,
      axes: axesInput,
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
        given ||
        `${scenario.name} by ${axes.map(({ key }) => key).join(' and ')}`.slice(0, LIMITS.nameCharacters);
      const points = await mapInTurns(sweepGrid(axes), (values) => ({
        // Points share the waypoints, of which there may be as many as there are points.
        scenario: withValue(
          pointScenario(scenario, values),
          'guidance.waypoints',
          scenario.guidance.waypoints,
        ),
        name: `${(given || scenario.name).slice(0, LIMITS.nameCharacters / 4)}: ${pointLabel(values)}`,
        notes,
        seed,
        requestedRuns: runs,
      }));
      const definition: SweepDefinition = { name, scenario, axes, runsPerPoint: runs, seed };
      const id = await scheduler.launchSweep(
        points,
        () => store.documents.put({ kind: SWEEP }, definition).id,
        options,
      );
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
    input: z.strictObject({ id: idInput, measure: z.string().default('success') }),
    handle: ({ id, measure }, { store }) => sweepPlot(store, id, measure),
  }),

  summary: method({ input: byId, handle: ({ id }, { store }) => sweepSummary(store, id) }),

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
