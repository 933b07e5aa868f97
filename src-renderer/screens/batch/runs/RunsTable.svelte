<!-- @component A page of a batch's runs. Its filters, order and page are kept in the address. -->
<script lang="ts">
  import type { Cause } from '@core/logic/causes';
  import { machineOf } from '@core/logic/machine';
  import { countOf } from '@core/wording';
  import Button from '../../../components/Button.svelte';
  import Card from '../../../components/Card.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import Loaded from '../../../components/Loaded.svelte';
  import Pager from '../../../components/Pager.svelte';
  import { resource } from '../../../components/resource.svelte';
  import SortHeading from '../../../components/SortHeading.svelte';
  import { router, setQuery } from '../../../frame/router.svelte';
  import { api } from '../../../service/client';
  import { filterIn, pageIn } from '../run-filter';
  import type { BatchTabProps } from '../tab-types';
  import RunFilters from './RunFilters.svelte';
  import RunRows from './RunRows.svelte';

  const SORTS = ['index', 'cause', 'missionTime', 'margin'] as const;
  type Sort = (typeof SORTS)[number];

  /** With a `cause` it lists only that cause's runs, in fewer columns. */
  const { batch, query, cause, pageSize }: BatchTabProps & { cause?: Cause; pageSize: number } = $props();
  const machine = $derived(machineOf(batch.scenario));
  const names = $derived(Object.keys(batch.scenario.requirements));
  const filter = $derived({ ...filterIn(query, machine, names), ...(cause && { outcome: cause }) });
  /** The one whose margins are shown. */
  const requirement = $derived(
    cause
      ? undefined
      : (filter.violates ??
          filter.vacuous ??
          names.find((name) => name === query.get('requirement')) ??
          names.at(0)),
  );
  const sort = $derived(
    SORTS.find((name) => name === query.get('sort') && (name !== 'margin' || requirement)) ?? 'index',
  );
  const descending = $derived(query.has('descending'));
  const page = $derived(Math.min(pageIn(query), Math.ceil(batch.runs / pageSize)));
  const found = resource(() =>
    api.runs.page({
      batch: batch.id,
      filter,
      sort,
      requirement,
      descending,
      offset: (page - 1) * pageSize,
      limit: pageSize,
    }),
  );

  function sortBy(column: Sort): void {
    setQuery({ sort: column, descending: (column === sort && !descending) || null, page: null });
  }
</script>

{#snippet sortable(column: Sort, label: string)}
  <SortHeading
    {label}
    numeric={column === 'missionTime' || column === 'margin'}
    order={column !== sort ? undefined : descending ? 'descending' : 'ascending'}
    onclick={() => sortBy(column)}
  />
{/snippet}

<Card
  flush
  title={found.value ? countOf(found.value.total, 'run') : 'Runs'}
  subtitle={found.value?.total === 0 ? 'Widen the filters to see some.' : 'Click a run to watch it fly.'}
>
  <RunFilters {filter} scenario={batch.scenario} chooseOutcome={!cause} />
  <Loaded from={found}>
    {#snippet children({ runs, total })}
      {#if total === 0}
        <EmptyState title="No run passes these filters">
          <Button href="#{router.path}">Clear the filters</Button>
        </EmptyState>
      {:else}
        <table class="dense" aria-busy={found.loading}>
          <thead>
            <tr>
              {@render sortable('index', 'Run')}
              {#if !cause}{@render sortable('cause', 'Outcome')}{/if}
              {@render sortable('missionTime', 'Time (s)')}
              {#if machine.fetches}<th class="number">Delivered</th>
                <th>{cause ? 'All in zone' : 'Truly all in zone'}</th>{/if}
              <th>Faults</th>
              <th>Hazards</th>
              {#if requirement}<th>Requirements broken</th>{@render sortable(
                  'margin',
                  `Margin of ${requirement}`,
                )}{:else if !cause && machine.fetches}<th>Targets began at x, y (m)</th>{/if}
              {#if batch.weighted}<th class="number">Weight</th>{/if}
            </tr>
          </thead>
          <RunRows {batch} {runs} {requirement} showOutcome={!cause} />
        </table>
        <div class="spacer"></div>
        <Pager {page} size={pageSize} {total} onchange={(next) => setQuery({ page: next })} />
      {/if}
    {/snippet}
  </Loaded>
</Card>
