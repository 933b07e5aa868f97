import { expect, goTo, test } from './support/fixtures';
import { button, card, expectFinished, link } from './support/screens';

test('a batch is queued, paused, resumed and cancelled, and says throughout that it is partial @long', async ({
  page,
  sortie,
}) => {
  test.slow();
  const main = page.getByRole('main');
  for (const [name, runs] of [
    ['Long', '1000000'],
    ['Short', '20'],
  ]) {
    await link(page.getByRole('navigation', { name: 'Screens' }), 'New batch').click();
    await page.getByLabel('Runs', { exact: true }).fill(runs);
    await page.getByLabel('Seed', { exact: true }).fill('7');
    await page.getByLabel('Workers').fill('1');
    await page.getByLabel('Name').fill(name);
    await button(page, 'Launch').click();
    await expect(page.getByRole('heading', { level: 1 })).toContainText(name);
  }
  await expect(main.getByText('Queued')).toBeVisible();

  await page.getByRole('navigation', { name: 'Queue' }).getByRole('link', { name: /Long/ }).click();
  await expect(main).toContainText(/runs\/s · .* left/);
  await expect(main.getByText('Flying · partial')).toBeVisible();
  await expect(page.getByRole('img', { name: /estimate of success/ })).toBeVisible();
  await button(page, 'Pause').click();
  await expect(main.getByText('Paused · partial')).toBeVisible();
  await expectFinished(page);
  await expect.poll(async () => (await sortie.json('show', 2)).status).toBe('complete');

  const { runs } = await sortie.json('show', 1);
  await button(page, 'Resume').click();
  await expect.poll(async () => (await sortie.json('show', 1)).runs).toBeGreaterThan(runs);
  await button(page, 'Cancel').click();
  await expect(main.getByText('Cancelled · partial')).toBeVisible();
  await expect(
    page.getByRole('navigation', { name: 'Recent' }).getByRole('link', { name: /Long/ }),
  ).toContainText('partial');
  await goTo(page, '#/batches');
  await expect(page.getByRole('row', { name: /Long/ })).toContainText('Cancelled · partial');
  await goTo(page, '#/compare?batches=2,1');
  await expect(page.getByRole('row', { name: /Long/ })).toContainText('Cancelled · partial');
});

test('bad input launches nothing, says why and loses nothing typed', async ({ page, sortie }) => {
  await goTo(page, '#/launch');
  await page.getByLabel('Notes').fill('Keep me');
  await page.getByLabel('Runs', { exact: true }).fill('0');
  await button(page, 'Launch').click();
  await expect(page.getByLabel('Runs', { exact: true })).toHaveAttribute('aria-invalid', 'true');

  await page.getByLabel('Runs', { exact: true }).fill('5');
  await page.getByLabel('Redis URL').fill('not a url');
  await button(page, 'Launch').click();
  await expect(page.getByRole('alert')).toContainText(/redis/i);
  await expect(page.getByLabel('Notes')).toHaveValue('Keep me');
  await expectFinished(page);
  expect(await sortie.json('list')).toEqual([]);
});

test('batches are extended, renamed, searched, and deleted only after asking @long', async ({
  page,
  sortie,
}) => {
  const name = '<b>Café</b> & "co"';
  await sortie.json('run', 'paper', '--runs', 10, '--seed', 3);
  const whole = await sortie.json('run', 'paper', '--runs', 25, '--seed', 3);

  await goTo(page, '#/batches/1');
  await button(page, 'Add runs').click();
  await page.getByLabel('Runs to add').fill('15');
  await page.keyboard.press('Enter');
  await expect(page.getByText(whole.digest)).toBeVisible();

  await button(page, 'Edit name and notes').click();
  await page.getByLabel('Name', { exact: true }).fill(name);
  await button(page, 'Save').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(`#1 ${name}`);

  await page.keyboard.press('/');
  await expect(page.getByRole('searchbox')).toBeFocused();
  await page.keyboard.type('cafe');
  await expect(page.getByRole('checkbox')).toHaveCount(1);
  await page.getByRole('checkbox').check();
  await expectFinished(page);
  await button(page, 'Delete').click();
  await expect(page.getByRole('dialog')).toContainText('25 stored runs');
  await expectFinished(page);
  await page.keyboard.press('Escape');
  expect(await sortie.json('list')).toHaveLength(2);

  await button(page, 'Delete').click();
  await button(page.getByRole('dialog'), 'Delete').click();
  await expect(page.getByText('No batch matches')).toBeVisible();
  expect((await sortie.json('list')).map(({ id }) => id)).toEqual([2]);
  await expect(card(page, 'Messages')).toContainText(`Deleted #1 ${name}`);
});
