import { Store } from '@main/store/store';
import type { Page } from '@playwright/test';
import { provideDisplay } from '../../e2e/support/display';
import { goTo, openApp, whyUnavailable } from '../../e2e/support/hosts';
import { Sortie } from '../../support/cli';
import { addSyntheticBatch } from '../../support/synthetic-batch';

const STORED_RUNS = 1_000_000;
const ANSWERS = 100;

/** The time from an action until the frame that shows `selector` has been drawn, in ms. */
function timeUntil(
  page: Page,
  action: { go: string } | { click: string },
  selector: string,
): Promise<number> {
  return page.evaluate(
    async ([action, selector]) => {
      if (document.querySelector(selector)) throw new Error(`${selector} is there already.`);
      const start = performance.now();
      if ('go' in action) location.hash = action.go;
      else document.querySelector<HTMLElement>(action.click)!.click();
      do {
        await new Promise(requestAnimationFrame);
        if (performance.now() - start > 60_000) throw new Error(`${selector} never appeared.`);
      } while (!document.querySelector(selector));
      await new Promise((resolve) => setTimeout(resolve));
      return performance.now() - start;
    },
    [action, selector] as const,
  );
}

const row = (measure: string, milliseconds: number, goal: number, more = '') => ({
  measure,
  value: `${milliseconds.toFixed(0)} ms${more}`,
  goal: `under ${goal} ms`,
  met: milliseconds < goal,
});

/** Each is opened once, so loading the screen's code counts too. */
async function opening(page: Page) {
  const rows = [];
  for (const [what, path, selector] of [
    ['Overview', '', 'section[aria-label="Fault rates"]'],
    ['Diagram', '/diagram', '[aria-label="State machine"] a[href]'],
    ['First page of runs', '/runs', 'table[aria-busy="false"]'],
    ['Page 10,000 by mission time', '/runs?sort=missionTime&page=10000', 'table[aria-busy="false"]'],
    ['Runs of one cause', '/causes/actuator-fault', 'table[aria-busy="false"]'],
  ]) {
    await goTo(page, '#/batches');
    await page.getByRole('checkbox').waitFor();
    rows.push(
      row(`${what}, of a million runs`, await timeUntil(page, { go: `#/batches/1${path}` }, selector), 1000),
    );
  }
  return rows;
}

/** Turning a page makes the whole round trip: input, service, database, and a new frame. */
async function answering(page: Page) {
  await goTo(page, '#/launch');
  await page.getByLabel('Runs', { exact: true }).fill(String(STORED_RUNS));
  await page.getByRole('button', { name: 'Launch', exact: true }).click();
  await page.getByRole('link', { name: 'Runs', exact: true }).click();
  await page.getByRole('button', { name: 'Next page' }).waitFor();

  const times = [];
  for (let i = 0; i < ANSWERS; i++) {
    const [label, firstRun] = i % 2 === 0 ? ['Next page', 50] : ['Previous page', 0];
    times.push(
      await timeUntil(page, { click: `[aria-label="${label}"]` }, `[aria-label="Watch run ${firstRun}"]`),
    );
    await page.waitForTimeout(100);
  }
  await page.getByRole('button', { name: 'Cancel', exact: true }).click();
  times.sort((a, b) => a - b);
  const spread = ` (median ${times[ANSWERS / 2].toFixed(0)}, slowest ${times[ANSWERS - 1].toFixed(0)})`;
  return row(
    'Turning a page of runs while every core flies, 95th percentile',
    times[0.95 * ANSWERS - 1],
    100,
    spread,
  );
}

export default {
  title: 'Interface',
  async run() {
    const stopDisplay = await provideDisplay();
    const sortie = new Sortie();
    try {
      const obstacle = whyUnavailable('electron');
      if (obstacle) return [{ measure: 'Not measured', value: obstacle }];
      const store = new Store(sortie.database);
      await addSyntheticBatch(store, STORED_RUNS).finally(() => store.close());
      const app = await openApp('electron', sortie);
      try {
        await app.page.setViewportSize({ width: 1280, height: 800 });
        return [...(await opening(app.page)), await answering(app.page)];
      } finally {
        await app.close();
      }
    } finally {
      await sortie.dispose();
      stopDisplay();
    }
  },
};
