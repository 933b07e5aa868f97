import { expect, test } from './support/fixtures';
import { button, card, expectRunsListed, link } from './support/screens';

test('a newcomer finds why missions fail, watches one, changes the guidance and sees that it helped @long', async ({
  page,
  sortie,
}) => {
  test.setTimeout(900_000);
  const cause = 'Battery release in the drop zone';
  const flown = { timeout: 360_000 };

  await test.step('run the paper’s experiment', async () => {
    await button(page, 'Run the paper’s experiment').click();
    await expect(page.getByRole('main').getByRole('progressbar')).toBeVisible();
    await expect(page.getByText('Complete', { exact: true })).toBeVisible(flown);
    const success = card(page, 'Beside the paper').getByRole('row', { name: /Mission success/ });
    await expect(success).toContainText('87.50%');
    const { runs, success: stored } = await sortie.json('show', 1);
    expect(runs).toBe(2000);
    await expect(success).toContainText(`${(100 * stored.rate).toFixed(1)}%`);
    await expect(page.getByRole('img', { name: /Histogram of mission times/ })).toBeVisible();
  });

  await test.step('find the largest cause', async () => {
    await expect(page.getByText('The largest cause of failure')).toContainText(cause);
    await link(page, 'Find out why').click();
    await expect(page.getByRole('heading', { name: cause })).toBeVisible();
    await expectRunsListed(page, (await sortie.json('show', 1)).causes['battery-release-in-drop-zone'].count);
  });

  await test.step('watch one such run', async () => {
    await link(page, 'Watch one such run').click();
    await expect(page.getByRole('list', { name: 'What happened' })).toContainText(/battery/i);
    await page
      .getByRole('button', { name: /^Watch what happens at/ })
      .last()
      .click();
    await expect(page.getByRole('slider', { name: 'Time' })).not.toHaveAttribute('aria-valuenow', '0');
    await button(page, 'Back').click();
  });

  await test.step('measure what helps, and apply it', async () => {
    await button(page, 'Measure what helps').click();
    const advice = page.getByRole('row', { name: /^Guidance · Finish delivery on low battery: on Success/ });
    await expect(advice).toContainText('+7.0 points', flown);
    await button(advice, 'Apply').click();
  });

  await test.step('see that it helped', async () => {
    await expect(page.getByText(/all 2,000 runs are compared one by one/)).toBeVisible(flown);
    await expect(page.getByText(/B succeeds more often than A/)).toBeVisible();
    await expect(card(page, 'What changed').getByRole('row', { name: cause })).toContainText('Rarer');
    const { paired, success } = await sortie.json('compare', 1, 2);
    expect(paired).toBe(true);
    await expect(page.getByText(/B succeeds more often/)).toContainText(
      `+${(100 * success.difference).toFixed(1)} points`,
    );

    await card(page, 'Runs that flipped').getByRole('row', { name: cause }).first().getByRole('link').click();
    await expect(card(page, 'Flight A')).toContainText(cause);
    await expect(card(page, 'Flight B')).toContainText(/succe/i);
  });
});
