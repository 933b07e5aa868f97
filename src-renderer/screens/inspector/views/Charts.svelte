<!-- @component Charts on one time axis. A click moves the cursor, a drag or the wheel zooms, and Shift with a drag pans. -->
<script lang="ts">
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import Button from '../../../components/Button.svelte';
  import type { Cursor } from '../time/cursor.svelte';
  import TimeAxis from '../time/TimeAxis.svelte';
  import { AXIS_WIDTHS } from './chart-config';
  import { type ChartChoice, type ChartPlan, USUAL_CHARTS } from './chart-plans';
  import ChartRow from './ChartRow.svelte';
  import { layout } from './layout.svelte';
  import Panel from './Panel.svelte';

  interface Props {
    choices: ChartChoice[];
    /** Of a flight shown next to this one, whose scales these charts share. */
    beside?: ChartChoice[];
    /** Shown first, whatever is picked. */
    margin?: ChartPlan;
    /** Under which the picked charts are remembered, and which they are until then. */
    picks?: { page: string; usual: string[] };
    cursor: Cursor;
  }
  const {
    choices,
    beside = [],
    margin,
    picks = { page: 'flight', usual: USUAL_CHARTS },
    cursor,
  }: Props = $props();
  const keys = $derived(layout.charts[picks.page] ?? picks.usual);
  const shown = $derived(
    keys
      .filter((key) => choices.some((choice) => choice.key === key))
      .map((key) => ({
        key,
        plans: [...choices, ...beside].flatMap(({ title, plan, ...choice }) =>
          choice.key === key ? { title, ...plan() } : [],
        ),
      })),
  );
  let scroller: HTMLElement;

  /** It goes on top, where it can be seen. */
  function add(picker: HTMLSelectElement): void {
    layout.charts[picks.page] = [picker.value, ...keys];
    picker.value = '';
    scroller.scrollTop = 0;
  }

  const KEY_WIDTH = 146;
  /** px that the pointer must move before a click becomes a drag. */
  const SLACK = 5;
  let plot: HTMLElement;
  let columns = $state(0);
  let drag = $state<{ from: number; to: number; pans: boolean }>();

  const [from, to] = $derived(cursor.view);
  const share = (time: number): number => (100 * (time - from)) / (to - from);

  function timeAt({ clientX }: MouseEvent): number {
    const { left, width } = plot.getBoundingClientRect();
    return from + ((clientX - left) / width) * (to - from);
  }

  function onpointerdown(event: PointerEvent): void {
    if (event.button !== 0) return;
    plot.setPointerCapture(event.pointerId);
    drag = { from: timeAt(event), to: timeAt(event), pans: event.shiftKey };
  }

  function onpointermove(event: PointerEvent): void {
    if (!drag) return;
    drag.to = Math.min(to, Math.max(from, timeAt(event)));
    if (drag.pans) cursor.show(from + drag.from - drag.to, to + drag.from - drag.to);
  }

  function onpointerup(): void {
    if (!drag || drag.pans) return;
    const [start, end] = [Math.min(drag.from, drag.to), Math.max(drag.from, drag.to)];
    if (((end - start) / (to - from)) * columns < SLACK) return cursor.seek(start);
    cursor.show(start, end);
    if (cursor.time < start || cursor.time > end) cursor.seek(start);
  }

  function onwheel(event: WheelEvent): void {
    event.preventDefault();
    cursor.zoom(2 ** (-event.deltaY / 300), timeAt(event));
  }
</script>

<Panel title="Charts">
  {#snippet aside()}
    {#if cursor.zoomed}
      <Button small onclick={() => cursor.show(0, cursor.duration)}>Reset zoom</Button>
    {:else}
      <span class="truncate">Drag or scroll to zoom</span>
    {/if}
    <select aria-label="Add a chart" onchange={({ currentTarget }) => add(currentTarget)}>
      <option value="">Add a signal…</option>
      {#each choices.filter(({ key }) => !keys.includes(key)) as { key, title } (key)}<option value={key}>
          {title}
        </option>{/each}
    </select>
    <Button small variant="quiet" icon={ZoomIn} label="Zoom in" onclick={() => cursor.zoom(2)} />
    <Button small variant="quiet" icon={ZoomOut} label="Zoom out" onclick={() => cursor.zoom(0.5)} />
  {/snippet}
  <div class="scroller" bind:this={scroller}>
    <div
      class="charts"
      style:--key-width="{KEY_WIDTH}px"
      style:--left="{KEY_WIDTH + AXIS_WIDTHS.left}px"
      style:--right="{AXIS_WIDTHS.right}px"
    >
      {#if columns > 0}
        {#if margin}<ChartRow key="margin" plans={[margin]} {cursor} {columns} />{/if}
        {#each shown as { key, plans } (key)}
          <ChartRow
            {key}
            {plans}
            {cursor}
            {columns}
            remove={() => (layout.charts[picks.page] = keys.filter((other) => other !== key))}
          />
        {/each}
      {/if}
      <div class="axis"><TimeAxis {from} {to} /></div>
      <div
        class="plot"
        role="presentation"
        bind:this={plot}
        bind:clientWidth={columns}
        {onpointerdown}
        {onpointermove}
        {onpointerup}
        {onwheel}
        onlostpointercapture={() => (drag = undefined)}
        ondblclick={() => cursor.show(0, cursor.duration)}
      >
        {#if drag && !drag.pans}
          <div
            class="selection"
            style:left="{share(Math.min(drag.from, drag.to))}%"
            style:right="{100 - share(Math.max(drag.from, drag.to))}%"
          ></div>
        {/if}
        <div class="cursor" style:left="{share(cursor.time)}%"></div>
      </div>
    </div>
  </div>
</Panel>

<style>
  .scroller {
    position: absolute;
    inset: 0;
    overflow: hidden auto;
    scrollbar-gutter: stable;
    scrollbar-width: thin;
  }
  .charts {
    position: relative;
    display: flex;
    flex-direction: column;
    min-height: 100%;
  }
  select {
    --control-height: 23px;
    width: 124px;
    margin: 0 2px 0 8px;
    padding-block: 0;
    color: var(--text);
  }
  .axis {
    position: sticky;
    z-index: 3;
    bottom: 0;
    margin-top: auto;
    background: var(--surface);
    padding: 0 var(--right) 2px var(--left);
  }
  .plot {
    position: absolute;
    inset: 0 var(--right) 18px var(--left);
    overflow: hidden;
    cursor: crosshair;
    touch-action: none;
    user-select: none;
  }
  .plot div {
    position: absolute;
    inset-block: 0;
  }
  .cursor {
    width: 1.5px;
    background: var(--text);
    translate: -50%;
  }
  .selection {
    background: var(--accent);
    opacity: 0.2;
  }
</style>
