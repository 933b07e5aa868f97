import { readFileSync } from 'node:fs';
import { expect, goTo, test } from './support/fixtures';
import { button, card, expectFinished, expectRunsListed, link } from './support/screens';

const FAULTY = ['--set', 'faults.grasper.probability=0.6', '--set', 'faults.actuator.probability=0.1'];

test('every count of the overview leads to exactly the runs behind it @long', async ({ page, sortie }) => {
  await sortie.json('run', 'paper', '--runs', 150, ...FAULTY);
  await goTo(page, '#/batches/1');
  await expect(card(page, 'Fault rates')).toBeVisible();
  await expectFinished(page);

  const counts = await page
    .locator('td.number > a')
    .evaluateAll((links) => links.map((one) => [one.getAttribute('href'), one.textContent]));
  const cell = await card(page, /by target position/)
    .locator('a[href]')
    .first()
    .evaluate((one) => [one.getAttribute('href'), /: (\d+) of/.exec(one.getAttribute('aria-label')!)![1]]);
  expect(counts.length).toBeGreaterThan(20);
  for (const [address, count] of [...counts, cell]) {
    await goTo(page, '#/nowhere');
    await expect(page.getByText('There is no such page')).toBeVisible();
    await goTo(page, address!);
    await expectRunsListed(page, Number(count));
  }
});

test('the map tells a cell with no data from one with no failures', async ({ page, sortie }) => {
  await sortie.json('run', 'paper', '--runs', 5);
  await goTo(page, '#/batches/1');
  const map = card(page, /by target position/);
  await expect(map.getByText('no data')).toBeVisible();
  await expect(map.locator('rect[fill^="url"]')).toBeVisible();
  // An opaque colour, which hides the hatching.
  const sound = map.getByRole('img', { name: /: 0 of/ }).first();
  await expect(sound.locator('rect')).toHaveCSS('fill', /^color\(srgb [^/]+\)$/);
});

test('runs are sorted, filtered and paged, and Back returns to the same table @long', async ({
  page,
  sortie,
}) => {
  const { causes } = await sortie.json('run', 'paper', '--runs', 120, ...FAULTY);
  const stored = await sortie.json('runs', 1, '--limit', 120);
  const times = stored.map(({ missionTime }) => missionTime).sort((a, b) => b - a);
  const firstRow = page.locator('tbody tr').first();

  await goTo(page, '#/batches/1/runs');
  await button(page, 'Time (s)').click();
  await button(page, 'Time (s)').click();
  await expect(firstRow).toContainText(times[0].toFixed(1));
  await button(page, 'Next page').click();
  await expect(firstRow).toContainText(times[50].toFixed(1));
  await expectFinished(page);

  await firstRow.getByRole('link').focus();
  await page.keyboard.press('ArrowDown');
  const second = await page.locator('tbody tr').nth(1).getByRole('link').innerText();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(`Run ${second.trim()}`);
  await button(page, 'Back').click();
  await expect(firstRow).toContainText(times[50].toFixed(1));

  await page.getByLabel('Outcome', { exact: true }).selectOption('actuator-fault');
  await expectRunsListed(page, causes['actuator-fault'].count);
  await page.getByLabel('Least mission time').fill('9999');
  await page.keyboard.press('Enter');
  await link(page, 'Clear the filters').click();
  await expectRunsListed(page, 120);

  await link(page, 'Causes').click();
  await expect(card(page, 'This cause by target position')).toBeVisible();
  await expectFinished(page);
});

test('the state machine shows its figures, lists the runs of an arrow, zooms and exports @long', async ({
  page,
  sortie,
  app,
}) => {
  const { transitions, failure } = await sortie.json('run', 'paper', '--runs', 100, ...FAULTY);
  const dropped = transitions.find(({ from, to }) => from === 'transport' && to === 'reacquire-target');
  await goTo(page, '#/batches/1/diagram');
  const diagram = page.getByRole('group', { name: 'State machine' });
  const arrow = diagram.getByRole('link', { name: /Transport → Reacquire target/ });

  // The display's own pointer rests over the diagram, and takes the tooltip when another test's window closes.
  await expect(async () => {
    await arrow.blur();
    await arrow.focus();
    const tip = await page.getByRole('tooltip').textContent({ timeout: 2000 });
    expect(tip).toContain('Reason: Target dropped');
    expect(tip).toContain(`${dropped.count} of ${dropped.exits} exits`);
  }).toPass();
  expect(Number(await arrow.textContent())).toBeCloseTo(dropped.probability, 1);
  await expectFinished(page);
  await page.keyboard.press('Enter');
  await expectRunsListed(page, dropped.runs);
  await button(page, 'Back').click();

  await page.getByRole('radio', { name: 'Predicates' }).check();
  await expect(arrow).toContainText('dropped');
  const overlapping = await diagram.locator('a').evaluateAll((parts) => {
    const boxes = parts.flatMap((part) =>
      [...part.querySelectorAll('text, rect')].map((one) => ({ part, box: one.getBoundingClientRect() })),
    );
    return boxes
      .filter(({ part, box: a }) =>
        boxes.some(
          ({ part: other, box: b }) =>
            other !== part && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom,
        ),
      )
      .map(({ part }) => part.textContent);
  });
  expect(overlapping).toEqual([]);

  const width = async () => (await diagram.locator('svg').boundingBox())!.width;
  const fitted = await width();
  await button(page, 'Zoom in').click();
  expect(await width()).toBeGreaterThan(1.2 * fitted);
  await button(page, 'Fit').click();

  const svg = readFileSync(await app.saved(() => button(page, 'Export as SVG').click()), 'utf8');
  expect(svg).toContain('100 runs, seed');
  expect(svg).toContain('Too long');
  const png = readFileSync(await app.saved(() => button(page, 'Export as PNG').click()));
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  expect(png.readUInt32BE(16)).toBe(2 * Number(/width="(\d+)"/.exec(svg)![1]));

  await page.getByLabel('Outcome').selectOption('failure');
  await expect(page.getByText(`${failure.count} runs. Click an arrow`)).toBeVisible();
  await diagram.getByRole('link', { name: /^2 Take-off\./ }).click();
  await expectRunsListed(page, failure.count);
});

test('a weighted batch says so, and shows weighted figures, wherever it appears @long', async ({
  page,
  sortie,
}) => {
  const rare = ['--set', 'faults.actuator.probability=1e-7', '--set', 'sampling.actuatorBoost=2e6'];
  const { causes } = await sortie.json('run', 'paper', '--runs', 100, ...rare);
  await sortie.json('run', 'paper', '--runs', 20);
  expect(causes['actuator-fault'].count).toBeGreaterThan(10);

  for (const address of ['', '/1', '/1/diagram', '/1/causes', '/1/runs']
    .map((rest) => `#/batches${rest}`)
    .concat('#/compare?batches=1,2')) {
    await goTo(page, address);
    await expect(page.getByRole('main').getByText('Weighted', { exact: true })).toBeVisible();
  }
  await goTo(page, '#/batches/1');
  await expect(card(page, 'Why missions fail').getByRole('row', { name: /Actuator fault/ })).toContainText(
    /\de-7/,
  );
  await expectFinished(page);
});
