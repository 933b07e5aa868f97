import { expect, goTo, test } from './support/fixtures';
import { button, card, expectFinished, expectRunsListed, link } from './support/screens';

test('a hazard leads from the overview to its runs, and a replay follows the vehicle outside @long', async ({
  page,
  sortie,
}) => {
  const faulty = ['paper', '--set', 'faults.actuator.probability=0.5', '--runs', 60];
  const { hazards, afterRotorLoss } = await sortie.json('run', ...faulty);
  await goTo(page, '#/batches/1');
  const descents = card(page, 'After a rotor loss');
  await expect(descents).toContainText(`${afterRotorLoss.runs} runs lost a rotor`);
  await descents.scrollIntoViewIfNeeded();
  await expect(descents.getByRole('link', { name: /^Run \d+:/ })).toHaveCount(afterRotorLoss.runs);
  await expectFinished(page);

  await link(card(page, 'Hazards'), 'Left the arena').click();
  await expectRunsListed(page, hazards['left-arena'].count);
  await page.getByLabel('Hazard', { exact: true }).selectOption('Hard landing');
  await expectRunsListed(page, hazards['hard-landing'].count);

  await goTo(page, '#/batches/1');
  await descents.scrollIntoViewIfNeeded();
  await descents.getByRole('link', { name: `${afterRotorLoss.fastest.toFixed(1)} m/s` }).click();
  await expect(page.getByRole('list', { name: 'What happened' })).toContainText(
    /^\s*The vehicle left the arena by/,
  );
  await expect(link(page, 'Hard landing')).toBeVisible();
  await button(page, 'Show the whole flight').click();
  await page.getByRole('slider').press('End');
  const plan = page.getByRole('img', { name: 'The flight path from above' });
  const vehicle = plan.locator('> g > path').last();
  await expect(card(page, 'State machine').locator('header')).toContainText('Idle');
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  const [frame, mark] = [(await plan.boundingBox())!, (await vehicle.boundingBox())!];
  const floor = (await plan.locator('g > rect').first().boundingBox())!;
  const holds = (box) =>
    [mark.x + mark.width / 2 - box.x, mark.y + mark.height / 2 - box.y].every(
      (offset, axis) => offset > 0 && offset < [box.width, box.height][axis],
    );
  expect([holds(frame), holds(floor)]).toEqual([true, false]);
});

test('a loop gets the advice that cures it, and the comparison shows it gone @long', async ({
  page,
  sortie,
}) => {
  await sortie.json('run', 'paper', '--set', 'guidance.searchSpeed=3', '--runs', 50);
  await goTo(page, '#/batches/1/causes/time-limit');
  await expect(page.getByRole('list', { name: 'Pre-flight findings' })).toContainText('went round a loop');
  await expect(page.getByRole('link', { name: /^Looping: \d+ of these runs/ })).toBeVisible();
  await button(page, 'Measure what helps').click();
  await card(page, 'Changes')
    .getByRole('link', { name: 'Open in the editor' })
    .first()
    .click({ timeout: 90_000 });
  await button(page, 'Launch a batch').click();
  await button(page, 'Launch and compare').click();
  await expect(card(page, 'What changed').getByRole('row', { name: /^Looping/ })).toContainText('Rarer');
  await expect(page.getByRole('link', { name: /^#2 .*\) \(.*\)$/ }).first()).toBeVisible();
});

test('the pre-flight check follows the editor, warns at the launch and refuses nothing @long', async ({
  page,
}) => {
  await goTo(page, '#/scenarios/paper?field=vehicle.thrustGain');
  const check = card(page, 'Pre-flight check');
  const thrust = page.locator('[id="field-vehicle.thrustGain"]');
  await expect(check).toContainText('No finding');
  await expect(check).toContainText('100 s to the warning');

  await thrust.fill('-1');
  await expect(page.getByRole('alert')).toContainText('“Vehicle · Thrust gain” must be a number');
  await expect(check).toBeHidden();
  await thrust.fill('3');
  await expect(check).toContainText('12 N of thrust cannot lift 14.8 N.');
  await expectFinished(page);

  const findings = page.getByRole('list', { name: 'Pre-flight findings' });
  await button(page, 'Study').click();
  await expect(page.getByRole('form').getByText('cannot lift')).toBeVisible();
  await button(findings, 'Edit “Vehicle · Thrust gain”').click();
  await expect(thrust).toBeFocused();

  await button(page, 'Launch a batch').click();
  await expect(page.getByRole('form').getByText('cannot lift')).toBeVisible();
  await expectFinished(page);
  await page.getByLabel('Runs', { exact: true }).fill('4');
  await button(page, 'Launch').click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('paper (edited)');
  await expect(findings).toContainText('cannot lift');
  await expect(
    card(page, 'Hazards')
      .getByRole('row', { name: /^Stuck/ })
      .getByRole('link'),
  ).toHaveCount(2);
});
