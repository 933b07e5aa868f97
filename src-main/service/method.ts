import { LIMITS } from '@core/limits';
import { resolveScenario } from '@core/scenario/resolve';
import type { Scenario } from '@core/scenario/schema';
import * as z from 'zod';
import { MAX_WORKERS } from '../batches/fleet';
import type { Scheduler } from '../batches/scheduler';
import type { WorkerPool } from '../batches/worker-pool';
import type { Store } from '../store/store';
import type { ServiceEvent } from './events';
import type { Jobs } from './jobs';

/** What a method works with. */
export interface Context {
  store: Store;
  scheduler: Scheduler;
  pool: WorkerPool;
  jobs: Jobs;
  emit(event: ServiceEvent): void;
}

/** Its input and its result are plain JSON. */
export interface Method<Input extends z.ZodType = z.ZodType, Result = unknown> {
  input: Input;
  handle(input: z.output<Input>, context: Context): Result | Promise<Result>;
}

export function method<Input extends z.ZodType, Result>(
  definition: Method<Input, Result>,
): Method<Input, Result> {
  return definition;
}

export function wholeNumber(min: number, max: number): z.ZodInt {
  const error = `must be a whole number from ${min} to ${max.toLocaleString('en')}.`;
  return z.int({ error }).min(min, { error }).max(max, { error });
}

function text(max: number): z.ZodString {
  return z.string().max(max, { error: `must have at most ${max.toLocaleString('en')} characters.` });
}

// Inputs that many methods share.

export const noInput = z.strictObject({}).optional();
export const idInput = wholeNumber(0, Number.MAX_SAFE_INTEGER);
export const byId = z.strictObject({ id: idInput });
export const seedInput = wholeNumber(0, Number.MAX_SAFE_INTEGER);
export const runCountInput = wholeNumber(1, LIMITS.runsPerBatch);
export const runIndexInput = wholeNumber(0, LIMITS.runsPerBatch - 1);
export const nameInput = text(200).trim();
export const notesInput = text(10_000);

/** A full scenario, or what differs from a preset as in a file. It comes out full and valid. */
export const scenarioInput = z.custom<Scenario | Record<string, unknown>>().transform(resolveScenario);

/** Spread it into an input that flies batches. See FlightOptions. */
export const flightInputs = {
  workers: wholeNumber(1, MAX_WORKERS).optional(),
  redis: text(2000).nullish(),
};

export const pageInputs = {
  offset: wholeNumber(0, LIMITS.runsPerBatch).default(0),
  limit: wholeNumber(0, 1000).default(50),
};
