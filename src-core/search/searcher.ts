import type { RunResult } from '../mission/run-result';
import type { Scenario } from '../scenario/schema';
import { underCurrentRules } from '../scenario/stored';

/** Consecutive runs of one scenario and seed. */
export interface Flights {
  scenario: Scenario;
  seed: number;
  first: number;
  count: number;
}

/**
 * All that a search can do. It must be a pure function of its request and of the runs that come back: it is resumed by
 * starting it again, with the runs that it has flown already read from the store.
 */
export interface Searcher {
  /** Flies them side by side, and answers in the same order. */
  fly(wanted: readonly Flights[]): Promise<RunResult[][]>;
  /** Says what it does now, and about how many runs the whole search will take. */
  announce(stage: string, plannedRuns: number): void;
}

/** At the stated fault rates and under today's rules, as what a search finds will be flown. */
export const asSearched = (scenario: Scenario): Scenario =>
  underCurrentRules({
    ...scenario,
    sampling: { actuatorBoost: 1, grasperBoost: 1, systemBoost: 1 },
    dispersions: Object.fromEntries(
      Object.entries(scenario.dispersions).filter(([key]) => !key.startsWith('sampling.')),
    ),
  });
