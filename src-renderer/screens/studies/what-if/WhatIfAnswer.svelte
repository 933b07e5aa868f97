<script lang="ts">
  import { formatMean, formatRate, rateColumn } from '@core/analysis/statistics/format';
  import type { Proportion } from '@core/analysis/statistics/intervals';
  import type { Summary } from '@core/analysis/estimates/summary';
  import { type WhatIf, whatIfRows } from '@core/analysis/studies/what-if';
  import { measureColour } from '@core/drawing/colours';
  import { isRequirement } from '@core/scenario/requirements';
  import { formatCount } from '@core/wording';
  import Card from '../../../components/Card.svelte';
  import Estimate from '../../../components/Estimate.svelte';
  import IntervalBar from '../../../components/IntervalBar.svelte';
  import Notice from '../../../components/Notice.svelte';
  import Stat from '../../../components/Stat.svelte';
  import Swatch from '../../../components/Swatch.svelte';

  const { stated, answer }: { stated: Summary; answer: WhatIf } = $props();
  const { supported } = $derived(answer);
  const rows = $derived(whatIfRows(stated, answer).slice(1));
  const format = $derived(
    rateColumn(rows.flatMap(({ before, after }) => (supported ? [before, after] : [before]))),
  );
  const reach = ({ interval }: Proportion): number => interval[1];
  // A requirement holds in most runs, and on one scale would flatten the causes.
  const widest = $derived(
    Math.max(
      ...rows
        .filter(({ measure }) => !isRequirement(stated, measure))
        .flatMap(({ before, after }) => [reach(before), supported ? reach(after) : 0]),
    ),
  );
</script>

<div class="stats">
  <Stat label="Success" note="As stated: {formatRate(stated.success).value}">
    {#if supported}<Estimate stacked of={formatRate(answer.success)} />{:else}Unknown{/if}
  </Stat>
  <Stat label="Mean mission time" note="As stated: {formatMean(stated.missionTime, 's').value}">
    {#if supported}<Estimate stacked of={formatMean(answer.missionTime, 's')} />{:else}Unknown{/if}
  </Stat>
  <Stat
    label="Effective runs"
    note="Of {formatCount(answer.runs)}, with a mean weight of {answer.meanWeight.toPrecision(3)}"
  >
    {formatCount(answer.effectiveRuns)}
  </Stat>
</div>
<div role="status" class:visually-hidden={supported}>
  {#if !supported}
    <Notice tone="warn">
      <strong>This batch cannot support the answer.</strong>
      {answer.warnings.join(' ')} Fly these rates instead.
    </Notice>
  {/if}
</div>
{#if rows.length > 0}
  <Card
    title="Causes, hazards and requirements"
    subtitle="Bars are at the new rates, and the dotted line is as stated."
  >
    <table class="dense">
      <thead>
        <tr>
          <th>Event</th><th class="number">As stated</th><th class="number" colspan="2">
            What if (95% interval)
          </th>
        </tr>
      </thead>
      <tbody>
        {#each rows as { label, measure, before, after } (label)}
          {@const colour = measureColour(measure)}
          <tr>
            <th scope="row"><Swatch {colour} {label} /></th>
            <td class="number">{format(before).value}</td>
            <td class="plot">
              {#if supported && !isRequirement(stated, measure)}
                <IntervalBar
                  bar
                  value={after.rate}
                  interval={after.interval}
                  reference={before.rate}
                  domain={[0, widest]}
                  {colour}
                />
              {/if}
            </td>
            <td class="number">
              {#if supported}<Estimate of={format(after)} />{:else}–{/if}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  </Card>
{/if}

<style>
  .stats {
    grid-template-columns: repeat(3, minmax(0, 1fr));
  }
</style>
