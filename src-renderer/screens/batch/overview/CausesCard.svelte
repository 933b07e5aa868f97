<script lang="ts">
  import { formatRate } from '@core/analysis/format';
  import type { OutcomeSummary } from '@core/analysis/summary';
  import { OUTCOME_COLOURS } from '@core/drawing/colours';
  import { CAUSE_TEXTS, CAUSES } from '@core/mission/causes';
  import Card from '../../../components/Card.svelte';
  import CountLink from '../../../components/CountLink.svelte';
  import Estimate from '../../../components/Estimate.svelte';
  import IntervalBar from '../../../components/IntervalBar.svelte';
  import OutcomeLabel from '../../../components/OutcomeLabel.svelte';
  import { tooltip } from '../../../frame/tooltip.svelte';
  import { rankedCauses } from './ranked-causes';

  const { batchId, summary }: { batchId: number; summary: OutcomeSummary } = $props();
  const seen = $derived(rankedCauses(summary));
  const causes = $derived([...seen, ...CAUSES.filter((cause) => !seen.includes(cause))]);
  const widest = $derived(Math.max(...CAUSES.map((cause) => summary.causes[cause].interval[1])));
</script>

<Card
  title="Why missions fail"
  subtitle="Each failed run has one cause. Brackets and whiskers are 95% intervals."
>
  <table class="dense narrow">
    <thead>
      <tr>
        <th>Cause</th><th class="number">Runs</th><th class="number" colspan="2">
          {summary.weighting ? 'Weighted share' : 'Share'} of all runs
        </th>
      </tr>
    </thead>
    <tbody>
      {#each causes as cause (cause)}
        {@const estimate = summary.causes[cause]}
        {@const href = `#/batches/${batchId}/causes/${cause}`}
        <tr class:muted={estimate.count === 0}>
          <th scope="row">
            <a {href} {@attach tooltip(() => [CAUSE_TEXTS[cause].label, CAUSE_TEXTS[cause].explanation])}>
              <OutcomeLabel {cause} />
            </a>
          </th>
          <td class="number"><CountLink count={estimate.count} {href} /></td>
          <td class="plot">
            <IntervalBar
              bar
              value={estimate.rate}
              interval={estimate.interval}
              domain={[0, widest]}
              colour={OUTCOME_COLOURS[cause]}
            />
          </td>
          <td class="number"><Estimate of={formatRate(estimate)} /></td>
        </tr>
      {/each}
    </tbody>
  </table>
</Card>

<style>
  table {
    --interval-width: 106px;
    flex: 1;
    white-space: nowrap;
  }
  td.plot {
    width: 100%;
  }
</style>
