import { readFileSync, writeFileSync } from 'node:fs';
import { expect, expectAccessible, goTo, test } from './support/fixtures';

const NAME = '<img src=x onerror="window.hacked=1"> & co';

for (const host of ['electron', 'browser'] as const) {
  test.describe(`in ${host}`, () => {
    test.use({ host });

    test('a batch, a trace and a comparison leave the app, and the batch comes back @long', async ({
      page,
      app,
      sortie,
    }) => {
      const { digest } = await sortie.json(
        'run',
        'paper',
        '--runs',
        12,
        '--workers',
        1,
        '--name',
        NAME,
        '--notes',
        NAME,
      );
      const exportButton = page.getByRole('button', { name: 'Export', exact: true });
      const exporting = (item: string) =>
        app.saved(async () => {
          await exportButton.click();
          await page.getByRole('menuitem', { name: new RegExp(`^${item}`) }).click();
        });

      await goTo(page, '#/batches/1');
      await exportButton.press('Enter');
      await expectAccessible(page);
      await page.keyboard.press('ArrowDown');
      const runs = await app.saved(() => page.keyboard.press('Enter'));
      expect(readFileSync(runs, 'utf8').trimEnd().split('\n')).toHaveLength(13);
      await expect(exportButton).toBeFocused();
      const batchFile = await exporting('Whole batch');

      await goTo(page, '#/batches');
      const importing = (path: string) =>
        app.choose(path, () => page.getByRole('button', { name: 'Import' }).click());
      writeFileSync(`${batchFile}.cut.sortie`, readFileSync(batchFile).subarray(0, -9));
      await importing(`${batchFile}.cut.sortie`);
      await expect(page.getByText(/cut short.*Nothing was stored/)).toBeVisible();
      await importing(batchFile);
      await expect(page.getByText(/Imported as batch/)).toBeVisible();
      await expect(page.getByRole('heading', { name: NAME })).toBeVisible();
      const batches = await sortie.json('list');
      expect(batches.map((batch) => batch.digest)).toEqual([digest, digest]);

      await goTo(page, `#/compare?batches=${batches.map(({ id }) => id)}`);
      await expect(page.getByRole('heading', { name: /^Compare/, level: 1 })).toBeVisible();
      expect(readFileSync(await exporting('Report'), 'utf8')).toContain('What differs in the scenarios');

      await goTo(page, '#/batches/1/runs/3');
      const trace = await exporting('Trace');
      expect(readFileSync(trace, 'utf8')).toMatch(/^time \(s\),/);
      expect(await page.evaluate(() => 'hacked' in window)).toBe(false);
    });
  });
}

test.describe('a report, opened in a browser,', () => {
  test.use({ host: 'browser' });

  test('shows names as text, fetches nothing and fits the width of a page @long', async ({
    page,
    sortie,
  }) => {
    const name = NAME + 'W'.repeat(150);
    await sortie.json('run', 'paper', '--runs', 12, '--workers', 1, '--name', name, '--notes', name);
    await page.goto('about:blank');
    await page.emulateMedia({ media: 'print' });
    await page.setViewportSize({ width: 680, height: 1000 }); // A4 within its margins.
    const requests: string[] = [];
    page.on('request', (request) => requests.push(request.url()));

    for (const batches of [[1], [1, 1]]) {
      await page.setContent(
        (await sortie.run('export', ...batches, '--format', 'html', '--out', '-')).stdout,
      );
      await expect(page.getByRole('heading', { level: 1 })).toContainText(name);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(680);
      await expectAccessible(page);
    }
    expect(requests).toEqual([]);
  });
});
