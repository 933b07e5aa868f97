<script lang="ts">
  import { rateColumn } from '@core/analysis/statistics/format';
  import { fieldTitle } from '@core/scenario/field-text';
  import { valueText } from '@core/search/settings';
  import type { TrialFigures } from '@core/search/tune/trials';
  import { formatCount, seconds } from '@core/wording';
  import Card from '../../components/Card.svelte';
  import Estimate from '../../components/Estimate.svelte';
  import Pager from '../../components/Pager.svelte';
  import { rowLinks } from '../../components/row-links';
  import { foundReference } from '../scenarios/scenario-source';

  const PAGE_SIZE = 20;

  const { searchId, trials }: { searchId: number; trials: TrialFigures[] } = $props();
  const [{ values: first, requirements: judged }] = $derived(trials);
  const format = $derived(rateColumn(trials.map(({ success }) => success)));
  let page = $state(1);
  const offset = $derived((page - 1) * PAGE_SIZE);
</script>

<Card
  title="Trials"
  subtitle="Those that got furthest come first. Only trials with as many runs met the same luck. Click one to open it in the editor."
  flush
>
  <div class="scroller">
    <table class="dense">
      <thead>
        <tr>
          <th>Trial</th>
          {#each Object.keys(first) as key (key)}<th class="number long">{fieldTitle(key)}</th>{/each}
          <th class="number">Runs</th><th class="number">Success</th><th class="number">Mean time</th>
          {#each Object.keys(judged) as name (name)}<th class="number long">{name} holds</th>{/each}
        </tr>
      </thead>
      <tbody {@attach rowLinks}>
        {#each trials.slice(offset, offset + PAGE_SIZE) as { values, runs, success, missionTime, requirements, feasible, onFront }, i (offset + i)}
          <tr>
            <th scope="row">
              <a href="#/scenarios/{foundReference(searchId, offset + i)}">{offset + i + 1}</a>
              {#if offset + i === 0}<span class="badge good">Winner</span>{/if}
              {#if onFront}<span class="badge info">Front</span>{/if}
              {#if !feasible}<span class="badge warn">Falls short</span>{/if}
            </th>
            {#each Object.entries(values) as [key, value] (key)}<td class="number">
                {valueText(key, value)}
              </td>{/each}
            <td class="number">{formatCount(runs)}</td>
            <td class="number"><Estimate of={format(success)} /></td>
            <td class="number">{seconds(missionTime)}</td>
            {#each Object.entries(requirements) as [name, holds] (name)}<td class="number">
                {format(holds).value}
              </td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  <Pager {page} size={PAGE_SIZE} total={trials.length} onchange={(next) => (page = next)} />
</Card>

<style>
  .scroller {
    overflow-x: auto;
  }
  .long {
    white-space: normal;
  }
  tbody th {
    white-space: nowrap;
  }
</style>
