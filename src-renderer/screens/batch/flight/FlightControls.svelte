<script lang="ts">
  import type { BatchInfo } from '@main/service/api';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import Button from '../../../components/Button.svelte';
  import { isFlying } from '../../../frame/batches.svelte';
  import { attempt } from '../../../frame/feedback.svelte';
  import { api } from '../../../service/client';
  import ContinueDialog from './ContinueDialog.svelte';

  const { batch }: { batch: BatchInfo } = $props();
  const flying = $derived(isFlying(batch));
  let asking = $state(false);

  function send(command: 'pause' | 'resume' | 'cancel'): void {
    // A Redis URL is never stored, so it has to be asked for again.
    if (command === 'resume' && batch.redisHost) asking = true;
    else void attempt(() => api.batches[command]({ id: batch.id }));
  }
</script>

{#if batch.status !== 'complete' && batch.currentModel}
  <Button small icon={flying ? Pause : Play} onclick={() => send(flying ? 'pause' : 'resume')}>
    {flying ? 'Pause' : 'Resume'}
  </Button>
{/if}
{#if flying || batch.status === 'paused'}
  <Button small icon={Square} title="Stop, and keep the runs flown so far" onclick={() => send('cancel')}>
    Cancel
  </Button>
{/if}
{#if asking}<ContinueDialog {batch} onclose={() => (asking = false)} />{/if}
