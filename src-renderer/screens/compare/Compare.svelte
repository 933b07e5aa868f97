<script lang="ts">
  import GitCompareArrows from '@lucide/svelte/icons/git-compare-arrows';
  import type { Component } from 'svelte';
  import Button from '../../components/Button.svelte';
  import Card from '../../components/Card.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import { resource } from '../../components/resource.svelte';
  import { followBatches } from '../../frame/batches.svelte';
  import type { ScreenProps } from '../../frame/route-types';
  import { href, navigate } from '../../frame/router.svelte';
  import { api } from '../../service/client';
  import AddBatch from './AddBatch.svelte';
  import ComparedBatches from './ComparedBatches.svelte';
  import Results from './Results.svelte';

  const ACTIONS = Object.values(
    import.meta.glob<Component<{ batchIds: number[] }>>('../*/CompareAction.svelte', {
      eager: true,
      import: 'default',
    }),
  );

  const { query }: ScreenProps = $props();
  const listed = $derived(query.get('batches'));
  const ids = $derived([...new Set(listed?.split(',').filter(Boolean).map(Number))]);
  const loaded = resource(async () => {
    const wanted = ids;
    followBatches(...wanted);
    const batches = await Promise.all(wanted.map((id) => api.batches.get({ id })));
    const ready = batches.length > 1 && batches.every(({ runs }) => runs > 0);
    return { batches, result: ready ? await api.batches.compare({ ids: wanted }) : undefined };
  });

  const choose = (chosen: number[]): void => navigate(href('/compare', { batches: chosen.join() }));
</script>

<div class="page">
  <PageHeader
    title="Compare"
    subtitle="Did the change help? Every difference is B − A, with its 95% interval."
  >
    {#snippet actions()}
      <AddBatch {ids} onadd={(id) => choose([...ids, id])} />
      {#if loaded.value?.result}{#each ACTIONS as Action (Action)}<Action batchIds={ids} />{/each}{/if}
    {/snippet}
  </PageHeader>
  <Loaded from={loaded}>
    {#snippet children({ batches, result })}
      {@const b = Math.max(
        1,
        batches.findIndex(({ id }) => String(id) === query.get('b')),
      )}
      {#if batches.length > 0}<ComparedBatches {batches} {result} {b} {choose} />{/if}
      {#if result}
        <Results {result} {b} {query} />
      {:else}
        <Card>
          {#if batches.length === 0}
            <EmptyState
              icon={GitCompareArrows}
              title="Choose two or more batches"
              message="Add them above, or tick them in the list. The first is A, the baseline."
            >
              <Button href="#/batches">Open the list of batches</Button>
              <Button href="#/launch">New batch</Button>
            </EmptyState>
          {:else if batches.length === 1}
            <EmptyState
              icon={GitCompareArrows}
              title="Choose a second batch"
              message="Add one above, or fly a new one on this batch’s seed, so that the two are compared run by run."
            >
              <Button variant="primary" href={href('/scenarios/new', { batch: batches[0].id })}>
                Change its scenario
              </Button>
              <Button href={href('/launch', { scenario: 'hardened', baseline: batches[0].id })}>
                Fly the hardened preset
              </Button>
            </EmptyState>
          {:else}
            <EmptyState
              title="Waiting for runs"
              message="The comparison appears as soon as every batch has some."
            />
          {/if}
        </Card>
      {/if}
    {/snippet}
  </Loaded>
</div>
