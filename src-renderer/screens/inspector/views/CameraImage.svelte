<!-- @component What the onboard camera sees: the floor, the targets and their centroids, the radius and the mask. -->
<script lang="ts">
  import { cameraView } from '@core/mission/camera-view';
  import type { ImagePoint } from '@core/physics/camera';
  import { sampleAt } from '@core/replay/samples';
  import { roundTicks } from '../../../components/plan/ticks';
  import type { Replay } from '../replay';
  import Panel from './Panel.svelte';

  const { replay, time }: { replay: Replay; time: number } = $props();
  const { scenario, trace } = $derived(replay);
  const sample = $derived(sampleAt(trace, time));
  const view = $derived(cameraView(scenario, trace, sample));
  let width = $state(0);
  let height = $state(0);

  /** Screen px per image px. */
  const scale = $derived(
    Math.max(0, Math.min((width - 16) / view.halfWidth, (height - 8) / view.halfHeight) / 2),
  );
  const onScreen = ({ right, up }: ImagePoint): string =>
    `${(right * scale).toFixed(1)},${(-up * scale).toFixed(1)}`;
  const radius = $derived(view.activeRadius ?? scenario.tracker.detectRadius);
  const inSight = $derived(
    view.targets.filter(({ centroid }) => centroid).map(({ index }) => `target ${index + 1}`),
  );

  /** Lines on the floor around the vehicle, which give the image scale and motion. */
  const floorLines = $derived.by(() => {
    const reach = 3 * scenario.guidance.searchHeight;
    const [xs, ys] = (['x', 'y'] as const).map((axis) => {
      const half = scenario.arena[axis === 'x' ? 'width' : 'length'] / 2;
      const centre = trace.channels[axis][sample];
      const lines = roundTicks(centre - reach, centre + reach, 25).filter((value) => Math.abs(value) < half);
      return [Math.max(-half, centre - reach), ...lines, Math.min(half, centre + reach)];
    });
    const line = (...ends: [number, number][]): string => {
      const images = ends.map(([x, y]) => view.imageOf({ x, y, z: 0 })).filter((image) => image !== null);
      return images.length === 2 ? `M${images.map(onScreen).join(' ')}` : '';
    };
    return [
      ...xs.map((x) => line([x, ys[0]], [x, ys[ys.length - 1]])),
      ...ys.map((y) => line([xs[0], y], [xs[xs.length - 1], y])),
    ].join('');
  });
</script>

<Panel title="Camera">
  {#snippet aside()}
    <span class="truncate">
      {#if !view.looking}Not tracking{:else if view.activeRadius}Radius {+radius.toFixed(1)} px{:else}Whole
        image{/if}
    </span>
  {/snippet}
  <div bind:clientWidth={width} bind:clientHeight={height}>
    <svg
      role="img"
      aria-label="Camera image, with {inSight.join(' and ') || 'no target'} in sight"
      width={2 * view.halfWidth * scale}
      height={2 * view.halfHeight * scale}
    >
      <g transform="translate({view.halfWidth * scale} {view.halfHeight * scale})">
        <path class="floor" d={floorLines} />
        {#if view.mask}
          <circle class="mask" transform="translate({onScreen(view.mask)})" r={view.mask.radius * scale} />
        {/if}
        {#each view.targets as { index, colour, faces } (index)}
          {#each faces as face, i (i)}<polygon
              points={face.map(onScreen).join(' ')}
              fill={colour}
              fill-opacity={trace.channels.carrying[sample] === index ? 0.2 : 1}
            />{/each}
        {/each}
        <circle class="radius" class:active={view.activeRadius} r={radius * scale} />
        <path class="centre" d="M-4 0H4M0 -4V4" />
        {#each view.targets as { index, centroid } (index)}
          {#if centroid}
            <g transform="translate({onScreen(centroid)})">
              <path class="centroid" d="M-10 0h6M4 0h6M0 -10v6M0 4v6" />
              <text x="8" y="-7">{index + 1}{centroid.masked ? ' masked' : ''}</text>
            </g>
          {/if}
        {/each}
      </g>
    </svg>
  </div>
</Panel>

<style>
  div {
    position: relative;
    flex: 1;
  }
  svg {
    position: absolute;
    inset: 0 0 8px;
    margin: auto;
    border-radius: 4px;
    background: var(--sunken);
  }
  .floor {
    stroke: var(--border-strong);
    stroke-opacity: 0.6;
  }
  .mask {
    fill: var(--good);
    fill-opacity: 0.18;
    stroke: var(--good);
  }
  polygon {
    stroke: #0004;
    stroke-linejoin: round;
    stroke-width: 0.5;
  }
  .radius {
    fill: none;
    stroke: var(--muted);
    stroke-dasharray: 3 4;
  }
  .radius.active {
    stroke: var(--accent);
    stroke-dasharray: none;
    stroke-width: 1.6;
  }
  .centre {
    stroke: var(--muted);
  }
  .centroid {
    stroke: var(--text);
    stroke-width: 1.4;
  }
  text {
    fill: var(--text);
    stroke: var(--sunken);
    stroke-width: 3;
    paint-order: stroke;
    font-size: 11px;
    font-weight: 600;
  }
</style>
