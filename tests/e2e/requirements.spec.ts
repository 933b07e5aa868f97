import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ULOG_START, ulogRow } from '../support/ulog';
import { expect, expectAccessible, goTo, test } from './support/fixtures';
import { button, card } from './support/screens';

test('“never within 0.3 m of a wall” is written, assessed on a stored batch, watched as it breaks, and reported', async ({
  app,
  page,
  sortie,
}) => {
  test.setTimeout(300_000);
  // The paper's own base stands 0.12 m from a wall.
  await sortie.json('run', 'paper', '--set', 'base.x=0', '--set', 'base.y=0', '--runs', 80);
  await goTo(page, '#/batches/1/requirements');
  await button(page, 'Assess this batch').click();
  const dialog = page.getByRole('dialog', { name: 'Assess batch 1' });
  await dialog.getByLabel('Never', { exact: true }).check();
  await dialog
    .getByLabel('Condition', { exact: true })
    .selectOption({ label: 'the distance to the nearest wall or zone' });
  await dialog.getByLabel('Condition: value').fill('0.3');
  await dialog.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(dialog).toContainText(
    'At all times, the distance to the nearest wall or zone is at least 0.3 m.',
  );
  await dialog.getByLabel('Name').fill('clear-of-walls');
  await dialog.getByLabel('Share of missions, at least').fill('0.999');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Assess', exact: true }).click();

  await expect(card(page, 'Verdicts').getByText('Not met', { exact: true })).toBeVisible({ timeout: 60_000 });
  await expect(card(page, 'Where it breaks').getByRole('link').first()).toBeVisible();
  await expectAccessible(page);
  const { worst, margin } = (await sortie.json('show', 1)).requirements['clear-of-walls'];
  expect(worst.broke.time).toBeGreaterThan(1);

  await page.getByRole('link', { name: /the worst for clear-of-walls/ }).click();
  await expect(page.getByRole('heading', { name: `Run ${worst.index}` })).toBeVisible();
  const [clock, moment] = [page.getByRole('timer'), worst.broke.time.toFixed(2)];
  await expect(clock).toContainText(`${moment} /`);
  await expect(card(page, 'Requirement')).toContainText(
    `“clearance >= 0.3” fails by ${Number((-margin.min).toPrecision(4))} m`,
  );
  await expect(page.getByRole('group', { name: 'Margin (m)' })).toBeVisible();
  await page.keyboard.press('Home');
  await button(page, 'First violation').click();
  await expect(clock).toContainText(`${moment} /`);

  await page.getByLabel('Add a chart').selectOption('clearance');
  const chart = page.getByRole('group', { name: 'clearance (m)' });
  await expect(chart).toContainText(/0\.(2\d|30)/);
  const { height } = (await chart.boundingBox())!;
  await chart.getByRole('separator').press('ArrowDown');
  await expect.poll(async () => Math.round((await chart.boundingBox())!.height - height)).toBe(20);
  await expectAccessible(page);

  await button(page, 'Export').click();
  await app.saved(() => page.getByRole('menuitem', { name: /Recording/ }).click());
  // A browser reports on its own downloads.
  if (app.electron) {
    const toast = (await page.getByText('Recording saved.').boundingBox())!;
    expect(toast.y + toast.height).toBeLessThan((await card(page, 'Playback').boundingBox())!.y - 100);
  }

  await goTo(page, '#/batches/1');
  await button(page, 'Export').click();
  const report = await app.saved(() => page.getByRole('menuitem', { name: /Report/ }).click());
  expect(readFileSync(report, 'utf8')).toMatch(
    /<h2>Requirements<.*clear-of-walls.*Not met.*sortie run paper --set base.x=0/s,
  );
});

test('a formula is completed and checked in the editor, and then held against a real flight beside a run', async ({
  page,
  sortie,
}) => {
  await goTo(page, '#/scenarios/x500?view=requirements');
  await button(page, 'Write a formula').click();
  const formula = page.getByRole('combobox', { name: 'Formula' });
  await formula.pressSequentially('alw');
  await page.keyboard.press('Enter');
  await formula.pressSequentially('(hieght < 1.5)');
  await expect(page.getByText('At column 9: "hieght" is not a signal').first()).toBeVisible();
  await formula.fill('always (height < 1.5)');
  await expect(page.getByText('At all times, the height is below 1.5 m.')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Fly one mission').click();
  await expect(card(page, 'Requirement')).toContainText('Broken at');

  const path = join(sortie.folder, '<b>hop.ulg');
  const rows = Array.from({ length: 41 }, (_, i) =>
    ulogRow('vehicle_local_position', i / 10, { z: 3 - Math.min(i, 40 - i) / 8 }),
  );
  writeFileSync(path, Buffer.concat([ULOG_START, ...rows]));
  await page.locator('input[type=file]').setInputFiles(path);
  await expect(card(page, 'The log')).toContainText('<b>hop.ulg');
  await expect(card(page, 'The log')).toContainText('“height < 1.5” fails by 1 m, with height = 2.5 m');
  await button(page, 'Broken at 1.20 s').click();
  await expect(page.getByRole('group', { name: 'height (m)' })).toContainText(/Log\s*1.50\s*Run/);
  await expectAccessible(page);
});
