import type { Command } from 'commander';
import { WORKER_PATH } from '../../locations';
import { workerCount } from '../flight-options';
import { interruptible } from '../interrupt';
import { printNotice, printResult } from '../output';

async function work(options: { redis: string; workers?: number }, command: Command): Promise<void> {
  const [{ parseRedisUrl }, { startRedisWorker }, { LocalFleet }, { nodeSpawner }, { WorkerPool }] =
    await Promise.all([
      import('../../batches/redis/address'),
      import('../../batches/redis/redis-worker'),
      import('../../batches/local-fleet'),
      import('../../batches/node-spawner'),
      import('../../batches/worker-pool'),
    ]);
  const address = parseRedisUrl(options.redis);
  const pool = new WorkerPool(nodeSpawner(WORKER_PATH));
  const { workers = pool.cores } = options;
  const worker = await startRedisWorker({
    address,
    fleet: new LocalFleet(pool, workers),
    onNotice: printNotice,
  }).catch((error: unknown) => {
    pool.close();
    throw error;
  });
  let stop = (): void => {};
  await interruptible(
    async () => {
      printNotice(`Waiting for runs from ${address.label}, ${workers} at a time. Ctrl-C stops.`);
      const trouble = await Promise.race([
        worker.withdrawn,
        new Promise<void>((resolve) => (stop = resolve)),
      ]);
      await worker.close();
      pool.close();
      if (trouble) throw new Error(trouble);
    },
    () => stop(),
  );
  printResult(
    command,
    { runs: worker.runsFlown },
    () => `Runs flown: ${worker.runsFlown.toLocaleString('en')}`,
  );
}

export default function register(program: Command): void {
  program
    .command('worker')
    .description('fly the runs that other machines hand to a Redis queue, until stopped')
    .requiredOption(
      '--redis <url>',
      'redis://[[user]:password@]host[:port][/database]; the password may be in SORTIE_REDIS_PASSWORD instead',
    )
    .option('--workers <count>', 'runs to fly at once (default: one for each core)', workerCount)
    .action(work);
}
