<script lang="ts">
  import { type ChangeRow, changeRows } from '@core/analysis/comparison/change-rows';
  import type { Change } from '@core/analysis/statistics/changes';
  import type { Comparison } from '@core/analysis/comparison/comparison';
  import { formatPValue } from '@core/analysis/statistics/format';
  import { measureLabel } from '@core/analysis/tallies/outcomes';
  import { measureColour } from '@core/drawing/colours';
  import { formatCount } from '@core/wording';
  import Card from '../../components/Card.svelte';
  import Estimate from '../../components/Estimate.svelte';
  import IntervalBar from '../../components/IntervalBar.svelte';
  import Swatch from '../../components/Swatch.svelte';
  import { measureHref } from '../batch/run-filter';
  import { requirementHref } from '../requirements/addresses';

  const { comparison, a, b }: { comparison: Comparison; a: number; b: number } = $props();
  const { runs } = $derived(comparison);
  const { outcomes, hazards, requirements, missionTime } = $derived(changeRows(comparison));
  const reach = (rows: { change: Change }[]): number =>
    Math.max(...rows.flatMap(({ change }) => change.interval.map(Math.abs))) || 1;
  const scope = $derived(
    runs.common !== null && runs.a !== runs.b
      ? `Over the ${formatCount(runs.common)} runs that both hold. `
      : '',
  );
</script>

{#snippet changed(
  { change, difference }: Omit<ChangeRow, 'measure'>,
  most: number,
  colour: string,
  words: [fell: string, rose: string],
)}
  <td class="number"><Estimate of={difference} /></td>
  <td class="plot">
    <IntervalBar
      value={change.difference}
      interval={change.interval}
      domain={[-most, most]}
      reference={0}
      {colour}
    />
  </td>
  <td class="truncate">
    <span class="verdict">
      {#if change.withinNoise}<span class="muted">Within noise</span>{:else}<strong>
          {words[change.difference > 0 ? 1 : 0]}
        </strong>{/if}
    </span>
    <span class="muted small">{formatPValue(change.pValue)}</span>
  </td>
{/snippet}

{#snippet chances(row: ChangeRow, isRequirement = false)}
  {@const [colour, hrefOf] = [measureColour(row.measure), isRequirement ? requirementHref : measureHref]}
  <tr>
    <th scope="row" class="truncate">
      <Swatch {colour} label={isRequirement ? row.measure : measureLabel(row.measure)} />
    </th>
    <td class="number"><a href={hrefOf(a, row.measure)}><Estimate of={row.a} /></a></td>
    <td class="number"><a href={hrefOf(b, row.measure)}><Estimate of={row.b} /></a></td>
    {@render changed(row, reach(isRequirement ? requirements : [...outcomes, ...hazards]), colour, [
      'Rarer',
      'Likelier',
    ])}
  </tr>
{/snippet}

<Card title="What changed" subtitle="{scope}Causes and hazards that neither batch met are left out.">
  <table class="dense narrow">
    <thead>
      <tr>
        <th>Outcome</th><th class="number">A</th><th class="number">B</th><th class="number">B − A</th><td
        ></td><th>In B it is</th>
      </tr>
    </thead>
    <tbody>
      {#each outcomes as row (row.measure)}{@render chances(row)}{/each}
      {#if missionTime}
        <tr>
          <th scope="row"><Swatch colour="var(--muted)" label="Mean mission time" /></th>
          <td class="number mean">{missionTime.a.value}</td>
          <td class="number mean">{missionTime.b.value}</td>
          {@render changed(missionTime, 1.5 * reach([missionTime]), 'var(--muted)', ['Shorter', 'Longer'])}
        </tr>
      {/if}
    </tbody>
    <tbody>
      {#if hazards.length > 0}<tr><th scope="rowgroup" colspan="6" class="muted small">Hazard</th></tr>{/if}
      {#each hazards as row (row.measure)}{@render chances(row)}{/each}
    </tbody>
    {#if requirements.length > 0}
      <tbody>
        <tr><th scope="rowgroup" colspan="6" class="muted small">Requirement holds</th></tr>
        {#each requirements as row (row.measure)}{@render chances(row, true)}{/each}
      </tbody>
    {/if}
  </table>
</Card>

<style>
  table {
    --interval-width: 112px;
  }
  .verdict {
    display: inline-block;
    min-width: 86px;
  }
  table.narrow tr td.mean.number {
    padding-right: calc(var(--interval-width) + 7.5px);
  }
  thead th.number {
    text-align: center;
  }
  table.dense th[scope='rowgroup'] {
    padding-top: 10px;
    font-weight: 550;
  }
  td.plot {
    width: 16%;
  }
</style>
