<script lang="ts">
  import type { Batch } from '@main/service/api';
  import GitCompareArrows from '@lucide/svelte/icons/git-compare-arrows';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import type { Component } from 'svelte';
  import { batchExtent, batchTitle, formatMoment } from '../../components/batch-text';
  import BatchBadges from '../../components/BatchBadges.svelte';
  import Button from '../../components/Button.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import { href, navigate } from '../../frame/router.svelte';
  import { deleteBatches } from './delete-batch';
  import DescribeDialog from './DescribeDialog.svelte';
  import ContinueDialog from './flight/ContinueDialog.svelte';

  const ACTIONS = Object.values(
    import.meta.glob<Component<{ batch: Batch }>>('../*/BatchAction.svelte', {
      eager: true,
      import: 'default',
    }),
  );

  const { batch }: { batch: Batch } = $props();
  let dialog = $state<'describe' | 'add-runs'>();
  const onclose = (): void => (dialog = undefined);
  const parent = $derived(
    batch.sweep
      ? { label: `Sweep ${batch.sweep.id}`, href: `#/sweeps/${batch.sweep.id}` }
      : { label: 'Batches', href: '#/batches' },
  );
</script>

<PageHeader title={batchTitle(batch)} crumbs={[parent]}>
  {batchExtent(batch)} · seed {batch.seed} ·
  <a
    href={href('/scenarios/new', { batch: batch.id })}
    title="Open a copy of this batch’s scenario in the editor"
    class="scenario"
  >
    scenario {batch.scenarioName}
  </a>
  · {formatMoment(batch.createdAt)}
  {#if batch.notes}<p class="truncate" title={batch.notes}>{batch.notes}</p>{/if}
  {#snippet badges()}<BatchBadges {batch} />{/snippet}
  {#snippet actions()}
    {#if batch.status === 'complete' && batch.currentModel}
      <Button icon={Plus} onclick={() => (dialog = 'add-runs')}>Add runs</Button>
    {/if}
    <Button icon={GitCompareArrows} href={href('/compare', { batches: batch.id })}>Compare</Button>
    {#each ACTIONS as Action (Action)}<Action {batch} />{/each}
    <Button icon={Pencil} label="Edit name and notes" onclick={() => (dialog = 'describe')} />
    {#if !batch.sweep}
      <Button
        icon={Trash}
        label="Delete batch"
        onclick={() => deleteBatches([batch], () => navigate('/batches', { replace: true }))}
      />
    {/if}
  {/snippet}
</PageHeader>

{#if dialog === 'describe'}<DescribeDialog {batch} {onclose} />{/if}
{#if dialog === 'add-runs'}<ContinueDialog {batch} {onclose} />{/if}

<style>
  .scenario {
    text-decoration: underline;
    text-underline-offset: 2px;
  }
</style>
