import type { ElectronApplication, Page } from '@playwright/test';
import { expect, test } from './support/fixtures';
import { openApp } from './support/hosts';

test.use({ host: 'electron' });

async function call(page: Page, method: string, input?: unknown): Promise<any> {
  const reply = await page.evaluate((words) => (window as any).sortie.call(...words), [method, input]);
  if (!reply.ok) throw new Error(reply.message);
  return reply.value;
}

function chooseMenuItem(electron: ElectronApplication, wanted: string): Promise<void> {
  return electron.evaluate(({ Menu }, wanted) => {
    const items = Menu.getApplicationMenu()!.items.flatMap(({ submenu }) => submenu?.items ?? []);
    items.find(({ label }) => label === wanted)!.click();
  }, wanted);
}

test('runs stored by Node replay bit for bit in Electron’s utility processes @long', async ({
  page,
  sortie,
  app,
}) => {
  const runs = 12;
  const dispersed = ['--set', 'vehicle.mass=normal(1.5,0.03,1.4,1.6)', '--boost', 'actuator=20'];
  for (const scenario of [
    ['paper'],
    ['paper-full'],
    ['realistic', ...dispersed],
    ['x500', '--boost', 'actuator=1000'],
    ['crazyflie'],
  ]) {
    const { id, seed, digest } = await sortie.json('run', ...scenario, '--runs', runs);
    for (let index = 0; index < runs; index++) {
      expect(await call(page, 'runs.replay', { batch: id, index })).toMatchObject({ matchesStored: true });
    }
    const stored = await call(page, 'batches.get', { id });
    const again = await call(page, 'batches.launch', { scenario: stored.scenario, seed, runs });
    expect(await call(page, 'batches.wait', { id: again.id })).toMatchObject({ status: 'complete', digest });
  }
  const processes = await app.electron!.evaluate(({ app }) => app.getAppMetrics());
  expect(processes).toContainEqual(expect.objectContaining({ type: 'Utility', name: 'Sortie worker' }));
});

test('the page has no Node, runs no inline script, and can neither leave nor open a window', async ({
  page,
  app,
}) => {
  const preferences = await app.electron!.evaluate(({ BrowserWindow }) =>
    (BrowserWindow.getAllWindows()[0].webContents as any).getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
  expect(await page.evaluate('[typeof require, typeof process]')).toEqual(['undefined', 'undefined']);

  // This breach of the policy is meant, so the fixture must not hear of it.
  page.removeAllListeners('console');
  const violated = await page.evaluate(
    () =>
      new Promise((resolve) => {
        document.addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective));
        document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
      }),
  );
  expect(violated).toBe('script-src-elem');

  expect(await page.evaluate(() => window.open('app://sortie/'))).toBeNull();
  const prevented = await app.electron!.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const attempt = new Promise((resolve) =>
      webContents.on('will-navigate', (event) => resolve(event.defaultPrevented)),
    );
    void webContents.executeJavaScript('location.href = "app://sortie/elsewhere"');
    return attempt;
  });
  expect(prevented).toBe(true);
});

test('the gateway refuses what is malformed', async ({ page }) => {
  await expect(call(page, 'batches.get', { id: 'one' })).rejects.toThrow('whole number');
  await expect(call(page, 'constructor')).rejects.toThrow('no method');
  expect(await page.evaluate(() => (window as any).sortie.saveFile('a.txt', 'not bytes'))).toMatchObject({
    ok: false,
  });
});

test('the menus go to screens, back and forward, and reach the page', async ({ page, app }) => {
  const heading = page.getByRole('heading', { level: 1 });
  await heading.waitFor();
  const steps = [
    ['Scenarios', /Scenarios/],
    ['Batches', /Batches/],
    ['Back', /Scenarios/],
    ['Forward', /Batches/],
    ['Studies', /Studies/],
    ['New Batch…', /New batch/],
  ] as const;
  for (const [item, title] of steps) {
    await chooseMenuItem(app.electron!, item);
    await expect(heading).toHaveText(title);
  }
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const before = await background();
  await chooseMenuItem(app.electron!, 'Switch Light and Dark');
  await expect.poll(background).not.toBe(before);
  await chooseMenuItem(app.electron!, 'Keyboard Shortcuts');
  await expect(page.getByRole('dialog')).toBeVisible();
});

test('quitting keeps the window’s size, and leaves a batch in flight to be resumed', async ({ sortie }) => {
  const size = { width: 1111, height: 677 };
  const first = await openApp('electron', sortie);
  try {
    await first.electron!.evaluate(
      ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setBounds(size),
      size,
    );
    await call(first.page, 'batches.launch', { scenario: {}, runs: 1_000_000, seed: 1 });
    await expect.poll(async () => (await call(first.page, 'batches.get', { id: 1 })).runs).toBeGreaterThan(0);
  } finally {
    await first.close();
  }
  expect(await sortie.json('list')).toMatchObject([{ status: 'interrupted' }]);

  const second = await openApp('electron', sortie);
  try {
    const bounds = await second.electron!.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].getBounds(),
    );
    expect(bounds).toMatchObject(size);
  } finally {
    await second.close();
  }
});
