import type { Command } from 'commander';
import { defaultDatabasePath, WORKER_PATH } from '../locations';
import type { Service } from '../service/service';

/** Opens the database that `--db` names for the length of `work`. */
export async function withService<T>(command: Command, work: (service: Service) => Promise<T>): Promise<T> {
  const { createService } = await import('../service/service');
  const { nodeSpawner } = await import('../batches/node-spawner');
  const databasePath = command.optsWithGlobals<{ db?: string }>().db ?? defaultDatabasePath();
  const service = createService({ databasePath, spawnWorker: nodeSpawner(WORKER_PATH) });
  try {
    return await work(service);
  } catch (error) {
    throw service.context.store.explain(error);
  } finally {
    await service.close();
  }
}
