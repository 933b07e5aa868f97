<script lang="ts">
  import type { SweepInfo } from '@main/service/api';
  import { api, onServiceEvent } from '../../service/client';
  import StudyProgress from '../studies/StudyProgress.svelte';

  const { sweep }: { sweep: SweepInfo } = $props();
  const { id } = $derived(sweep);
  let holdUp = $state<string | null>(null);

  $effect(() =>
    onServiceEvent((event) => {
      if (event.type === 'batch-progress' && event.batch.sweep?.id === id) holdUp = event.batch.notice;
    }),
  );
</script>

<StudyProgress
  study={sweep}
  remark="The sweep is partial, and each point rests on the runs it has."
  {holdUp}
  stopLabel="Pause"
  stop={() => api.sweeps.pause({ id })}
  resume={(fleet) => api.sweeps.resume({ id, ...fleet })}
/>
