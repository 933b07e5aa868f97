import { type Hazard, hazardsIn, hazardsOf } from '@core/analysis/hazards/hazards';
import { type RunVerdicts, verdictsOf } from '@core/analysis/requirements/requirement-tally';
import { machineOf } from '@core/logic/machine';
import type { RunResult } from '@core/mission/run-result';
import { type ModeEvent, modeEvents } from '@core/mission/timeline';
import { resolveScenario } from '@core/scenario/resolve';
import type { Scenario } from '@core/scenario/schema';
import * as z from 'zod';
import { silenceAllowed } from '../../batches/local-fleet';
import { WorkerLostError } from '../../batches/worker-pool';
import type { Batch } from '../../store/batch';
import { isSameRun } from '../../store/run-codec';
import { findRuns, RUN_SORTS, runFilterSchema } from '../../store/run-query';
import { type Context, idInput, method, pageInputs, runIndexInput } from '../method';

/** A run as a table shows it. */
export type RunRow = Pick<
  RunResult,
  'index' | 'cause' | 'missionTime' | 'allInDropZone' | 'fates' | 'faults' | 'placement' | 'weight'
> & { hazards: Hazard[]; requirements: RunVerdicts };

export interface RunPage {
  /** How many runs pass the filter. */
  total: number;
  runs: RunRow[];
}

/** All that is needed to fly the run again. */
export interface StoredRun {
  batch: Batch;
  run: RunResult;
}

/** The figures and events are those of the new flight. */
export interface RunReplay extends Pick<RunResult, 'index' | 'cause' | 'missionTime'> {
  /** Whether every bit of the new result equals the stored one, the digest of the final state included. */
  matchesStored: boolean;
  hazards: Hazard[];
  events: ModeEvent[];
  stored: Pick<RunResult, 'cause' | 'missionTime'>;
  /** The batch's. If it is not the current one, a difference is to be expected. */
  modelVersion: number;
  currentModel: boolean;
}

const oneRun = z.strictObject({ batch: idInput, index: runIndexInput });

export function toRow(run: RunResult, scenario: Scenario): RunRow {
  const { index, cause, missionTime, allInDropZone, fates, faults, placement, weight } = run;
  const hazards = hazardsIn(hazardsOf(run, scenario));
  return {
    index,
    cause,
    missionTime,
    allInDropZone,
    fates,
    faults,
    placement,
    weight,
    hazards,
    requirements: verdictsOf(run, Object.keys(scenario.requirements)),
  };
}

async function flyAgain({ pool }: Context, batch: Batch, index: number): Promise<RunResult> {
  const scenario = resolveScenario(batch.scenario);
  try {
    return await pool.run(
      'flyOne',
      { scenario, seed: batch.seed, index },
      { urgent: true, silenceMs: silenceAllowed(scenario) },
    );
  } catch (error) {
    throw error instanceof WorkerLostError
      ? new Error(`Run ${index} cannot be flown: ${error.message}.`)
      : error;
  }
}

export const runMethods = {
  page: method({
    input: z.strictObject({
      batch: idInput,
      filter: runFilterSchema.default({}),
      sort: z.enum(RUN_SORTS).default('index'),
      requirement: z.string().optional(),
      descending: z.boolean().default(false),
      ...pageInputs,
    }),
    async handle({ batch, ...query }, { store }): Promise<RunPage> {
      const stored = store.batches.get(batch);
      const { total, indices } = await findRuns(store.runs, stored, query);
      return {
        total,
        runs: (await store.runs.pick(batch, indices)).map((run) => toRow(run, stored.scenario)),
      };
    },
  }),

  get: method({
    input: oneRun,
    handle: ({ batch, index }, { store }): StoredRun => ({
      batch: store.batches.get(batch),
      run: store.runs.get(batch, index),
    }),
  }),

  /** Flies a stored run again in a worker, and checks the result against the stored one. */
  replay: method({
    input: oneRun,
    async handle({ batch: id, index }, context): Promise<RunReplay> {
      const batch = context.store.batches.get(id);
      const stored = context.store.runs.get(id, index);
      const flown = await flyAgain(context, batch, index);
      return {
        index,
        cause: flown.cause,
        missionTime: flown.missionTime,
        matchesStored: isSameRun(flown, stored, machineOf(batch.scenario)),
        hazards: hazardsIn(hazardsOf(flown, batch.scenario)),
        events: modeEvents(flown, machineOf(batch.scenario)),
        stored: { cause: stored.cause, missionTime: stored.missionTime },
        modelVersion: batch.modelVersion,
        currentModel: batch.currentModel,
      };
    },
  }),
};
