import { readFileSync } from 'node:fs';
import { expect, expectAccessible, goTo, test } from './support/fixtures';

test('a sweep is launched, drawn as a heat map and as curves, and a point opens as a batch', async ({
  app,
  page,
}) => {
  await goTo(page, '#/sweeps');
  await page.getByLabel('Values', { exact: true }).fill('20, 100, 99999');
  await page.getByLabel('And vary').selectOption('targets.count');
  await page.getByLabel('Its values').fill('1,2');
  await page.getByLabel('Runs at each point').fill('10');
  await page.getByRole('button', { name: 'Launch the sweep' }).click();
  await expect(page.getByRole('alert')).toContainText('tracker.detectRadius=99999');
  await expectAccessible(page);

  await page.getByLabel('Values', { exact: true }).fill('20:100:3');
  await page.getByRole('button', { name: 'Launch the sweep' }).click();
  const cells = page.getByRole('link', { name: /Detection radius .*, 10 runs$/ });
  await expect(cells).toHaveCount(6, { timeout: 60_000 });
  await expectAccessible(page);

  const rows = page.getByRole('region', { name: 'Points' }).getByRole('row');
  for (let click = 0; click < 2; click++)
    await page.getByRole('button', { name: 'Success', exact: true }).click();
  await expect(rows.nth(6)).toContainText(/#\d\s+20/);
  await expect(rows.filter({ hasText: 'Best' })).toHaveCount(1);
  const csv = await app.saved(() => page.getByRole('button', { name: 'Export CSV' }).click());
  expect(readFileSync(csv, 'utf8')).toMatch(
    /^tracker.detectRadius \(px\),targets.count,batch,.*(\n.+){6}\n$/,
  );

  await page.getByLabel('Show').selectOption('mission-time');
  await page.getByRole('radio', { name: 'Curves' }).check();
  await expect(page.getByRole('img', { name: /Mean mission time \(s\) against Tracker/ })).toBeVisible();
  await page.getByRole('radio', { name: 'Heat map' }).check();
  await cells.first().click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText(
    'tracker.detectRadius=20, targets.count=2',
  );
});

test('the launcher tests a requirement', async ({ page }) => {
  await goTo(page, '#/launch');
  await page.getByRole('radio', { name: 'On a requirement' }).check();
  await page.getByLabel('Probability', { exact: true }).fill('0.6');
  await expect(page.getByText(/Stops when the requirement success ≥ 0.6 is decided/)).toBeVisible();
  await page.getByText('Raise fault rates').click();
  await page.getByRole('button', { name: 'Suggest the actuator factor' }).click();
  await expect(page.getByLabel('Actuator factor', { exact: true })).toHaveValue(/^\d\d$/, {
    timeout: 60_000,
  });
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Launch', exact: true }).click();
  await expect(page.getByRole('alert')).toContainText('cannot be tested with raised fault rates');

  await page.getByLabel('Actuator factor', { exact: true }).fill('1');
  await page.getByRole('button', { name: 'Launch', exact: true }).click();
  await expect(page.getByText(/Requirement met after \d+ runs/)).toBeVisible({ timeout: 60_000 });
});

test('a weighted, dispersed batch shows what-ifs, influence and rare events', async ({ page, sortie }) => {
  const settings = [
    'targets.count=1',
    'faults.actuator.probability=1e-7',
    'battery.lowVoltage=uniform(10.2,10.7)',
  ];
  const { id } = await sortie.json(
    'run',
    'paper',
    ...settings.flatMap((setting) => ['--set', setting]),
    '--boost',
    'actuator',
    '--runs',
    300,
  );

  await goTo(page, `#/batches/${id}/what-if`);
  const actuatorRow = page.getByRole('row', { name: /^Actuator fault/ });
  await page.getByRole('slider', { name: 'Actuator fault probability' }).press('Home');
  await expect(actuatorRow).toContainText(/e-7.*e-9/);
  await page.getByRole('button', { name: 'Keep' }).click();
  await expect(page.getByRole('region', { name: 'Kept answers' })).toContainText('actuator.probability=1e-9');
  await page.getByLabel('System fault', { exact: true }).fill('0.95');
  await expect(page.getByText('This batch cannot support the answer.')).toBeVisible();
  await expect(actuatorRow).not.toContainText('e-9');
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Influence' }).click();
  await expect(page.getByRole('region', { name: 'Influence on mission time' })).toContainText(
    'Warning voltage',
  );
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Rare events' }).click();
  await expect(page.getByRole('row', { name: /^Rotor loss while carrying/ })).toContainText(/e-[89]/);
  await expectAccessible(page);
});
