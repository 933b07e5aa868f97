import { preset } from '@core/scenario/resolve';
import { type Component, flushSync, mount, unmount } from 'svelte';
import { flyReplay, inKeptWorker } from './replay';
import { Cursor } from './time/cursor.svelte';
import Transport from './time/Transport.svelte';
import CameraImage from './views/CameraImage.svelte';
import { flightCharts } from './views/chart-plans';
import Charts from './views/Charts.svelte';
import ModeView from './views/ModeView.svelte';
import PlanView from './views/PlanView.svelte';

const FLIGHTS = 16;
const PAUSE_MILLISECONDS = 60;

const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));

/** It is gone again before the next frame, and so is never seen. */
async function rehearse<Props extends Record<string, unknown>>(
  View: Component<Props>,
  props: Props,
): Promise<void> {
  await pause();
  const target = document.body.appendChild(document.createElement('div'));
  Object.assign(target.style, { position: 'fixed', display: 'grid', width: '600px', height: '300px' });
  try {
    const view = mount(View, { target, props });
    flushSync();
    void unmount(view);
  } finally {
    target.remove();
  }
}

/**
 * Half of a first replay's time goes on running the flight model and the views before the engine has compiled them.
 * Some missions in the worker, and then one view at a time, get that done beforehand.
 */
export async function warmUp(): Promise<void> {
  const scenario = preset('paper');
  const replay = await flyReplay({ scenario, seed: 0, index: 0 }, new AbortController().signal);
  const cursor = new Cursor(replay.trace.result.missionTime);
  const views = async (): Promise<void> => {
    for (const choice of flightCharts(scenario, replay.trace).slice(2, 4))
      await rehearse(Charts, {
        choices: [choice],
        picks: { page: 'rehearsal', usual: [choice.key] },
        cursor,
      });
    for (const View of [PlanView, ModeView, CameraImage]) await rehearse(View, { replay, time: 0 });
    await rehearse(Transport, { cursor, replays: [replay] });
  };
  const flights = async (): Promise<void> => {
    for (let index = 1; index < FLIGHTS; index++)
      await inKeptWorker('rehearsal', { scenario, seed: 0, index });
  };
  await Promise.all([views(), flights()]);
}
