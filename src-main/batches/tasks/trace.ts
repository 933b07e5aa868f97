import type { Trace } from '@core/mission/trace';
import { traceRun } from '@core/mission/trace-run';
import type { Scenario } from '@core/scenario/schema';

function traceOne({ scenario, seed, index }: { scenario: Scenario; seed: number; index: number }): Trace {
  return traceRun(scenario, seed, index);
}

export const traceTasks = { traceOne };
