import { strFromU8, unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { expect, expectAccessible, goTo, test } from './support/fixtures';

test('a scenario is verified, set against a batch and explained placement by placement @long', async ({
  page,
  app,
}) => {
  await goTo(page, '#/verification');
  await page.getByLabel('Scenario', { exact: true }).selectOption('realistic');
  await expect(page.getByText(/does not cover .*“Wind · /)).toBeVisible();
  await expect(page.getByRole('button', { name: 'Verify' })).toBeDisabled();

  await page.getByLabel('Scenario', { exact: true }).selectOption('paper');
  await page.getByRole('button', { name: 'Verify' }).click();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText('Nothing verified yet')).toBeVisible();

  await page.getByLabel('Placements').fill('100');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Verify' }).click();
  await expect(page.getByRole('heading', { name: 'Bounds for paper' })).toBeVisible({ timeout: 120_000 });
  const success = page.getByRole('region', { name: 'Success', exact: true });
  await expect(success).toContainText('0.661 to 0.891');
  await expect(success).toContainText('With sampling error');
  await expect(page.getByRole('row', { name: /^approach/ })).toBeVisible();
  await expect(page.getByText(/The mission (has failed|succeeds)/)).toBeVisible();

  await page.getByRole('button', { name: 'Fly a batch to compare' }).click();
  await expect(success.getByRole('link', { name: /Batch #1/ })).toBeVisible();
  await page
    .getByRole('link', { name: /^Worst-case success/ })
    .first()
    .click();
  await expect(page.getByText('For the worst placement in the chosen square.')).toBeVisible();
  await expectAccessible(page);

  const saved = await app.saved(() => page.getByRole('button', { name: 'Export to PRISM' }).click());
  expect(strFromU8(unzipSync(readFileSync(saved))['mission.prism'])).toContain('module Objects');

  await goTo(page, '#/verification');
  await expect(page.getByText('This scenario has been verified before.')).toBeVisible();
});
