import { expect, goTo, test } from './support/fixtures';

test.use({ host: 'browser' });

test('the token leaves the address bar, and the page still works after a reload', async ({
  page,
  sortie,
}) => {
  await sortie.json('run', 'paper', '--runs', 3, '--name', 'Flown before');
  await expect(page).not.toHaveURL(/token/);
  await goTo(page, '#/batches');
  await page.reload();
  await expect(page.getByRole('main')).toContainText('Flown before');
});

test('more tabs than a browser has connections all hear of a new batch, whichever closes @long', async ({
  page,
  sortie,
}) => {
  await goTo(page, '#/batches');
  await page.getByRole('heading', { level: 1 }).waitFor();
  const tabs = [];
  for (let count = 0; count < 6; count++) {
    const tab = await page.context().newPage();
    await tab.goto(page.url());
    await tab.getByRole('heading', { level: 1 }).waitFor();
    tabs.push(tab);
  }
  await page.close();
  await sortie.json('run', 'paper', '--runs', 3, '--name', 'Flown elsewhere');
  for (const tab of tabs) await expect(tab.getByRole('main')).toContainText('Flown elsewhere');
});
