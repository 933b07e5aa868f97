<script lang="ts">
  import type { Change } from '@core/analysis/changes';
  import type { Comparison } from '@core/analysis/comparison';
  import { formatCount, formatDifference, formatPValue, formatRate } from '@core/analysis/format';
  import { OUTCOME_COLOURS } from '@core/drawing/colours';
  import { CAUSES } from '@core/mission/causes';
  import Card from '../../components/Card.svelte';
  import Estimate from '../../components/Estimate.svelte';
  import IntervalBar from '../../components/IntervalBar.svelte';
  import OutcomeLabel from '../../components/OutcomeLabel.svelte';
  import Swatch from '../../components/Swatch.svelte';
  import { runsHref } from '../batch/run-filter';

  const { comparison, a, b }: { comparison: Comparison; a: number; b: number } = $props();
  const { success, causes, missionTime, runs } = $derived(comparison);
  const seen = $derived(
    CAUSES.filter((cause) => causes[cause].a.count + causes[cause].b.count > 0).sort(
      (x, y) => Math.abs(causes[y].difference) - Math.abs(causes[x].difference),
    ),
  );
  const rows = $derived([
    { cause: null, change: success },
    ...seen.map((cause) => ({ cause, change: causes[cause] })),
  ]);
  const reach = (changes: Change[]): number =>
    Math.max(...changes.flatMap(({ interval }) => interval.map(Math.abs))) || 1;
  const scope = $derived(
    runs.common !== null && runs.a !== runs.b
      ? `Over the ${formatCount(runs.common)} runs that both hold. `
      : '',
  );
</script>

{#snippet difference(
  change: Change,
  unit: string,
  most: number,
  colour: string,
  words: [fell: string, rose: string],
)}
  <td class="number"><Estimate of={formatDifference(change, unit)} /></td>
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

<Card title="What changed" subtitle="{scope}Causes that neither batch met are left out.">
  <table class="dense narrow">
    <thead>
      <tr>
        <th>Outcome</th><th class="number">A</th><th class="number">B</th><th class="number">B − A</th><td
        ></td><th>In B it is</th>
      </tr>
    </thead>
    <tbody>
      {#each rows as { cause, change } (cause)}
        {@const outcome = cause ?? 'success'}
        <tr>
          <th scope="row" class="truncate"><OutcomeLabel {cause} /></th>
          {#each [[a, change.a], [b, change.b]] as const as [id, estimate] (id)}
            <td class="number">
              <a href={cause ? `#/batches/${id}/causes/${cause}` : runsHref(id, { outcome })}>
                <Estimate of={formatRate(estimate)} />
              </a>
            </td>
          {/each}
          {@render difference(
            change,
            'points',
            reach(rows.map((row) => row.change)),
            OUTCOME_COLOURS[outcome],
            ['Rarer', 'Likelier'],
          )}
        </tr>
      {/each}
      {#if missionTime}
        <tr>
          <th scope="row"><Swatch colour="var(--muted)" label="Mean mission time" /></th>
          <td class="number mean">{missionTime.a.toFixed(1)} s</td>
          <td class="number mean">{missionTime.b.toFixed(1)} s</td>
          {@render difference(missionTime, 's', 1.5 * reach([missionTime]), 'var(--muted)', [
            'Shorter',
            'Longer',
          ])}
        </tr>
      {/if}
    </tbody>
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
  td.plot {
    width: 16%;
  }
</style>
