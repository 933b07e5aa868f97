<script lang="ts">
  import GitCompareArrows from '@lucide/svelte/icons/git-compare-arrows';
  import Plus from '@lucide/svelte/icons/plus';
  import Search from '@lucide/svelte/icons/search';
  import Trash from '@lucide/svelte/icons/trash';
  import type { Component } from 'svelte';
  import Button from '../../components/Button.svelte';
  import Card from '../../components/Card.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import Pager from '../../components/Pager.svelte';
  import { resource } from '../../components/resource.svelte';
  import { batchList } from '../../frame/batches.svelte';
  import type { ScreenProps } from '../../frame/route-types';
  import { href, setQuery } from '../../frame/router.svelte';
  import { api } from '../../service/client';
  import { deleteBatches } from '../batch/delete-batch';
  import { pageIn } from '../batch/run-filter';
  import Queue from '../launch/Queue.svelte';
  import BatchTable from './BatchTable.svelte';

  const PAGE_SIZE = 50;
  const ACTIONS = Object.values(
    import.meta.glob<Component>('../*/BatchListAction.svelte', { eager: true, import: 'default' }),
  );

  const { query }: ScreenProps = $props();
  const search = $derived(query.get('search') ?? '');
  const page = $derived(pageIn(query));
  const found = resource(() => {
    void batchList.value;
    return api.batches.list({ search });
  });
  let ticked = $state<number[]>([]);
  const chosen = $derived((batchList.value ?? []).filter(({ id }) => ticked.includes(id)).reverse());
</script>

<div class="page">
  <PageHeader
    title="Batches"
    subtitle="A batch is one scenario flown many times. Tick two or more to compare them."
  >
    {#snippet actions()}
      {#each ACTIONS as Action (Action)}<Action />{/each}
      <Button variant="primary" icon={Plus} href="#/launch">New batch</Button>
    {/snippet}
  </PageHeader>
  <Queue />
  {#if batchList.value?.length === 0}
    <Card>
      <EmptyState
        title="No batches yet"
        message="The paper’s experiment is a good first one, and takes a few seconds."
      >
        <Button href="#/">Start with the paper’s experiment</Button>
      </EmptyState>
    </Card>
  {:else}
    <div class="row">
      <input
        type="search"
        aria-label="Search the batches"
        placeholder="Search names, notes, scenarios and seeds"
        maxlength="1000"
        value={search}
        oninput={({ currentTarget }) => setQuery({ search: currentTarget.value, page: null })}
        {@attach (input) => void (query.has('search') && input.focus())}
      />
      <span class="spacer"></span>
      {#if chosen.length > 0}<span class="muted">{chosen.length} selected</span>{/if}
      <Button
        icon={GitCompareArrows}
        disabled={chosen.length < 2}
        href={href('/compare', { batches: chosen.map(({ id }) => id).join() })}
      >
        Compare
      </Button>
      <Button icon={Trash} disabled={chosen.length === 0} onclick={() => deleteBatches(chosen)}>
        Delete
      </Button>
    </div>
    <Card flush>
      <Loaded from={found}>
        {#snippet children(batches)}
          {#if batches.length === 0}
            <EmptyState icon={Search} title="No batch matches “{search}”">
              <Button onclick={() => setQuery({ search: null })}>Clear the search</Button>
            </EmptyState>
          {:else}
            <BatchTable batches={batches.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)} bind:ticked />
            <Pager
              {page}
              size={PAGE_SIZE}
              total={batches.length}
              onchange={(next) => setQuery({ page: next })}
            />
          {/if}
        {/snippet}
      </Loaded>
    </Card>
  {/if}
</div>

<style>
  input {
    width: 340px;
  }
</style>
