import type { Job } from '@main/service/api';
import { untrack } from 'svelte';
import { api, onServiceEvent } from '../service/client';
import { attempt } from './feedback.svelte';

/** For a component. A job goes on while other screens are open, and is picked up again here. */
export function followJob(
  matches: (job: Job) => boolean,
  onChange: (job: Job) => void,
): { readonly running: Job | undefined } {
  let running = $state.raw<Job>();
  $effect(() => {
    let heard = false;
    void untrack(() =>
      attempt(async () => {
        const jobs = await api.jobs.list();
        if (!heard) running = jobs.find((job) => job.status === 'running' && matches(job));
      }),
    );
    return onServiceEvent((event) => {
      if (event.type !== 'job' || !matches(event.job)) return;
      heard = true;
      running = event.job.status === 'running' ? event.job : undefined;
      onChange(event.job);
    });
  });
  return {
    get running() {
      return running;
    },
  };
}
