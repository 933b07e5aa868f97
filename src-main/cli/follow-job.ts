import { InputError } from '@core/input-error';
import type { Job } from '../service/api';
import type { Service } from '../service/service';
import { interruptible } from './interrupt';
import { ProgressBar } from './progress-bar';

/** Shows a job's progress until it ends, and returns its result. Ctrl-C cancels it. */
export async function followJob({ api, onEvent }: Service, { id, kind }: Job): Promise<unknown> {
  const bar = new ProgressBar();
  const unsubscribe = onEvent((event) => {
    if (event.type !== 'job' || event.job.id !== id || event.job.progress.total === 0) return;
    bar.update(event.job.progress.done, event.job.progress.total, event.job.progress.stage);
  });
  const { status, result, error, badInput } = await interruptible(
    () => api.jobs.wait({ id }),
    () => api.jobs.cancel({ id }),
  );
  unsubscribe();
  bar.finish();
  if (status === 'complete') return result;
  throw new (badInput ? InputError : Error)(error ?? `The ${kind} was cancelled, and nothing was stored.`);
}
