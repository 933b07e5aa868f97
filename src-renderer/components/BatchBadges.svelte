<!-- @component What a reader must know before trusting a batch's figures. It belongs wherever a batch is named. -->
<script lang="ts">
  import type { BatchInfo, BatchStatus } from '@main/service/api';

  type Standing = Pick<BatchInfo, 'status' | 'runs' | 'weighted' | 'currentModel' | 'modelVersion'>;
  const { batch, showComplete }: { batch: Standing; showComplete?: boolean } = $props();
  const STATUSES: Record<BatchStatus, [text: string, tone: string]> = {
    queued: ['Queued', 'info'],
    running: ['Flying', 'info'],
    paused: ['Paused', 'warn'],
    cancelled: ['Cancelled', 'warn'],
    interrupted: ['Interrupted', 'warn'],
    failed: ['Stopped by an error', 'bad'],
    complete: ['Complete', 'good'],
  };
  const [text, tone] = $derived(STATUSES[batch.status]);
  const partial = $derived(batch.status !== 'complete');
</script>

{#if partial || showComplete}<span class="badge {tone}">
    {text}{partial && batch.runs > 0 ? ' · partial' : ''}
  </span>{/if}
{#if batch.weighted}<span class="badge warn" title="Flown with raised fault rates, and weighted back">
    Weighted
  </span>{/if}
{#if !batch.currentModel}<span class="badge" title="Another version of the flight model flew it">
    Model {batch.modelVersion}
  </span>{/if}
