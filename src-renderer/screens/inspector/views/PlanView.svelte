<!-- @component The flight from above: its path, the sites, and the floor that Search is looking at. -->
<script lang="ts">
  import { modeColour } from '@core/drawing/colours';
  import type { Point } from '@core/numeric/geometry';
  import { targetColour } from '@core/physics/target-shapes';
  import { footprint } from '@core/planning/coverage';
  import { behaviourAt, modeAt, sampleAt } from '@core/replay/samples';
  import { isOutside } from '@core/scenario/site';
  import PlanFrame from '../../../components/plan/PlanFrame.svelte';
  import SiteMark from '../../../components/plan/SiteMark.svelte';
  import SiteShapes from '../../../components/plan/SiteShapes.svelte';
  import type { Replay } from '../replay';
  import FlightPath from './FlightPath.svelte';
  import Panel from './Panel.svelte';

  interface Props {
    replay: Replay;
    time: number;
    /** A place to ring. */
    mark?: (Point & { title: string }) | null;
    /** A real flight's path, and where it is now. */
    recorded?: { path: Point[]; now: Point };
  }
  const { replay, time, mark, recorded }: Props = $props();
  const { scenario, trace } = $derived(replay);
  const { placement } = $derived(trace.result);
  const sample = $derived(sampleAt(trace, time));
  const mode = $derived(modeAt(trace, sample));
  const vehicle = $derived({ x: trace.channels.x[sample], y: trace.channels.y[sample] });
  const yaw = $derived(trace.channels.yaw[sample]);
  /** The view widens as the vehicle leaves the arena, and not before. */
  const outside = $derived(
    replay.path
      .map((at) => ({ at, x: trace.channels.x[at], y: trace.channels.y[at] }))
      .filter((point) => isOutside(scenario, point)),
  );
  const reached = $derived(outside.filter(({ at }) => at <= sample).length);
  const points = $derived([...outside.slice(0, reached), ...(recorded?.path ?? [])]);
</script>

<Panel title="Plan">
  {#snippet aside()}<span class="truncate">
      x {vehicle.x.toFixed(2)} m, y {vehicle.y.toFixed(2)} m
    </span>{/snippet}
  <PlanFrame
    arena={scenario.arena}
    role="img"
    label="The flight path from above"
    headroom={7}
    {points}
    zoomable
    followed={vehicle}
  >
    {#snippet children(plan, clip)}
      {@const place = (point: Point): string => `translate(${plan.toPixels(point)})`}
      <g clip-path={clip}>
        <SiteShapes site={scenario.site} {plan} />
        {#if !trace.machine.fetches && trace.machine.fliesWaypoints}<polyline
            points={scenario.guidance.waypoints.map(plan.toPixels).join(' ')}
          />{/if}
        {#if trace.machine.fetches}<circle
            class="zone"
            transform={place(placement.dropSite)}
            r={scenario.dropSite.radius * plan.perMetre}
          />{/if}
        <FlightPath {replay} {plan} {sample} />
        {#if behaviourAt(trace, sample) === 'search'}
          {@const seen = footprint(scenario, yaw, trace.channels.height[sample])}
          <polygon
            points={seen.map(({ x, y }) => plan.toPixels({ x: vehicle.x + x, y: vehicle.y + y })).join(' ')}
          />
        {/if}
        <g transform={place(placement.base)}><SiteMark kind="base" /></g>
        {#if trace.machine.fetches}<g transform={place(placement.dropSite)}>
            <SiteMark kind="drop-site" />
          </g>{/if}
        {#each trace.targets as { x, y }, index (index)}
          <circle
            class="start"
            transform={place(placement.targets[index])}
            r="4"
            stroke={targetColour(index)}
          />
          <g transform={place({ x: x[sample], y: y[sample] })}><SiteMark kind="target" {index} /></g>
        {/each}
        {#if recorded}
          <polyline class="recorded" points={recorded.path.map(plan.toPixels).join(' ')} />
          {#if Number.isFinite(recorded.now.x + recorded.now.y)}<circle
              class="recorded"
              transform={place(recorded.now)}
              r="4"
            />{/if}
        {/if}
        {#if mark}<circle class="ring" transform={place(mark)} r="13">
            <title>{mark.title}</title>
          </circle>{/if}
        <path
          transform="{place(vehicle)} rotate({yaw})"
          d="M0 -11 L7.5 8 L0 4 L-7.5 8 Z"
          fill={modeColour(mode)}
        />
      </g>
    {/snippet}
  </PlanFrame>
</Panel>

<style>
  .zone {
    fill: var(--good);
    fill-opacity: 0.18;
    stroke: var(--good);
  }
  .start {
    fill: none;
    stroke-width: 1.5;
  }
  .ring {
    fill: none;
    stroke: var(--text);
    stroke-dasharray: 2 2.5;
    stroke-width: 1.8;
  }
  polyline {
    fill: none;
    stroke: var(--muted);
    stroke-dasharray: 2 4;
  }
  .recorded {
    stroke: var(--text);
    stroke-dasharray: none;
    stroke-width: 1.4;
  }
  circle.recorded {
    fill: var(--surface);
  }
  polygon {
    fill: var(--accent);
    fill-opacity: 0.14;
    stroke: var(--accent);
  }
  path {
    stroke: var(--text);
    stroke-linejoin: round;
    stroke-width: 1.3;
  }
</style>
