<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { batchExtent, batchTitle } from '../../components/batch-text';
  import Button from '../../components/Button.svelte';
  import { batchList } from '../../frame/batches.svelte';

  const { ids, onadd }: { ids: number[]; onadd(id: number): void } = $props();
  const others = $derived((batchList.value ?? []).filter(({ id }) => !ids.includes(id)));
  let chosen = $derived(others.at(0)?.id);
</script>

{#if chosen !== undefined}
  <select aria-label="Batch to add" bind:value={chosen}>
    {#each others as batch (batch.id)}<option value={batch.id}>
        {batchTitle(batch)} ({batchExtent(batch)}, seed {batch.seed})
      </option>{/each}
  </select>
  <Button icon={Plus} onclick={() => chosen !== undefined && onadd(chosen)}>Add</Button>
{/if}

<style>
  select {
    width: 290px;
    text-overflow: ellipsis;
  }
</style>
