<!-- @component The arena from above with its grid and axes, as large as its container allows. Children draw on it in px, and are given a clip path for what must stay inside. -->
<script lang="ts">
  import { fitArena, type Projection } from '@core/drawing/projection';
  import type { Point } from '@core/numeric/geometry';
  import type { Scenario } from '@core/scenario/schema';
  import Scan from '@lucide/svelte/icons/scan';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { type Snippet, untrack } from 'svelte';
  import Button from '../Button.svelte';
  import { PlanView } from './plan-view.svelte';
  import { roundTicks } from './ticks';

  interface Props {
    arena: Scenario['arena'];
    label: string;
    role: 'img' | 'group';
    /** px kept free above the arena. */
    headroom?: number;
    /** Kept in view even if they lie outside the arena. */
    points?: readonly Point[];
    /** Lets it be zoomed and panned, and keeps `followed` in view. */
    zoomable?: boolean;
    followed?: Point | null;
    children: Snippet<[Projection, string | undefined]>;
  }
  const { arena, label, role, headroom = 8, points, zoomable, followed, children }: Props = $props();
  const id = $props.id();
  const STEP = 1.6;
  const viewer = new PlanView();
  let panning = false;
  let width = $state(0);
  let height = $state(0);

  const plan = $derived(
    fitArena(
      arena,
      { left: 40, top: headroom, width: width - 54, height: height - headroom - 24 },
      points,
      viewer.view,
    ),
  );
  const { floor, shown } = $derived(plan);
  const [left, bottom] = $derived(plan.toPixels({ x: shown.x[0], y: shown.y[0] }));
  const [right, top] = $derived(plan.toPixels({ x: shown.x[1], y: shown.y[1] }));
  const ticksOver = ([from, to]: [number, number]): number[] =>
    roundTicks(from, to, ((to - from) * plan.perMetre) / 36);
  const clip = $derived(viewer.view && `url(#${id})`);

  function onwheel(event: WheelEvent & { currentTarget: SVGSVGElement }): void {
    if (!zoomable) return;
    event.preventDefault();
    const frame = event.currentTarget.getBoundingClientRect();
    viewer.zoomBy(
      plan,
      Math.exp(-event.deltaY / 400),
      plan.toFloor(event.clientX - frame.left, event.clientY - frame.top),
    );
  }

  function onpointermove({ buttons, movementX, movementY }: PointerEvent): void {
    if (panning && buttons === 1) viewer.panBy(plan, movementX, movementY);
  }

  $effect(() => {
    if (followed) untrack(() => viewer.reveal(plan, followed));
  });
</script>

<div bind:clientWidth={width} bind:clientHeight={height}>
  <!-- Whatever takes a press for itself prevents its default. -->
  <svg
    {role}
    aria-label={label}
    {onwheel}
    {onpointermove}
    onpointerdown={({ defaultPrevented }) => (panning = !defaultPrevented)}
    onpointerleave={() => (panning = false)}
  >
    {#if width > 0}
      <clipPath {id}><rect x={left} y={top} width={right - left} height={bottom - top} /></clipPath>
      <g aria-hidden="true">
        <rect
          {...floor}
          clip-path={clip}
          class:left-behind={!clip && (right - left > floor.width + 1 || bottom - top > floor.height + 1)}
        />
        {#each ticksOver(shown.x) as x (x)}
          {@const [, down] = plan.toPixels({ x, y: 0 })}
          <line x1={left} x2={right} y1={down} y2={down} />
          <text x={left - 7} y={down + 3.5} text-anchor="end">{x === 0 ? 'x (m)' : x}</text>
        {/each}
        {#each ticksOver(shown.y) as y (y)}
          {@const [across] = plan.toPixels({ x: 0, y })}
          <line x1={across} x2={across} y1={top} y2={bottom} />
          <text x={across} y={bottom + 16} text-anchor="middle">{y === 0 ? 'y (m)' : y}</text>
        {/each}
      </g>
      {@render children(plan, clip)}
    {/if}
  </svg>
  {#if zoomable}
    <span class="tools">
      <Button
        small
        icon={ZoomIn}
        label="Zoom the plan in"
        onclick={() => viewer.zoomBy(plan, STEP, followed ?? undefined)}
      />
      {#if viewer.view}
        <Button
          small
          icon={ZoomOut}
          label="Zoom the plan out"
          onclick={() => viewer.zoomBy(plan, 1 / STEP)}
        />
        <Button small icon={Scan} label="Fit the plan" onclick={() => (viewer.view = undefined)} />
      {/if}
    </span>
  {/if}
</div>

<style>
  div {
    position: relative;
    flex: 1;
    min-height: 0;
  }
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    user-select: none;
  }
  .tools {
    position: absolute;
    right: 6px;
    top: 2px;
    display: flex;
    flex-direction: column;
    gap: 3px;
  }
  rect {
    fill: var(--surface);
    stroke: var(--border-strong);
  }
  .left-behind {
    fill: var(--sunken);
    stroke: var(--text);
  }
  line {
    stroke: var(--border);
  }
  text {
    fill: var(--muted);
    font-size: 10.5px;
  }
</style>
