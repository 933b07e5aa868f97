<script lang="ts">
  import { formatMean, rateColumn } from '@core/analysis/statistics/format';
  import { BEST_POINT_CAUTION, sortedPoints } from '@core/analysis/studies/sweep-order';
  import { axisTitle } from '@core/scenario/field-text';
  import type { SweepPlot } from '@main/service/api';
  import Card from '../../components/Card.svelte';
  import Estimate from '../../components/Estimate.svelte';
  import Pager from '../../components/Pager.svelte';
  import { rowLinks } from '../../components/row-links';
  import SortHeading from '../../components/SortHeading.svelte';
  import type { Mark } from './sweep-marks';

  const PAGE_SIZE = 50;

  /** `heading` names the sweep's measure. */
  const { sweep, marks, heading }: { sweep: SweepPlot; marks: Mark[]; heading: string } = $props();
  let page = $state(1);
  let order = $state({ by: 'batch', descending: false });
  const points = $derived(sortedPoints(sweep.points, order.by, order.descending));
  const byBatch = $derived(new Map(marks.map((mark) => [mark.batch, mark])));
  const format = $derived(rateColumn(sweep.points.map(({ chance }) => chance)));

  function sortBy(by: string): void {
    order = { by, descending: by === order.by && !order.descending };
    page = 1;
  }
</script>

{#snippet sortable(by: string, label: string)}
  <SortHeading
    {label}
    numeric={by !== 'batch'}
    order={by !== order.by ? undefined : order.descending ? 'descending' : 'ascending'}
    onclick={() => sortBy(by)}
  />
{/snippet}

<Card title="Points" subtitle={marks.some(({ best }) => best) ? BEST_POINT_CAUTION : undefined} flush>
  <table class="dense">
    <thead>
      <tr>
        {@render sortable('batch', 'Batch')}
        {#each sweep.axes as { key } (key)}{@render sortable(key, axisTitle(key))}{/each}
        {@render sortable('measure', heading)}
        {@render sortable('mission-time', 'Mean mission time')}
        <th class="number">Size</th>
      </tr>
    </thead>
    <tbody {@attach rowLinks}>
      {#each points.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE) as { batch, values, chance, missionTime } (batch)}
        {@const mark = byBatch.get(batch)}
        <tr>
          <th scope="row">
            <a href={mark?.href}>#{batch}</a>
            {#if mark?.best}<span class="badge good">Best</span>{/if}
          </th>
          {#each sweep.axes as { key } (key)}<td class="number">{values[key]}</td>{/each}
          <td class="number"><Estimate of={format(chance)} /></td>
          <td class="number"><Estimate of={formatMean(missionTime, 's')} /></td>
          <td class="number muted">{mark?.extent}</td>
        </tr>
      {/each}
    </tbody>
  </table>
  <Pager {page} size={PAGE_SIZE} total={points.length} onchange={(next) => (page = next)} />
</Card>
