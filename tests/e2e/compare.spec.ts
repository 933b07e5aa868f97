import { expect, goTo, test } from './support/fixtures';
import { button, card, expectFinished, link } from './support/screens';

test('three batches are compared with the first, and noise is called noise @long', async ({
  page,
  sortie,
}) => {
  await sortie.json('run', 'paper', '--runs', 80, '--seed', 1);
  await sortie.json('run', 'paper', '--runs', 80, '--seed', 1, '--set', 'faults.actuator.probability=0.5');
  await sortie.json('run', 'paper', '--runs', 20, '--seed', 2, '--set', 'battery.chargeRate=0.026');

  await goTo(page, '#/batches');
  await expect(page.getByRole('checkbox')).toHaveCount(3);
  for (const box of await page.getByRole('checkbox').all()) await box.check();
  await link(page.getByRole('main'), 'Compare').click();

  await expect(page.getByText(/B succeeds less often than A/)).toBeVisible();
  await expect(card(page, 'What differs in the scenarios').getByRole('rowheader')).toHaveText([
    /faults.actuator.probability/,
    /battery.chargeRate/,
  ]);
  const { flips } = await sortie.json('compare', 1, 2);
  await expect(page.getByRole('radio', { name: `Broken in B (${flips.broken})` })).toBeChecked();
  await expect(card(page, 'Runs that flipped').locator('tbody tr').first()).toContainText(
    /Success.*Actuator fault/,
  );
  await card(page, 'The failsafes')
    .getByRole('link', { name: /Search → Emergency land/ })
    .first()
    .focus();
  await expect(page.getByRole('tooltip')).toContainText('B − A: +0.');
  await expectFinished(page);

  await button(page, 'Make B').click();
  await expect(page.getByText(/difference in success is within noise/)).toBeVisible();
  await expect(card(page, 'Runs that flipped')).toHaveCount(0);
});
