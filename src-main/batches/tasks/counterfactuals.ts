import { flyCounterfactuals } from '@core/replay/counterfactuals';
import type { Scenario } from '@core/scenario/schema';
import type { ReportProgress } from '../worker-protocol';

export const counterfactualTasks = {
  flyCounterfactuals: (run: { scenario: Scenario; seed: number; index: number }, report: ReportProgress) =>
    flyCounterfactuals(run.scenario, run.seed, run.index, () => report()),
};
