<script lang="ts">
  import type { BatchInfo } from '@main/service/api';
  import { batchExtent, batchTitle } from '../../components/batch-text';
  import Field from '../../components/Field.svelte';
  import { batchList } from '../../frame/batches.svelte';

  const { value, onchange }: { value?: BatchInfo | null; onchange(id: string): void } = $props();
  const listed = $derived(batchList.value ?? []);
  // A point of a sweep is not in the list, but can be a baseline.
  const batches = $derived(value?.sweep ? [value, ...listed] : listed);
</script>

<Field label="Compare with">
  {#snippet children(control)}
    <select
      {...control}
      value={String(value?.id ?? '')}
      disabled={batches.length === 0}
      onchange={({ currentTarget }) => onchange(currentTarget.value)}
    >
      <option value="">Nothing</option>
      {#each batches as batch (batch.id)}<option value={String(batch.id)}>
          {batchTitle(batch)} ({batchExtent(batch)})
        </option>{/each}
    </select>
  {/snippet}
</Field>
