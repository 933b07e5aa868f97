import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { expect, expectAccessible, goTo, test } from './support/fixtures';
import { openApp } from './support/hosts';

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });

async function field(page: Page, label: string) {
  await page.getByLabel('Find a field').fill(label);
  return page.getByLabel(label, { exact: true });
}

async function chooseFile(page: Page, name: string, path: string) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, name).click()]);
  await chooser.setFiles(path);
}

test('a field is validated, marked, undone, reset and dispersed, and the unsaved scenario flies', async ({
  page,
}) => {
  await goTo(page, '#/scenarios/paper');
  const speed = await field(page, 'Search speed');
  await speed.fill('99');
  await expect(speed).toHaveAccessibleDescription(/must be a number from 0.05 to 50 m\/s, not 99/);
  await expect(button(page, 'Fly one mission')).toBeDisabled();
  await expectAccessible(page);

  await speed.fill('1,5');
  await expect(speed).toHaveAccessibleDescription(/In paper: 2 m\/s/);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(speed).toHaveValue('2');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(speed).toHaveValue('1.5');
  await button(page, 'Reset Search speed').click();
  await expect(page.getByText('Unsaved changes')).toBeHidden();

  await button(page, 'Draw Search speed from a distribution').click();
  await page.getByLabel('Least').fill('3');
  await expect(page.getByText(/^This must have min below max/)).toBeVisible();
  await page.getByLabel('Greatest', { exact: true }).fill('3.5');
  await button(page, 'Fly one mission').click();
  await expect(page.getByText(/This run drew guidance.searchSpeed 3\.\d+ m\/s/)).toBeVisible();
  await page.goBack();
  await button(page, 'Undo').click();
  await expect(page.getByText(/1 problem to mend/)).toBeVisible();
});

test('sites and waypoints move by pointer and by keyboard, and the generator removes the blind corners', async ({
  page,
}) => {
  await goTo(page, '#/scenarios/paper');
  await expect(page.getByText(/^Blind: /)).toBeVisible();
  const waypoint = (await button(page, 'Waypoint 7: x 0 m, y 3 m').boundingBox())!;
  await button(page, 'Target 1: random').hover();
  await page.mouse.down();
  await page.mouse.move(waypoint.x + waypoint.width / 2, waypoint.y + waypoint.height / 2, { steps: 4 });
  await page.mouse.up();
  await expect(page.getByLabel('Target 1 y')).toHaveValue('3');
  await page.keyboard.press('Shift+ArrowUp');
  await expect(button(page, 'Target 1: x 0.5 m, y 3 m')).toBeFocused();
  await button(page, 'Undo').click({ clickCount: 2 });
  await expect(page.getByLabel('Target 1 is random')).toBeChecked();

  await button(page, /^Waypoint 1:/).focus();
  for (const key of ['Enter', 'ArrowRight']) await page.keyboard.press(key);
  await expect(button(page, 'Waypoint 2: x -1.5 m, y 0.05 m')).toBeFocused();
  for (const key of ['Delete', 'End']) await page.keyboard.press(key);
  await expect(button(page, 'Waypoint 14: x 1.5 m, y 3 m')).toBeFocused();
  await expectAccessible(page);

  await button(page, 'Lawnmower…').click();
  await page.getByLabel('Lane spacing').fill('0');
  await expect(page.getByRole('alert')).toContainText('above 0 m');
  await page.getByLabel('Lane spacing').fill('0.7');
  await button(page, 'Replace the waypoints').click();
  await expect(page.getByText('No blind spot', { exact: true })).toBeVisible();
});

test('the library imports, renames, duplicates, exports and deletes', async ({ page, app, sortie }) => {
  await goTo(page, '#/scenarios');
  await expect(page.getByText('No saved scenarios yet')).toBeVisible();
  await chooseFile(page, 'Import', sortie.write('bad.yaml', 'guidance:\n  searchSped: 1\n'));
  await expect(page.getByText(/bad\.yaml.*2.*Did you mean guidance\.searchSpeed/)).toBeVisible();
  await chooseFile(page, 'Import', sortie.write('good.yaml', 'extends: hardened\nname: <b>Yard</b>\n'));
  await expect(page.getByRole('heading', { name: '<b>Yard</b>' })).toBeVisible();
  await expect(page.getByText('Differs from hardened (0)')).toBeVisible();

  await chooseFile(page, 'Import targets', sortie.write('targets.csv', 'X;Y\r\n0,5;1\r\n-1;2,5\r\n0;0\r\n'));
  await expect(button(page, 'Target 2: x -1 m, y 2.5 m')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByText('Unsaved changes')).toBeHidden();

  await goTo(page, '#/scenarios');
  await button(page, 'Rename <b>Yard</b>').click();
  await page.keyboard.type('Hangar\n');
  await button(page, 'Duplicate Hangar').click();
  await button(page, 'Export Hangar (copy)').click();
  const path = await app.saved(() => button(page, 'Export').click());
  expect(readFileSync(path, 'utf8')).toContain('name: Hangar (copy)');
  expect((await sortie.json('scenario', path)).targets.positions).toHaveLength(3);
  await expectAccessible(page);

  await button(page, 'Delete Hangar').click();
  await button(page, 'Delete').click();
  await expect(page.getByRole('region', { name: 'Your scenarios' }).getByRole('rowheader')).toHaveText([
    /Hangar \(copy\)/,
  ]);
});

test('a link from a batch opens a copy of its scenario at one field, and launches against that batch', async ({
  page,
  sortie,
}) => {
  await sortie.json('run', 'paper', '--runs', 2, '--set', 'guidance.searchSpeed=3');
  await goTo(page, '#/scenarios/new?batch=1&field=guidance.finishDeliveryOnLowBattery');
  await expect(page.getByLabel('Finish delivery on low battery', { exact: true })).toBeFocused();
  await expect(page.getByLabel('Search speed', { exact: true })).toHaveValue('3');
  await page.keyboard.press('Space');
  await expect(page.getByText('Differs from paper (2)')).toBeVisible();
  await button(page, 'Launch a batch').click();
  await expect(page).toHaveURL(/#\/launch\?scenario=draft&baseline=1$/);

  await page.goBack();
  await button(page, 'Save as…').click();
  await page.keyboard.type('Finish first\n');
  await expect(page).toHaveURL(/#\/scenarios\/1\?baseline=1$/);
  await goTo(page, '#/scenarios');
  await expect(page.getByRole('region', { name: 'Your scenarios' }).getByRole('rowheader')).toHaveText([
    /^Finish first\s+Based on paper$/,
  ]);

  await goTo(page, '#/scenarios/99');
  await expect(page.getByRole('alert')).toContainText('There is no saved scenario 99.');
});

test('unsaved work, mistakes included, survives a restart straight after typing', async ({
  host,
  sortie,
}) => {
  const first = await openApp(host, sortie);
  try {
    await goTo(first.page, '#/scenarios/paper');
    await (await field(first.page, 'Search speed')).fill('1.25');
    await (await field(first.page, 'Grasp timeout')).fill('soon');
  } finally {
    await first.close();
  }
  const { page, close } = await openApp(host, sortie);
  try {
    await goTo(page, '#/scenarios');
    await page.getByRole('rowheader').filter({ hasText: 'Unsaved changes' }).getByRole('link').click();
    await expect(await field(page, 'Search speed')).toHaveValue('1.25');
    await expect(await field(page, 'Grasp timeout')).toHaveValue('soon');
    await button(page, 'Discard changes').click();
    await expect(page.getByLabel('Grasp timeout', { exact: true })).toHaveValue('10');
  } finally {
    await close();
  }
});
