import { randomStream } from '@core/numeric/random';
import type { Scenario } from '@core/scenario/schema';
import { Chances } from '@core/search/falsify/chances';
import { latinHypercube } from '@core/search/space';
import type { Service } from '@main/service/service';
import { fallingOn, finished, RARE_VIOLATIONS } from '../../support/searches';
import { withScratchService } from '../scratch-service';
import { median } from '../side-by-side';

/** Noise has no slope to follow, so this shows where the search is weak, and has no goal. */
const NEEDS_LUCK = 'that moment and a rare drift';
const SEEDS = 20;
const BUDGET = 2000;
/** With no violation among them, the 95% interval ends below 1 in 10,000. */
const RANDOM_RUNS = 40_000;
const EVEN_RUNS = 5000;

/** Violations among flights spread evenly over the ranges that the search has, with no regard to the margin. */
async function evenHits({ context: { pool } }: Service, scenario: Scenario) {
  const [chances, random] = [new Chances(scenario, 1), randomStream(1, 0, 'even')];
  const fly = (point: readonly number[]) =>
    pool.run('flyOne', { scenario: chances.scenarioAt(point), seed: 1, index: 0 });
  const { exposure, timeStep } = await fly(chances.completed([]));
  chances.allowFaults({
    actuator: exposure.actuator * timeStep,
    grasper: exposure.grasper * timeStep,
    system: exposure.system,
  });
  const runs = await Promise.all(
    latinHypercube(chances.all, EVEN_RUNS, random).map((point) => fly(chances.repaired(point, random))),
  );
  return runs.filter(({ judgements }) => judgements![0].broke).length;
}

const medianWait = (hits: number, runs: number) =>
  hits === 0
    ? `none in ${runs.toLocaleString('en')}`
    : `${hits} in ${runs.toLocaleString('en')}, so a median of about ${Math.round((Math.LN2 * runs) / hits).toLocaleString('en')}`;

export default {
  title: `Falsification on known rare violations, over ${SEEDS} seeds`,
  long: true,
  run: () =>
    withScratchService(async (service) => {
      const { api } = service;
      const rows = [];
      for (const [name, scenario] of Object.entries({ ...RARE_VIOLATIONS, [NEEDS_LUCK]: fallingOn(4) })) {
        const waits = [];
        for (let seed = 1; seed <= SEEDS; seed++) {
          const { result } = await finished(
            api,
            'falsify',
            api.searches.falsify({ scenario, seed, requirement: 'goal', runs: BUDGET }),
          );
          waits.push(result.foundAfter ?? Infinity);
        }
        const { id } = await api.batches.wait(
          await api.batches.launch({ scenario, seed: 1, runs: RANDOM_RUNS }).then(({ id }) => ({ id })),
        );
        const { count, total, rate } = (await api.batches.summary({ id })).requirements.goal.holds;
        rows.push(
          {
            measure: `${name}: median flights to find it`,
            value: `${median(waits)}; found by ${waits.filter(Number.isFinite).length} seeds, the slowest in ${Math.max(...waits.filter(Number.isFinite))}`,
            ...(name !== NEEDS_LUCK && { goal: 'under 500', met: median(waits) < 500 }),
          },
          {
            measure: '  random runs',
            value: medianWait(total - count, total),
            goal: 'under 1 in 10,000',
            met: 1 - rate < 1e-4,
          },
          {
            measure: '  random search, even over the ranges',
            value: medianWait(await evenHits(service, scenario), EVEN_RUNS),
          },
        );
      }
      return rows;
    }),
};
