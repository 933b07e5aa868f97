import { preset } from '@core/scenario/resolve';
import type { SortieApi } from '@main/service/api';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { addSyntheticBatch } from '../../support/synthetic-batch';
import { secondsFor, withScratchService } from '../scratch-service';

const RUNS = 1_000_000;
const byTime = { batch: 1, sort: 'missionTime' } as const;

const READS: Record<string, (api: SortieApi) => Promise<unknown>> = {
  'Overview, with the diagram': (api) => api.batches.overview({ id: 1 }),
  'Last page of runs': (api) => api.runs.page({ batch: 1, offset: RUNS - 50 }),
  'Middle page, by mission time': (api) => api.runs.page({ ...byTime, offset: RUNS / 2 }),
  'Last page, by cause': (api) => api.runs.page({ batch: 1, sort: 'cause', offset: RUNS - 50 }),
  'Longest runs of one cause': (api) =>
    api.runs.page({ ...byTime, descending: true, filter: { outcome: 'actuator-fault' } }),
  'Runs through a mode and an edge, by time': (api) =>
    api.runs.page({ ...byTime, filter: { mode: 'search', transitions: [4] } }),
  'Runs with a target in one place, by time': (api) =>
    api.runs.page({ ...byTime, filter: { targetIn: { xMin: 0, xMax: 0.5, yMin: 0, yMax: 0.5 } } }),
};

const row = (measure: string, milliseconds: number, limit: number) => ({
  measure,
  value: `${milliseconds.toFixed(0)} ms`,
  goal: `under ${limit.toLocaleString('en')} ms`,
  met: milliseconds < limit,
});

export default {
  title: 'The service, with a million synthetic runs stored',
  run: () =>
    withScratchService(async ({ api, context }) => {
      await addSyntheticBatch(context.store, RUNS);
      const compare = () => api.batches.compare({ ids: [1, 1] });
      const rows = [];
      for (const [measure, read] of Object.entries(READS))
        rows.push(row(measure, 1000 * (await secondsFor(() => read(api))), 1000));
      const comparison = {
        measure: 'Run-by-run comparison',
        value: `${(1000 * (await secondsFor(compare))).toFixed(0)} ms`,
      };

      const delay = monitorEventLoopDelay({ resolution: 1 });
      delay.enable();
      await api.batches.launch({ scenario: preset('paper'), seed: 1, runs: RUNS });
      await setTimeout(3000);
      for (const read of [...Object.values(READS), compare]) await read(api);
      delay.disable();
      return [
        ...rows,
        comparison,
        row('Longest stall during all of these, while a batch uses every core', delay.max / 1e6, 100),
      ];
    }),
};
