<!-- @component The arena from above, x up and y to the right, with its base, drop zone, waypoints, site and shaded cells. -->
<script lang="ts">
  import { measureColour } from '@core/drawing/colours';
  import { hasTargets } from '@core/logic/machine';
  import type { Scenario } from '@core/scenario/schema';
  import type { Snippet } from 'svelte';
  import { type ArenaCell, cellToward } from './arena-cells';
  import SiteShapes from './plan/SiteShapes.svelte';

  interface Props {
    scenario: Scenario;
    label: string;
    cells?: ArenaCell[];
    /** The floor without a cell is at 0, and every cell is outlined, however pale. */
    sparse?: boolean;
    colour?: string;
    /** The values that are drawn clear and in full colour, in that order. */
    domain?: readonly [number, number];
    /** The key's title, and how it writes a value. */
    scale?: { label: string; format(value: number): string };
    maxHeight?: number;
    /** More SVG on top, given a function from the world frame in m to px. */
    children?: Snippet<[(point: { x: number; y: number }) => [number, number]]>;
  }
  const {
    scenario,
    label,
    cells = [],
    sparse,
    colour = measureColour('failure'),
    domain = [0, 1],
    scale,
    maxHeight = 310,
    children,
  }: Props = $props();

  const hatch = $props.id();
  const MARGIN = { left: 42, right: 6, top: 6, bottom: 20 };
  let available = $state(400);
  let pointed = $state<number>();
  let tabStop = $state(0);
  const elements: { focus(): void }[] = $state([]);

  const { arena, base, dropSite, guidance } = $derived(scenario);
  const perMetre = $derived(
    Math.max(0, Math.min((available - MARGIN.left - MARGIN.right) / arena.length, maxHeight / arena.width)),
  );
  /** Whether some of the floor has no value. It is hatched, so that it cannot be read as zero. */
  const hasGaps = $derived.by(() => {
    const known = cells.filter(({ value }) => value !== null);
    const area = known.reduce((sum, { x, y }) => sum + (x[1] - x[0]) * (y[1] - y[0]), 0);
    return !sparse && scale !== undefined && area < 0.9999 * arena.width * arena.length;
  });
  const [width, height] = $derived([arena.length * perMetre, arena.width * perMetre]);

  function place({ x, y }: { x: number; y: number }): [number, number] {
    return [MARGIN.left + width / 2 + y * perMetre, MARGIN.top + height / 2 - x * perMetre];
  }

  function fillOf(value: number | null): string {
    if (value === null) return 'transparent';
    const shade = Math.min(1, Math.max(0, (value - domain[0]) / (domain[1] - domain[0] || 1)));
    return `color-mix(in srgb, ${colour} ${(100 * shade).toFixed(1)}%, var(--surface))`;
  }

  function move(event: KeyboardEvent, from: number): void {
    const next = event.altKey ? undefined : cellToward(cells, from, event.key);
    if (next === undefined) return;
    event.preventDefault();
    elements[next].focus();
  }
</script>

<figure bind:clientWidth={available}>
  <svg
    role="group"
    aria-label={label}
    width={width + MARGIN.left + MARGIN.right}
    height={height + MARGIN.top + MARGIN.bottom}
  >
    <pattern id={hatch} width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
      <rect width="1" height="5" fill="var(--border-strong)" />
    </pattern>
    {#if hasGaps}<rect x={MARGIN.left} y={MARGIN.top} {width} {height} fill="url(#{hatch})" />{/if}
    {#each cells as cell, i (i)}
      {@const [x, y] = place({ x: cell.x[1], y: cell.y[0] })}
      <a
        bind:this={elements[i]}
        href={cell.href}
        role={cell.href ? undefined : 'img'}
        aria-label={cell.description}
        tabindex={i === Math.min(tabStop, cells.length - 1) ? 0 : -1}
        onpointerenter={() => (pointed = i)}
        onpointerleave={() => (pointed = undefined)}
        onfocus={() => (pointed = tabStop = i)}
        onblur={() => (pointed = undefined)}
        onkeydown={(event) => move(event, i)}
      >
        <rect
          {x}
          {y}
          width={(cell.y[1] - cell.y[0]) * perMetre}
          height={(cell.x[1] - cell.x[0]) * perMetre}
          fill={fillOf(cell.value)}
          shape-rendering="crispEdges"
          stroke={pointed === i ? 'var(--text)' : sparse ? colour : 'none'}
        />
      </a>
    {/each}
    <rect class="floor" x={MARGIN.left} y={MARGIN.top} {width} {height} />
    <clipPath id="{hatch}-floor"><rect x={MARGIN.left} y={MARGIN.top} {width} {height} /></clipPath>
    <g clip-path="url(#{hatch}-floor)">
      <SiteShapes site={scenario.site} plan={{ perMetre, toPixels: place }} />
    </g>
    <g class="marks" aria-hidden="true">
      <polyline points={guidance.waypoints.map(place).join(' ')} />
      {#if hasTargets(scenario) && !dropSite.random}
        {@const [x, y] = place(dropSite)}
        <circle cx={x} cy={y} r={dropSite.radius * perMetre} />
        <text class="name" x={x + dropSite.radius * perMetre + 4} y={y + 4}>Drop zone</text>
      {/if}
      {#if !base.random}
        {@const [x, y] = place(base)}
        <rect x={x - 4} y={y - 4} width="8" height="8" />
        <text class="name" x={x + 8} y={y + 3}>Base</text>
      {/if}
      {#each [-1, 0, 1] as side (side)}
        {@const [x, y] = place({ x: (side * arena.width) / 2, y: (side * arena.length) / 2 })}
        <text {x} y={MARGIN.top + height + 15} text-anchor={['start', 'middle', 'end'][side + 1]}>
          {side ? +((side * arena.length) / 2).toFixed(2) : 'y (m)'}
        </text>
        <text x={MARGIN.left - 5} y={y + 4 + 4 * side} text-anchor="end">
          {side ? +((side * arena.width) / 2).toFixed(2) : 'x (m)'}
        </text>
      {/each}
      {@render children?.(place)}
    </g>
  </svg>
  {#if scale}
    <figcaption class="muted small">
      {#if pointed !== undefined && cells[pointed]}
        {cells[pointed].description}
      {:else}
        {scale.label}: {scale.format(domain[0])}
        <i style:background="linear-gradient(to right, transparent, {colour})"></i>
        {scale.format(domain[1])}
        {#if hasGaps}<i class="blank"></i> no data{/if}
      {/if}
    </figcaption>
  {/if}
</figure>

<style>
  figure {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    justify-items: center;
    contain: inline-size;
  }
  figcaption {
    min-height: 18px;
    text-align: center;
  }
  i {
    display: inline-block;
    width: 90px;
    height: 9px;
    margin-inline: 3px;
    border: 1px solid var(--border-strong);
  }
  .blank {
    width: 14px;
    margin-left: 12px;
    background: repeating-linear-gradient(135deg, var(--border-strong) 0 1px, transparent 1px 4px);
  }
  .floor {
    fill: none;
    stroke: var(--border-strong);
  }
  .marks {
    pointer-events: none;
  }
  polyline {
    fill: none;
    stroke: var(--muted);
    stroke-dasharray: 2 4;
    stroke-opacity: 0.6;
  }
  circle,
  .marks rect {
    fill: none;
    stroke: var(--text);
    stroke-width: 1.4;
  }
  text {
    fill: var(--muted);
    font-size: 11px;
  }
  .name {
    fill: var(--text);
    stroke: var(--surface);
    stroke-linejoin: round;
    stroke-width: 3;
    paint-order: stroke;
  }
</style>
