import type { ElectronApplication, Page } from '@playwright/test';
import type { Sortie } from '../support/cli';
import { ENDLESS_MISSION } from '../support/endless-mission';
import { anyAlive } from '../support/processes';
import { findProgram } from '../support/programs';
import { expect, test } from './support/fixtures';

test.use({ host: 'electron' });

test.skip(!findProgram('ps'), 'it needs ps, which is not on the PATH');

async function launch(page: Page, scenario: object) {
  const input = { scenario, seed: 1, runs: 1_000_000, workers: 2 };
  expect(
    await page.evaluate((given) => (window as any).sortie.call('batches.launch', given), input),
  ).toMatchObject({ ok: true });
}

function workersOf(electron: ElectronApplication): Promise<number[]> {
  return electron.evaluate(({ app }) =>
    app
      .getAppMetrics()
      .filter(({ serviceName }) => serviceName === 'node.mojom.NodeService')
      .map(({ pid }) => pid),
  );
}

async function killWithWorkers(electron: ElectronApplication) {
  await expect.poll(() => workersOf(electron)).toHaveLength(2);
  const workers = await workersOf(electron);
  process.kill(await electron.evaluate(() => process.pid), 'SIGKILL');
  await expect.poll(() => anyAlive(workers), { timeout: 10_000 }).toBe(false);
}

const storedRuns = async (sortie: Sortie) => (await sortie.json('list'))[0].runs;

test('a batch survives kill -9 of a worker and then of the app, and goes on in the terminal @long', async ({
  app,
  sortie,
}) => {
  await launch(app.page, { targets: { count: 1 } });
  await expect.poll(() => storedRuns(sortie)).toBeGreaterThan(0);
  const [doomed] = await workersOf(app.electron!);
  process.kill(doomed, 'SIGKILL');
  await expect
    .poll(async () => (await workersOf(app.electron!)).filter((pid) => pid !== doomed))
    .toHaveLength(2);
  await killWithWorkers(app.electron!);

  const interrupted = await sortie.json('show', 1);
  expect(interrupted.status).toBe('interrupted');
  const resumed = sortie.start('resume', 1, '--json');
  await expect.poll(() => storedRuns(sortie)).toBeGreaterThan(interrupted.runs);
  resumed.child.kill('SIGINT');
  const { runs, digest } = JSON.parse((await resumed.ended).stdout);
  expect(
    (await sortie.json('run', 'paper', '--set', 'targets.count=1', '--seed', 1, '--runs', runs)).digest,
  ).toBe(digest);
});

test('no worker outlives the app, even in the middle of a run', async ({ app, sortie }) => {
  const settings = Object.entries(ENDLESS_MISSION).flatMap(([key, value]) => ['--set', `${key}=${value}`]);
  await launch(app.page, await sortie.json('scenario', 'paper', ...settings));
  await expect.poll(() => workersOf(app.electron!)).toHaveLength(2);
  await app.page.waitForTimeout(2000);
  await killWithWorkers(app.electron!);
  expect(await sortie.json('list')).toMatchObject([{ status: 'interrupted', runs: 0 }]);
});

test('a worker’s fatal error is heard, and the machine is kept awake just while a batch flies', async ({
  app,
  sortie,
}) => {
  await app.electron!.evaluate(({ utilityProcess, powerSaveBlocker }) => {
    const [fork, start] = [
      utilityProcess.fork.bind(utilityProcess),
      powerSaveBlocker.start.bind(powerSaveBlocker),
    ];
    const seen = ((globalThis as any).seen = { workers: [] as any[], blockers: [] as number[] });
    utilityProcess.fork = (...words) => seen.workers[seen.workers.push(fork(...words)) - 1];
    powerSaveBlocker.start = (type) => seen.blockers[seen.blockers.push(start(type)) - 1];
  });
  const awake = () =>
    app.electron!.evaluate(({ powerSaveBlocker }) =>
      (globalThis as any).seen.blockers.map((id) => powerSaveBlocker.isStarted(id)),
    );
  await launch(app.page, { targets: { count: 1 } });
  await expect.poll(() => storedRuns(sortie)).toBeGreaterThan(0);
  expect(await awake()).toEqual([true]);

  // The tests' Electron is older than this event. With no listener, emitting it throws.
  await app.electron!.evaluate(() => {
    const [worker] = (globalThis as any).seen.workers;
    worker.emit('error', 'FatalError', 'the heap', '');
    process.kill(worker.pid, 'SIGKILL');
  });
  await expect.poll(() => app.electron!.evaluate(() => (globalThis as any).seen.workers.length)).toBe(3);
  await app.page.evaluate(() => (window as any).sortie.call('batches.pause', { id: 1 }));
  await expect.poll(awake).toEqual([false]);
});
