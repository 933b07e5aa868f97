import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { inProject } from '../../scripts/setup/project.js';
import { command, northEast, qgcPlan, takeOff, waypoint } from '../support/plans';
import { expect, expectAccessible, goTo, test } from './support/fixtures';
import { button, card, expectFinished } from './support/screens';

async function drop(page: Page, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], fileName));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}

test('a plan that is dropped on the app is flown, and says how often it finishes, leaves its fence and runs out @long', async ({
  page,
  sortie,
}) => {
  test.setTimeout(300_000);
  await drop(page, 'orbit.plan', qgcPlan([takeOff(), command(18, 3)]));
  await expect(page.getByText(/orbit.plan, line \d+: item 2, NAV_LOITER_TURNS/)).toBeVisible();

  const polygon = [
    [-9, -9],
    [-9, 9],
    [21, 9],
    [21, -9],
  ].map(([north, east]) => northEast(north, east));
  await drop(
    page,
    '<i>lawn.plan',
    qgcPlan([takeOff(3), command(2000), waypoint(20, 0, 3), command(21)], {
      geoFence: { polygons: [{ polygon }] },
    }),
  );
  const dialog = page.getByRole('dialog', { name: 'Fly <i>lawn.plan' });
  await expect(dialog).toContainText(
    'Skipped, as they do not affect the flight: IMAGE_START_CAPTURE (2000) at item 2.',
  );
  await expect(dialog).toContainText('Likely duration');
  await expectAccessible(page);
  await button(dialog, 'Fly 2,000 runs').click();

  await expect(page.getByText(/of 2,000 runs$/).first()).toBeVisible({ timeout: 200_000 });
  const { hazards, name } = await sortie.json('show', 1);
  expect(name).toBe('<i>lawn.plan on x500');
  expect(hazards['left-arena'].rate).toBeGreaterThan(0.05);
  await expect(page.getByRole('link', { name: /^Ran out of charge/ })).toContainText(
    'Turned back by a low battery',
  );
  await expect(page.getByRole('link', { name: /^Left the fence/ })).toContainText(
    `${hazards['left-arena'].count} runs`,
  );
  await expectFinished(page);
  await page.getByRole('link', { name: /^Left the fence/ }).click();
  await page.getByRole('row').nth(1).getByRole('link').click();
  await expect(page.getByText(/The vehicle left the fence by/)).toBeVisible();
  await expect(page.getByText('As stored')).toBeVisible();
});

test('an obstacle is drawn, dragged and struck, on a plan that zooms and pans @long', async ({ page }) => {
  await goTo(page, '#/scenarios/x500');
  const place = async (name: RegExp) => {
    const { x, y, width, height } = (await page
      .getByRole('button', { name })
      .locator('.halo')
      .boundingBox())!;
    return { x: x + width / 2, y: y + height / 2 };
  };
  async function drag(from: { x: number; y: number }, right: number, down: number) {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(from.x + right, from.y + down, { steps: 4 });
    await page.mouse.up();
  }
  const [second, third] = [await place(/^Waypoint 2:/), await place(/^Waypoint 3:/)];
  const onLeg = { x: second.x, y: (second.y + third.y) / 2 };
  await page.getByRole('radio', { name: 'Zones' }).check();

  await test.step('a circle beside a leg, and then on it', async () => {
    await button(page, 'Draw: Obstacle').click();
    await drag({ x: onLeg.x + 40, y: onLeg.y }, 12, 0);
    await page.getByLabel('Zone 1 name').fill('Silo');
    await expect(card(page, 'Pre-flight check')).toContainText('No finding');
    await drag(await place(/^Silo:/), -40, 0);
    await expect(card(page, 'Pre-flight check')).toContainText(
      'The leg from waypoint 2 to 3 runs into the obstacle "Silo"',
    );
  });

  await test.step('a polygon by its corners, and one by the keyboard', async () => {
    await button(page, 'Draw: Keep-out').click();
    for (const [right, down] of [
      [50, 0],
      [80, 0],
      [80, 25],
      [50, 0],
    ])
      await page.mouse.click(onLeg.x + right, onLeg.y + down);
    await page.getByRole('button', { name: /^Keep-out 1 corner 3:/ }).press('Enter');
    await expect(page.getByRole('button', { name: /^Keep-out 1 corner \d:/ })).toHaveCount(4);
    await button(page, 'Draw: Keep-out').press('Enter');
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: /^Keep-out 2:/ }).press('Delete');
    await expect(page.getByLabel(/^Zone \d name$/)).toHaveCount(2);
    await expectFinished(page);
  });

  await test.step('zoom and pan', async () => {
    await page.mouse.move(onLeg.x, onLeg.y);
    await page.mouse.wheel(0, -300);
    await expect(button(page, 'Fit the plan')).toBeVisible();
    const [near, far] = [await place(/^Waypoint 2:/), await place(/^Waypoint 3:/)];
    expect(near.y - far.y).toBeGreaterThan(1.5 * (second.y - third.y));
    await drag({ x: onLeg.x - 60, y: onLeg.y }, 30, 0);
    expect((await place(/^Waypoint 2:/)).x - near.x).toBeGreaterThan(20);
    await button(page, 'Fit the plan').click();
  });

  await page.getByRole('button', { name: 'Fly one mission' }).click();
  await expect(page.getByText(/the vehicle struck the obstacle "Silo" at/)).toBeVisible();
  await expectFinished(page);
});

test('a vehicle is picked, a list without a header is named in a preview, and a plan goes into the editor', async ({
  page,
}) => {
  await goTo(page, '#/scenarios/paper');
  await page.getByLabel('Vehicle', { exact: true }).selectOption('crazyflie');
  await page.getByLabel('Find a field').fill('battery');
  await expect(page.getByLabel('Capacity', { exact: true })).toHaveValue('250');
  await expect(page.getByLabel('Discharge rate', { exact: true })).toHaveCount(0);

  await drop(page, 'lap.txt', '2 0 0 1 0\n0 1 2 1.5 1.5708\n');
  const dialog = page.getByRole('dialog');
  for (const [i, name] of ['hold', 'x', 'y', 'height', 'heading (rad)'].entries())
    await dialog.getByLabel(`Column ${i + 1}`).selectOption(name);
  await expectAccessible(page);
  await button(dialog, 'Import 2 waypoints').click();
  await page.getByRole('radio', { name: 'Waypoints (2)' }).check();
  await expect(page.getByLabel('Waypoint 1 hold')).toHaveValue('2');
  await expect(page.getByLabel('Waypoint 2 heading')).toHaveValue(/^90\.000/);

  await drop(page, 'survey.plan', readFileSync(inProject('resources/examples/survey.plan'), 'utf8'));
  await button(dialog, 'Use this plan').click();
  await expect(page.getByRole('radio', { name: 'Waypoints (25)' })).toBeChecked();
  await button(page, 'Undo').click();
  await expect(page.getByRole('radio', { name: 'Waypoints (2)' })).toBeVisible();
});

test('all 16 random targets fit the tray of a narrow arena, in a small window', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 700 });
  await drop(
    page,
    'strip.yaml',
    'arena: { width: 300, length: 8 }\ntargets.count: 16\nbase.random: true\ndropSite.random: true',
  );
  const plan = (await card(page, 'Plan').boundingBox())!;
  const marks = page.getByRole('button', { name: /: random$/ });
  await expect(marks).toHaveCount(18);
  for (const mark of await marks.all()) {
    const { x, width } = (await mark.boundingBox())!;
    expect([x > plan.x, x + width < plan.x + plan.width]).toEqual([true, true]);
  }
});
