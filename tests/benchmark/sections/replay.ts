import type { Page } from '@playwright/test';
import { provideDisplay } from '../../e2e/support/display';
import { goTo, openApp, whyUnavailable } from '../../e2e/support/hosts';
import { Sortie } from '../../support/cli';

const GOAL_MS = 300;
const RUNS = 12;

/** ms from following a link until the frame with all five charts has been painted, and until the 3D view is ready. */
function open(page: Page, route: string): Promise<{ painted: number; scene: number }> {
  return page.evaluate(async (hash) => {
    const started = performance.now();
    const until = async (done: () => unknown) => {
      do await new Promise(requestAnimationFrame);
      while (!done());
      // A task queued from a frame's callback runs after that frame is painted.
      await new Promise((resolve) => setTimeout(resolve));
      return performance.now() - started;
    };
    location.hash = hash;
    const painted = await until(() => document.querySelectorAll('[aria-label="Charts"] canvas').length === 5);
    return { painted, scene: await until(() => !document.querySelector('canvas[aria-busy="true"]')) };
  }, route);
}

const median = (values: number[]) => [...values].sort((a, b) => a - b)[values.length >> 1];
const against = (measure: string, ms: number) => ({
  measure,
  value: `${ms.toFixed(0)} ms`,
  goal: `≤ ${GOAL_MS} ms`,
  met: ms <= GOAL_MS,
});

async function timeReplays(page: Page) {
  await page.setViewportSize({ width: 1280, height: 800 });
  const times = [];
  for (let index = 0; index < RUNS; index++) {
    await goTo(page, '#/batches/1/runs');
    await page.getByRole('table').first().waitFor();
    await page.waitForTimeout(index === 0 ? 3000 : 1000); // A user reads the table first.
    times.push(await open(page, `#/batches/1/runs/${index}`));
  }
  const later = times.slice(1).map(({ painted }) => painted);
  return [
    against('First replay, 3 s after start-up', times[0].painted),
    against(`Later replays, median of ${later.length}`, median(later)),
    against('Later replays, slowest', Math.max(...later)),
    {
      measure: '3D view ready, median, with software WebGL',
      value: `${median(times.map(({ scene }) => scene)).toFixed(0)} ms`,
    },
  ];
}

export default {
  title: 'Opening a replay of `paper`',
  async run() {
    const stopDisplay = await provideDisplay();
    const sortie = new Sortie();
    try {
      await sortie.json('run', 'paper', '--runs', RUNS, '--seed', 1);
      const app = await openApp(whyUnavailable('electron') ? 'browser' : 'electron', sortie);
      return await timeReplays(app.page).finally(app.close);
    } finally {
      await sortie.dispose();
      stopDisplay();
    }
  },
};
