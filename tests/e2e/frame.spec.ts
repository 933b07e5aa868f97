import { expect, goTo, test } from './support/fixtures';
import { button, expectFinished, link } from './support/screens';

test('an empty database and a wrong address each say what to do', async ({ page }) => {
  for (const [address, text] of [
    ['#/', 'Run the paper’s experiment'],
    ['#/batches', 'No batches yet'],
    ['#/compare', 'Choose two or more batches'],
    ['#/batches/99', /no batch 99/i],
    ['#/launch?scenario=nothing', /no preset or saved scenario called nothing/],
    ['#/nowhere', 'There is no such page'],
  ] as const) {
    await goTo(page, address);
    await expect(page.getByText(text)).toBeVisible();
    await expectFinished(page);
  }
});

test('Back and Forward follow the history, and the theme outlasts a reload', async ({ page }) => {
  await expect(button(page, 'Back')).toBeDisabled();
  await link(page, 'Batches').click();
  await expect(button(page, 'Forward')).toBeDisabled();
  await button(page, 'Back').click();
  await expect(page).toHaveTitle('Home – Sortie');
  await button(page, 'Forward').click();
  await expect(page).toHaveTitle('Batches – Sortie');

  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
  await expectFinished(page);
  await page.keyboard.press('Escape');

  await page.getByRole('radio', { name: 'Dark theme' }).check();
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(button(page, 'Back')).toBeEnabled();
});
