import type { Page } from '@playwright/test';
import { expect, goTo, test } from './support/fixtures';
import { button, card, expectFinished, expectRunsListed } from './support/screens';

const diagram = (page: Page) => page.getByRole('group', { name: 'State machine' });
const box = (page: Page, name: string | RegExp) => page.getByRole('combobox', { name });

async function add(page: Page, what: string, name: string) {
  await button(page, `Add ${what}`).click();
  await page.getByRole('dialog').getByLabel('Name').fill(name);
  await page.keyboard.press('Enter');
}

test('a failsafe and a mode are added in the editor, flown against the unchanged batch, and found in its runs @long', async ({
  page,
  sortie,
}) => {
  test.setTimeout(600_000);
  await sortie.json('run', 'paper', '--runs', 60, '--seed', 1);
  await goTo(page, '#/scenarios/new?batch=1');
  await page.getByRole('radio', { name: 'Mission logic' }).check();

  await test.step('try a worked example, and undo it', async () => {
    await button(page, 'search-twice').click();
    await expect(diagram(page).getByText('Start over')).toBeVisible();
    await button(page, 'Undo').click();
  });

  await test.step('add a mode, and lead an arrow to it', async () => {
    await add(page, 'a mode', 'pause');
    await box(page, /^Seconds/).fill('2');
    await card(page, 'Exits, in the order tried').getByRole('button', { name: /^done/ }).click();
    await box(page, 'Go to').selectOption('search');
    await expect(card(page, 'Pre-flight check')).toContainText('The mode pause is unreachable');
    await diagram(page)
      .getByRole('button', { name: /Initialise → Search/ })
      .getByText('Systems okay')
      .click();
    await expect(page.getByRole('heading', { name: 'Exit systems-okay of initialise' })).toBeVisible();
    await box(page, 'Go to').selectOption('pause');
    await expect(diagram(page).getByRole('button', { name: /Initialise → Pause/ })).toBeVisible();
    await diagram(page)
      .getByRole('button', { name: /^\d+ Pause/ })
      .press('Enter');
    await expect(page.getByRole('heading', { name: 'Mode pause' })).toBeVisible();
    await expectFinished(page);
    await button(page, 'Back to the whole logic').click();
  });

  await test.step('add a variable and a failsafe, with completion and a mistake on the way', async () => {
    await add(page, 'a variable', 'curfew');
    await page.getByLabel(/^curfew/).fill('150');
    await add(page, 'a failsafe', 'too-late');
    await expect(box(page, 'When')).toBeFocused();
    await page.keyboard.type('tmie > 1');
    await expect(page.getByText(/^At column 1: "tmie" is not a signal.* Did you mean time\?/)).toBeVisible();
    await expect(button(page, 'Launch a batch')).toBeDisabled();
    await box(page, 'When').fill('time > ');
    await page.keyboard.type('cur');
    await expect(
      page.getByRole('listbox', { name: 'Completions' }).getByRole('option').first(),
    ).toContainText('curfew');
    await page.keyboard.press('Enter');
    await expect(box(page, 'When')).toHaveValue('time > curfew');
    await page.getByLabel('Fail the run as').fill('out-after-curfew');
    await expectFinished(page);
  });

  await test.step('see what differs and the YAML, and undo', async () => {
    await page.getByRole('radio', { name: 'Differs from retrieve (5)' }).check();
    await button(page, 'Take back the change to the failsafe too-late').click();
    await expect(diagram(page).getByText('Too late')).toHaveCount(0);
    await button(page, 'Undo').click();
    await expect(diagram(page).getByText('Too late')).toBeVisible();
    await page.getByRole('radio', { name: 'YAML' }).check();
    await expect(page.getByRole('figure', { name: 'The logic as YAML' })).toContainText(
      /variables:\s+curfew: 150[^]*with: \{ seconds: 2 \}[^]*when: time > curfew/,
    );
  });

  await test.step('launch against the unchanged batch', async () => {
    await button(page, 'Launch a batch').click();
    await expect(card(page, /What differs from/)).toContainText('Failsafe too-late');
    await button(page, 'Launch and compare').click();
    await expect(page.getByText(/B succeeds less often than A/)).toBeVisible({ timeout: 240_000 });
    await expect(page.getByRole('list', { name: 'Changes to the logic' })).toContainText(
      /Added\s*Mode pause/,
    );
    await expect(diagram(page).getByRole('link', { name: /^Too late New: \d+% of runs/ })).toBeAttached();
    await expectFinished(page);
  });

  await test.step('see the new arrow with its probability, and open a run that took it', async () => {
    await expect
      .poll(async () => (await sortie.json('show', 2)).status, { timeout: 240_000 })
      .toBe('complete');
    const { count, rate } = (await sortie.json('show', 2)).failsafes['too-late'];
    await goTo(page, '#/batches/2/diagram');
    const arrow = diagram(page).getByRole('link', { name: /^Too late/ });
    await expect(arrow).toContainText(`${Math.round(100 * rate)}% of runs`);
    await expect(
      card(page, 'The failsafes')
        .getByRole('link', { name: /Reason: Too late\. Probability 0\.\d*[1-9]/ })
        .first(),
    ).toBeVisible();
    await expectFinished(page);
    await arrow.getByText('Too late').click();
    await expectRunsListed(page, count);
    await page
      .getByRole('link', { name: /^Watch run/ })
      .first()
      .click();
    await expect(page.getByRole('list', { name: 'What happened' })).toContainText(
      'the failsafe “too-late” failed the mission',
    );
    await page.getByRole('slider', { name: 'Time' }).press('End');
    await expect(page.getByRole('group', { name: 'Variables and guards' })).toContainText(
      /curfew = 150[^]*Too late fired at 150.01 s\s*time > curfew, with time = 150.01 s/,
    );
    await expect(page.getByText('As stored')).toBeVisible();
  });
});

test('the screens of a route say nothing of targets @long', async ({ page, sortie }) => {
  await sortie.json(
    'run',
    'paper',
    '--set',
    'logic=route',
    '--set',
    'description=A route',
    '--set',
    'faults.actuator.probability=0.2',
    '--runs',
    20,
  );
  const ofTargets = /target|drop (zone|site)|grasp|deliver|camera|carrying/i;
  for (const [route, ready] of [
    ['batches/1', 'Time and distance in each mode'],
    ['batches/1/diagram', 'Any mode in flight'],
    ['batches/1/causes', 'Watch one such run'],
    ['batches/1/runs', '20 runs'],
    ['batches/1/what-if', 'Success'],
    ['batches/1/runs/0', 'As stored'],
    ['scenarios/new?batch=1', 'Likely duration'],
  ]) {
    await goTo(page, `#/${route}`);
    await expect(page.getByRole('main').getByText(ready).first()).toBeVisible();
    await expectFinished(page);
    expect(await page.getByRole('main').textContent(), route).not.toMatch(ofTargets);
  }
});
