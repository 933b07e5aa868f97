<script lang="ts">
  import type { Batch } from '@main/service/api';
  import type { Component } from 'svelte';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import { resource } from '../../components/resource.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { followBatches, isFlying } from '../../frame/batches.svelte';
  import type { ScreenProps } from '../../frame/route-types';
  import { router } from '../../frame/router.svelte';
  import { api } from '../../service/client';
  import BatchHeader from './BatchHeader.svelte';
  import FlightPanel from './flight/FlightPanel.svelte';
  import type { BatchTab, BatchTabProps } from './tab-types';

  const TABS = Object.values(
    import.meta.glob<BatchTab[]>('../*/batch-tabs.ts', { eager: true, import: 'default' }),
  )
    .flat()
    .sort((a, b) => a.order - b.order);
  const NOTICES = Object.values(
    import.meta.glob<Component<{ batch: Batch }>>('../*/BatchNotice.svelte', {
      eager: true,
      import: 'default',
    }),
  );

  const { params, query }: ScreenProps = $props();
  const id = $derived(Number(params.id));
  const current = $derived(TABS.find(({ path }) => path === (router.path.split('/')[3] ?? '')));
  const code = $derived(current?.load());
  const stored = resource(() => {
    followBatches(id);
    return api.batches.get({ id });
  });
</script>

<div class="page tall">
  <Loaded from={stored}>
    {#snippet children(batch)}
      <BatchHeader {batch} />
      <FlightPanel {batch} />
      {#each NOTICES as BatchNotice (BatchNotice)}<BatchNotice {batch} />{/each}
      <Tabs
        label="Views of the batch"
        tabs={TABS.filter((tab) => tab.shows?.(batch) ?? true).map((tab) => ({
          label: tab.label,
          href: `#/batches/${id}${tab.path && '/'}${tab.path}`,
          current: tab === current,
        }))}
      />
      {#if !code}
        <EmptyState title="A batch has no such view">
          <Button href="#/batches/{id}">Open the overview</Button>
        </EmptyState>
      {:else if batch.runs === 0}
        <EmptyState
          title="No runs yet"
          message={isFlying(batch) ? 'Results appear here as they come in.' : 'Resume the batch to fly them.'}
        />
      {:else}
        {#await code then tab}
          {@const View = tab.default as Component<BatchTabProps>}
          <View {batch} {query} />
        {/await}
      {/if}
    {/snippet}
  </Loaded>
</div>
