import { powerSaveBlocker } from 'electron';
import type { Service } from '../service/service';

/** Keeps the machine from sleeping while this process flies anything. The screen may still turn off. */
export function keepAwake({ context: { scheduler, jobs }, onEvent }: Service): void {
  let blocker: number | undefined;
  onEvent(() => {
    if (scheduler.isFlying || jobs.list().some(({ status }) => status === 'running'))
      blocker ??= powerSaveBlocker.start('prevent-app-suspension');
    else if (blocker !== undefined) {
      powerSaveBlocker.stop(blocker);
      blocker = undefined;
    }
  });
}
