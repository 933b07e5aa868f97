import { expect, expectAccessible, goTo, test } from './support/fixtures';
import { button, card, link } from './support/screens';

const flown = { timeout: 90_000 };

test('a tuning is cancelled, resumed, shown with its front, and its winner opens in the editor @long', async ({
  page,
}) => {
  test.setTimeout(240_000);
  await link(page, 'Studies').click();
  await page.getByRole('radio', { name: 'Tune' }).check();
  for (const key of ['battery.lowVoltage', 'guidance.countTargetsInDropZone'])
    await page.getByLabel('Add a field to vary').selectOption(key);
  await page.getByLabel('From V').fill('10');
  await page.getByLabel('To V', { exact: true }).fill('10.9');
  await page.getByLabel('Runs for the search').fill('2500');
  await expectAccessible(page);
  await button(page, 'Tune').click();
  await button(page, 'Cancel').click();
  await expect(page.getByText('Cancelled')).toBeVisible();
  await button(page, 'Resume').click();

  await expect(page.getByText(/^Success: \+.* on fresh runs\.$/)).toBeVisible(flown);
  await expect(page.getByRole('img', { name: /Success \(%\) against Mean mission time/ })).toBeVisible();
  await expect(card(page, 'Trials').getByText('Winner')).toBeVisible();
  await expectAccessible(page);
  await link(page, 'Open the best in the editor').click();
  await expect(page.getByRole('heading', { name: 'paper (tuned)' })).toBeVisible();
  await link(page, 'Studies').click();
  await expect(card(page, 'Stored studies')).toContainText('paper, tuned for success');
});

test('the worst case of a batch’s requirement opens in the inspector, broken @long', async ({
  page,
  sortie,
}) => {
  const formula = 'always (rise(carrying) implies abs(x - 1) + abs(y - 2) > 0.2)';
  await sortie.json(
    'run',
    'paper',
    '--set',
    'targets.count=1',
    '--set',
    `requirements.away.formula=${formula}`,
    '--set',
    'name=<b>x</b>',
    '--runs',
    5,
  );
  await goTo(page, '#/batches/1/requirements');
  await link(page, 'Find the worst case').click();
  await expect(page.getByLabel('Requirement', { exact: true })).toHaveValue('away');
  await expectAccessible(page);
  await button(page, 'Search').click();
  await expect(page.getByText('A counterexample has no probability attached')).toBeVisible(flown);
  await expect(page.getByRole('heading', { level: 1 })).toContainText('<b>x</b>');
  await expect(card(page, 'What differs from nominal')).toContainText('Target 1 x');
  await expectAccessible(page);
  const { broke } = await sortie.json('searches', 'show', 1);
  await link(page, 'Watch it').click();
  await expect(card(page, 'Requirement')).toContainText(`Broken at ${broke.time.toFixed(2)} s`);
  await expect(page.getByRole('timer')).toContainText(`${broke.time.toFixed(2)} /`);
});
