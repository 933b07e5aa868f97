import type { Page } from '@playwright/test';
import Database from 'better-sqlite3';
import type { Sortie } from '../support/cli';
import { expect, expectAccessible, goTo, test } from './support/fixtures';

const view = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const clock = async (page: Page) => parseFloat(await page.getByRole('timer').innerText());

/** Flies batch 1, and gives a run of it that let go of a target over the drop zone at 100 s. */
async function batteryRelease(sortie: Sortie): Promise<number> {
  await sortie.json('run', 'paper', '--runs', 40, '--seed', 1);
  const [{ index }] = await sortie.json('runs', 1, '--cause', 'battery-release-in-drop-zone');
  return index;
}

test('one cursor drives every view of a failure, by pointer and by keyboard', async ({ page, sortie }) => {
  await goTo(page, `#/batches/1/runs/${await batteryRelease(sortie)}`);
  await expect(page.getByText('As stored')).toBeVisible();
  await expect(page.getByText(/At 100\.0 s, in Transport, the battery fell/)).toBeVisible();
  await expect(view(page, '3D').locator('canvas')).toHaveAttribute('aria-busy', 'false');
  expect(await clock(page)).toBeCloseTo(97, 1);
  await expect(view(page, 'State machine')).toContainText('Transport, carrying target');
  const before = await view(page, '3D').screenshot();
  const place = await view(page, 'Plan')
    .getByText(/^x .* m, y /)
    .innerText();

  await page.keyboard.press(']');
  await expect(page.getByRole('timer')).toContainText('100.0');
  await expect(page.getByRole('img', { name: 'State machine, in Return to base' })).toBeVisible();
  await expect(page.getByRole('group', { name: 'Battery (V)' }).getByRole('definition')).toHaveText([
    '10.50',
    '10.50',
  ]);
  await expect(view(page, 'Plan')).not.toContainText(place);
  expect((await view(page, '3D').screenshot()).equals(before)).toBe(false);

  const events = page.getByLabel('Jump to an event');
  await events.selectOption({
    label: await events
      .getByText(/Target \d detected/)
      .first()
      .innerText(),
  });
  await expect(view(page, 'Camera').getByRole('img')).toHaveAccessibleName(/with target \d/);

  await page.getByLabel('Time', { exact: true }).press('Home');
  await page.getByLabel('Speed', { exact: true }).selectOption('64');
  await page.getByRole('button', { name: 'Play' }).click();
  await expect.poll(() => clock(page)).toBeGreaterThan(5);
  await page.getByLabel('Time', { exact: true }).press('End');
  await expect(page.getByRole('button', { name: 'Play' })).toBeVisible();

  const charts = (await view(page, 'Charts').boundingBox())!;
  await page.mouse.move(charts.x + 0.6 * charts.width, charts.y + 100);
  await page.mouse.down();
  await page.mouse.move(charts.x + 0.7 * charts.width, charts.y + 100);
  await page.mouse.up();
  await expect(view(page, 'Charts').getByText('0 s', { exact: true })).toBeHidden();
  await page.getByRole('button', { name: 'Reset zoom' }).click();
  await expect(view(page, 'Charts').getByText('0 s', { exact: true })).toBeVisible();
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await expectAccessible(page);
  }
});

test('a counterfactual and a flipped run each open side by side, where the flights part', async ({
  page,
  sortie,
}) => {
  const index = await batteryRelease(sortie);
  await goTo(page, `#/batches/1/runs/${index}`);
  await page.getByRole('link', { name: 'Without the battery limit' }).click();
  await expect(
    page.getByText('The flights part at 100.0 s, in Transport: A goes to Return to base'),
  ).toBeVisible();
  await expect(view(page, 'Flight B')).toContainText('The mission succeeded');
  await expectAccessible(page);

  await sortie.json(
    'run',
    'paper',
    '--runs',
    index + 1,
    '--seed',
    1,
    '--set',
    'guidance.finishDeliveryOnLowBattery=true',
  );
  await goTo(page, `#/side-by-side/1/2/${index}`);
  await expect(view(page, 'Flight B')).toContainText('#2 ');
  await expect(view(page, 'Flight B')).toContainText('The mission succeeded');
  await page.getByLabel('Modes and camera').check();
  await expect(page.getByRole('img', { name: 'State machine, in Return to base' })).toBeVisible();
  await expect(page.getByRole('img', { name: 'State machine, in Transport' })).toBeVisible();
});

test('a replay that differs from the store says so, and a missing run is named', async ({ page, sortie }) => {
  await sortie.json('run', 'paper', '--runs', 1);
  const database = new Database(sortie.database);
  database.exec(
    `UPDATE batches SET model_version = 0; UPDATE batch_scenarios SET scenario = json_set(scenario, '$.vehicle.mass', 2)`,
  );
  database.close();
  await goTo(page, '#/batches/1/runs/0');
  await expect(
    page.getByText(/This replay differs from the stored run.* by version 0 of the flight model/),
  ).toBeVisible();
  await expect(page.getByText('As stored', { exact: true })).toBeHidden();
  await goTo(page, '#/batches/1/runs/5');
  await expect(page.getByRole('alert')).toContainText(/run 5/i);
});

test('without WebGL the rest still works, on a mission that might be long and so is flown in a worker', async ({
  page,
  sortie,
}) => {
  const settings = [
    'targets.loadsVehicle=true',
    'faults.actuator.probability=0',
    'faults.grasper.probability=0',
    'simulation.timeLimit=90',
    'simulation.landingAllowance=3600',
  ];
  await sortie.json(
    'run',
    'paper',
    '--runs',
    1,
    '--seed',
    1,
    ...settings.flatMap((setting) => ['--set', setting]),
  );
  await page.evaluate(() => {
    const getContext = HTMLCanvasElement.prototype.getContext as any;
    HTMLCanvasElement.prototype.getContext = function (
      this: HTMLCanvasElement,
      kind: string,
      ...rest: unknown[]
    ) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, ...rest);
    } as any;
  });
  await goTo(page, '#/batches/1/runs/0?t=60');
  await expect(view(page, '3D')).toContainText('needs WebGL');
  await expect(page.getByText('As stored')).toBeVisible();
  await expect(
    page.getByText(/hung 0\.68 m below its height command of 1\.00 m, and could not finish Ascend/),
  ).toBeVisible();
  await expect(page.getByRole('group', { name: 'Height (m)' }).getByRole('definition')).toHaveText([
    '0.32',
    '1.00',
  ]);
  await page.keyboard.press('Shift+ArrowRight');
  await expect(page.getByRole('timer')).toContainText('70.00');
});
