import { preset } from '@core/scenario/resolve';
import { nodeSpawner } from '@main/batches/node-spawner';
import type { FlightOptions } from '@main/batches/fleets';
import { createService, type Service } from '@main/service/service';
import { inProject } from '../../scripts/setup/project.js';
import { Sortie } from '../support/cli';

/** Runs `work` on a service with the built workers and a scratch database, which `sortie` shares. */
export async function withScratchService<T>(
  work: (service: Service, sortie: Sortie) => Promise<T>,
): Promise<T> {
  const sortie = new Sortie();
  const service = createService({
    databasePath: sortie.database,
    spawnWorker: nodeSpawner(inProject('out/main/worker.cjs')),
  });
  try {
    return await work(service, sortie);
  } finally {
    await service.close();
    await sortie.dispose();
  }
}

export async function secondsFor(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

/** Seconds from launching a batch of `paper` until its last run is stored. */
export function secondsToFly({ api }: Service, runs: number, options: FlightOptions = {}): Promise<number> {
  return secondsFor(async () => {
    const { id } = await api.batches.launch({ scenario: preset('paper'), seed: 1, runs, ...options });
    const { status, error } = await api.batches.wait({ id });
    if (status !== 'complete') throw new Error(`The batch ended as ${status}: ${error}`);
  });
}

/** The median of three of each measurement. They take turns, so that a drift in the machine's speed hits all alike. */
export async function mediansOf(...measurements: (() => Promise<number>)[]): Promise<number[]> {
  const values = measurements.map((): number[] => []);
  for (let round = 0; round < 3; round++) {
    for (const [i, measure] of measurements.entries()) values[i].push(await measure());
  }
  return values.map((three) => three.sort((a, b) => a - b)[1]);
}
