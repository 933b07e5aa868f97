import type { Page } from '@playwright/test';
import { provideDisplay } from '../../e2e/support/display';
import { goTo, openApp, whyUnavailable } from '../../e2e/support/hosts';
import { Sortie } from '../../support/cli';
import { median } from '../side-by-side';

const GOAL_MS = 300;
const RUNS = 12;

/** ms from following a link until the frame with every chart in view has been painted, and until the 3D view is ready. */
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
    const painted = await until(() => {
      const panel = document.querySelector('[aria-label="Charts"]');
      if (!panel?.querySelector('canvas')) return false;
      const { bottom } = panel.getBoundingClientRect();
      return [...panel.querySelectorAll('[role=group]')].every(
        (row) => row.querySelector('canvas') || row.getBoundingClientRect().top >= bottom - 1,
      );
    });
    return { painted, scene: await until(() => !document.querySelector('canvas[aria-busy="true"]')) };
  }, route);
}

const against = (measure: string, ms: number, goal = GOAL_MS) => ({
  measure,
  value: `${ms.toFixed(0)} ms`,
  goal: `≤ ${goal} ms`,
  met: ms <= goal,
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
  await goTo(page, '#/batches/2/runs');
  await page.waitForTimeout(1000);
  const long = await open(page, '#/batches/2/runs/0');
  const later = times.slice(1).map(({ painted }) => painted);
  return [
    against('First replay, 3 s after start-up', times[0].painted),
    against(`Later replays, median of ${later.length}`, median(later)),
    against('Later replays, slowest', Math.max(...later)),
    against('A flight of 20 minutes, on x500', long.painted, 1000),
    {
      measure: '3D view ready, median, with software WebGL',
      value: `${median(times.map(({ scene }) => scene)).toFixed(0)} ms`,
    },
  ];
}

export default {
  title: 'Opening a replay',
  async run() {
    const stopDisplay = await provideDisplay();
    const sortie = new Sortie();
    try {
      await sortie.json('run', 'paper', '--runs', RUNS, '--seed', 1);
      const long = ['battery.capacity=10000', 'guidance.searchSpeed=0.35', 'simulation.timeLimit=2000'];
      const { missionTime } = await sortie.json(
        'run',
        'x500',
        '--runs',
        1,
        ...long.flatMap((one) => ['--set', one]),
      );
      if (missionTime.mean < 1200) throw new Error(`The long flight took only ${missionTime.mean} s.`);
      const app = await openApp(whyUnavailable('electron') ? 'browser' : 'electron', sortie);
      return await timeReplays(app.page).finally(app.close);
    } finally {
      await sortie.dispose();
      stopDisplay();
    }
  },
};
