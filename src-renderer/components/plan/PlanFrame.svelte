<!-- @component The arena from above with its grid and axes, as large as its container allows. Children draw on it in px. -->
<script lang="ts">
  import type { Point } from '@core/planning/coverage';
  import type { Scenario } from '@core/scenario/schema';
  import type { Snippet } from 'svelte';
  import { fitArena, type Projection } from './projection';
  import { roundTicks } from './ticks';

  interface Props {
    arena: Scenario['arena'];
    label: string;
    role: 'img' | 'group';
    /** px kept free above the arena. */
    headroom?: number;
    /** Kept in view even if they lie outside the arena. */
    points?: readonly Point[];
    children: Snippet<[Projection]>;
  }
  const { arena, label, role, headroom = 8, points, children }: Props = $props();
  let width = $state(0);
  let height = $state(0);

  const plan = $derived(
    fitArena(arena, { left: 40, top: headroom, width: width - 54, height: height - headroom - 24 }, points),
  );
  const { floor } = $derived(plan);
  const ticksOver = (size: number): number[] => roundTicks(-size / 2, size / 2, (size * plan.perMetre) / 36);
</script>

<div bind:clientWidth={width} bind:clientHeight={height}>
  <svg {role} aria-label={label}>
    {#if width > 0}
      <g aria-hidden="true">
        <rect {...floor} />
        {#each ticksOver(arena.width) as x (x)}
          {@const [, down] = plan.toPixels({ x, y: 0 })}
          <line x1={floor.x} x2={floor.x + floor.width} y1={down} y2={down} />
          <text x={floor.x - 7} y={down + 3.5} text-anchor="end">{x === 0 ? 'x (m)' : x}</text>
        {/each}
        {#each ticksOver(arena.length) as y (y)}
          {@const [across] = plan.toPixels({ x: 0, y })}
          <line x1={across} x2={across} y1={floor.y} y2={floor.y + floor.height} />
          <text x={across} y={floor.y + floor.height + 16} text-anchor="middle">{y === 0 ? 'y (m)' : y}</text>
        {/each}
      </g>
      {@render children(plan)}
    {/if}
  </svg>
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
  rect {
    fill: var(--surface);
    stroke: var(--border-strong);
  }
  line {
    stroke: var(--border);
  }
  text {
    fill: var(--muted);
    font-size: 10.5px;
  }
</style>
