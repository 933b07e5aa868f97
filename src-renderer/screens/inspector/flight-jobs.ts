import type { Removal } from '@core/mission/fly-run';
import type { Trace } from '@core/mission/trace';
import { traceRun } from '@core/mission/trace-run';
import { type Counterfactual, flyCounterfactuals } from '@core/replay/counterfactuals';
import type { Scenario } from '@core/scenario/schema';

export interface FlightRequest {
  /** The batch's scenario, before its dispersions are drawn. */
  scenario: Scenario;
  seed: number;
  index: number;
  without?: Removal;
}

/** What the page flies for itself, in flight-worker.ts. */
export const FLIGHT_JOBS = {
  trace: ({ scenario, seed, index, without }: FlightRequest): Trace =>
    traceRun(scenario, seed, index, { without }),
  /** Only so that the engine compiles what a trace needs. */
  rehearsal: ({ scenario, seed, index }: FlightRequest): void => void traceRun(scenario, seed, index),
  counterfactuals: ({ scenario, seed, index }: FlightRequest): Counterfactual[] =>
    flyCounterfactuals(scenario, seed, index).counterfactuals,
};

export type FlightJob = keyof typeof FLIGHT_JOBS;
