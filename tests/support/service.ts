import { applyOverrides, type Overrides } from '@core/scenario/overrides';
import { preset } from '@core/scenario/resolve';
import { nodeSpawner } from '@main/batches/node-spawner';
import type { SpawnWorker } from '@main/batches/worker-protocol';
import type { ServiceEvent, SortieApi } from '@main/service/api';
import { createService, type Service } from '@main/service/service';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { ensureBuilt } from '../../scripts/setup/build.js';
import { inProject } from '../../scripts/setup/project.js';

await ensureBuilt();

/** Real worker processes, from the build. */
export const spawnBuiltWorker = nodeSpawner(inProject('out/main/worker.cjs'));

/** The paper's scenario with one target, which flies about twice as fast. */
export const quickScenario = (overrides: Overrides = {}) =>
  applyOverrides(preset('paper'), { 'targets.count': 1, ...overrides });

/** A path in a folder that goes when the running test ends. */
export function scratchDatabase(): string {
  const folder = mkdtempSync(join(tmpdir(), 'sortie-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return join(folder, 'sortie.db');
}

export interface TestService extends Service {
  databasePath: string;
  events: ServiceEvent[];
  /** Launches a batch, by default of the quick scenario with seed 1, and gives its id. */
  launch(runs: number, more?: Partial<Parameters<SortieApi['batches']['launch']>[0]>): Promise<number>;
  /** The same, and waits for it to end. */
  fly(...input: Parameters<TestService['launch']>): ReturnType<SortieApi['batches']['wait']>;
  /** Waits until a batch has more than this many runs stored. */
  storedMoreThan(id: number, runs: number): Promise<void>;
}

/** A service that closes when the running test ends. */
export function openService(
  databasePath = scratchDatabase(),
  spawnWorker: SpawnWorker = spawnBuiltWorker,
): TestService {
  const service = createService({ databasePath, spawnWorker });
  onTestFinished(() => service.close());
  const events: ServiceEvent[] = [];
  service.onEvent((event) => events.push(event));
  const { batches } = service.api;
  const launch: TestService['launch'] = async (runs, more) =>
    (await batches.launch({ scenario: quickScenario(), seed: 1, runs, ...more })).id;
  return {
    ...service,
    databasePath,
    events,
    launch,
    fly: async (runs, more) => batches.wait({ id: await launch(runs, more) }),
    storedMoreThan: (id, runs) => until(async () => (await batches.get({ id })).runs > runs),
  };
}

/** Waits for something that must come about. The limit is generous, for a loaded machine. */
export async function until(holds: () => unknown, milliseconds = 90_000): Promise<void> {
  const deadline = performance.now() + milliseconds;
  while (!(await holds())) {
    if (performance.now() > deadline) throw new Error(`It never came about that ${holds}`);
    await setTimeout(20);
  }
}
