<!-- @component One chart, with its key and the readings at the cursor. -->
<script lang="ts">
  import type { Trace } from '@core/mission/trace';
  import { sampleAt } from '@core/replay/samples';
  import Chart from '../../../components/Chart.svelte';
  import type { Cursor } from '../time/cursor.svelte';
  import { chartConfig } from './chart-config';
  import type { ChartPlan } from './chart-plans';

  interface Props {
    plan: ChartPlan;
    /** The one to draw, then any that share its scales. */
    traces: Trace[];
    cursor: Cursor;
    /** The width of the plot in px. */
    columns: number;
  }
  const { plan, traces, cursor, columns }: Props = $props();
  const [trace] = $derived(traces);
  const config = $derived(chartConfig(plan, traces, cursor.view, columns));
  const sample = $derived(sampleAt(trace, cursor.time));
  const lines = $derived(plan.beside ? [...plan.lines, plan.beside] : plan.lines);

  function reading(value: number): string {
    const digits = Math.abs(value).toFixed(plan.digits);
    return value < 0 && Number(digits) > 0 ? `−${digits}` : digits;
  }
</script>

<div class="strip" role="group" aria-label={plan.title}>
  <div class="key">
    <h3>{plan.title}</h3>
    <dl class:paired={lines.length > 3}>
      {#each lines as { label, source, colour, dashed } (label)}
        <div>
          <dt class="muted"><i style:border-top="2px {dashed ? 'dotted' : 'solid'} {colour}"></i>{label}</dt>
          <dd class="number">
            {reading(typeof source === 'number' ? source : trace.channels[source][sample])}
          </dd>
        </div>
      {/each}
    </dl>
  </div>
  <Chart {config} label="{plan.title} against time" height={0} />
</div>

<style>
  .strip {
    display: flex;
    flex: 1 1 0;
    min-height: min-content;
    border-top: 1px solid var(--border);
  }
  .key {
    flex: none;
    align-self: center;
    width: var(--key-width);
    padding: 1px 0 1px 12px;
    font-size: 11px;
    line-height: 13px;
  }
  h3 {
    font-size: 11.5px;
  }
  .paired {
    display: grid;
    grid-template-columns: 1fr 1fr;
    column-gap: 6px;
  }
  dl div {
    display: flex;
    justify-content: space-between;
    white-space: nowrap;
  }
  i {
    display: inline-block;
    width: 10px;
    margin: 0 4px 3px 0;
  }
</style>
