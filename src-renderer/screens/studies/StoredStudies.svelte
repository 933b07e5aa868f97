<!-- @component Sweeps and searches, newest first. -->
<script lang="ts">
  import { countOf } from '@core/wording';
  import ChartLine from '@lucide/svelte/icons/chart-line';
  import BatchBadges from '../../components/BatchBadges.svelte';
  import { formatMoment } from '../../components/batch-text';
  import Card from '../../components/Card.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import { resource } from '../../components/resource.svelte';
  import { rowLinks } from '../../components/row-links';
  import { api } from '../../service/client';
  import { followSweeps } from '../sweeps/follow-sweeps';

  const stored = resource(async () => {
    const [sweeps, searches] = await Promise.all([api.sweeps.list(), api.searches.list()]);
    return [
      ...sweeps.map((sweep) => ({ ...sweep, title: `Sweep ${sweep.id}`, href: `#/sweeps/${sweep.id}` })),
      ...searches.map((search) => ({
        ...search,
        weighted: false,
        title: `Search ${search.id}`,
        href: `#/searches/${search.id}`,
      })),
    ].sort((a, b) => b.createdAt.localeCompare(a.createdAt));
  });
  $effect(() => followSweeps(stored.reload));
</script>

<Card title="Stored studies" flush>
  <Loaded from={stored}>
    {#snippet children(studies)}
      {#if studies.length === 0}
        <EmptyState
          icon={ChartLine}
          title="No studies yet"
          message="The sweep is filled in for a first one: how does the detection radius affect success?"
        />
      {:else}
        <table>
          <thead><tr><th>Study</th><th class="number">Size</th></tr></thead>
          <tbody {@attach rowLinks}>
            {#each studies as study (study.href)}
              <tr>
                <th scope="row">
                  <a href={study.href}>{study.name}</a>
                  <BatchBadges batch={study} />
                  <div class="muted small">{study.title} · {formatMoment(study.createdAt)}</div>
                </th>
                <td class="number">{countOf(study.runs, 'run')}</td>
              </tr>
            {/each}
          </tbody>
        </table>
      {/if}
    {/snippet}
  </Loaded>
</Card>

<style>
  th {
    overflow-wrap: anywhere;
  }
</style>
