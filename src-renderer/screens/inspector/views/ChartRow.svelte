<!-- @component One chart, with its key and the readings at the cursor. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { whenSeen } from '../../../components/when-seen';
  import Chart from '../../../components/Chart.svelte';
  import Splitter from '../../../components/Splitter.svelte';
  import type { Cursor } from '../time/cursor.svelte';
  import { chartConfig } from './chart-config';
  import type { ChartPlan } from './chart-plans';
  import { layout } from './layout.svelte';

  interface Props {
    /** Under which its height is remembered. */
    key: string;
    /** The one to draw, then any that share its scales. */
    plans: ChartPlan[];
    cursor: Cursor;
    /** The width of the plot in px. */
    columns: number;
    remove?(): void;
  }
  const { key, plans, cursor, columns, remove }: Props = $props();
  const [plan] = $derived(plans);
  const config = $derived(chartConfig(plans, cursor.view, columns));
  const lines = $derived(plan.beside ? [...plan.lines, plan.beside] : plan.lines);
  const height = $derived(layout.heights[key]);

  let seen = $state(false);

  /** One that is scrolled out of sight is drawn when it first comes into view. */
  function watch(strip: HTMLElement): () => void {
    seen = strip.offsetTop < (strip.closest('.scroller')?.clientHeight ?? Infinity);
    return whenSeen(() => (seen = true))(strip);
  }

  function written(value: number): string {
    if (Number.isNaN(value)) return '–';
    const digits = Number.isFinite(value) ? Math.abs(value).toFixed(plan.digits) : '∞';
    return value < 0 && Number(digits) !== 0 ? `−${digits}` : digits;
  }
</script>

<div
  class="strip"
  role="group"
  aria-label={plan.title}
  style:flex={height && `0 0 ${height}px`}
  {@attach watch}
>
  <div class="key">
    <div class="title">
      <h3 class="truncate" title={plan.title}>{plan.title}</h3>
      {#if remove}<button
          type="button"
          aria-label="Remove the chart {plan.title}"
          title="Remove"
          onclick={remove}
        >
          <X size={12} />
        </button>{/if}
    </div>
    <dl>
      {#each lines as { label, reading, colour, dashed } (label)}
        <div>
          <dt class="muted truncate" title={label}>
            <i style:border-top="2px {dashed ? 'dotted' : 'solid'} {colour}"></i>{label}
          </dt>
          <dd class="number">{written(reading(cursor.time))}</dd>
        </div>
      {/each}
    </dl>
  </div>
  {#if seen}<Chart {config} label="{plan.title} against time" height={0} />{/if}
  <Splitter label="Height of the chart {plan.title}" min={40} onchange={(px) => (layout.heights[key] = px)} />
</div>

<style>
  .strip {
    position: relative;
    display: flex;
    flex: 1 0 80px;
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
  button {
    display: flex;
    margin: -6px;
    padding: 6px;
    border: 0;
    background: none;
    color: var(--muted);
    cursor: pointer;
  }
  .title,
  dl div {
    display: flex;
    gap: 6px;
    justify-content: space-between;
    white-space: nowrap;
  }
  i {
    display: inline-block;
    width: 10px;
    margin: 0 4px 3px 0;
  }
</style>
