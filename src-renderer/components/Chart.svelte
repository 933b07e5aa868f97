<!-- @component A chart.js chart in the app's theme, with the error-bar types registered. A new `config` updates it in place. -->
<script lang="ts" generics="Type extends ChartType, Data">
  import type { ChartConfiguration, ChartType } from 'chart.js';
  import { untrack } from 'svelte';
  import { theme } from '../theme/theme.svelte';
  import Button from './Button.svelte';
  import { applyInk, Chart } from './chart-setup';

  interface Props {
    /** Plain data, such as a `$derived`; chart.js cannot work on a `$state` proxy. */
    config: ChartConfiguration<Type, Data>;
    /** What the chart shows, for those who cannot see it. */
    label: string;
    /** The least height, in px. In a flex column the chart grows to fill what is left. */
    height?: number;
    /** Drag, or Ctrl and the wheel, zooms along x. Shift and drag pans. */
    zoom?: boolean;
    chart?: Chart;
  }
  let { config, label, height = 220, zoom = false, chart = $bindable() }: Props = $props();
  let canvas: HTMLCanvasElement;
  let drawn = $state.raw<Chart>();
  let zoomed = $state(false);

  const type = $derived(config.type);
  const zoomOptions = {
    limits: { x: { min: 'original', max: 'original' } },
    pan: { enabled: true, mode: 'x', modifierKey: 'shift' },
    zoom: {
      mode: 'x',
      drag: { enabled: true, threshold: 6 },
      wheel: { enabled: true, modifierKey: 'ctrl' },
      onZoomComplete: () => (zoomed = drawn?.isZoomedOrPanned() ?? false),
    },
  } as const;

  function completed(): ChartConfiguration {
    const { options, ...rest } = config as ChartConfiguration;
    return {
      ...rest,
      options: { ...options, plugins: { ...(zoom && { zoom: zoomOptions }), ...options?.plugins } },
    };
  }

  $effect(() => {
    void type;
    applyInk(theme.ink);
    const made = new Chart(canvas, untrack(completed));
    chart = drawn = made;
    return () => made.destroy();
  });

  $effect(() => {
    const { data, options = {} } = completed();
    untrack(() => {
      if (!drawn || drawn.data === data) return;
      const range = zoomed && { min: drawn.scales.x.min, max: drawn.scales.x.max };
      Object.assign(drawn, { data, options }).update();
      if (range) drawn.zoomScale('x', range);
    });
  });
</script>

<div class="chart" style:min-height="{height}px">
  <div role="img" aria-label={label}><canvas bind:this={canvas}></canvas></div>
  {#if zoomed}<span><Button small onclick={() => drawn?.resetZoom()}>Reset zoom</Button></span>{/if}
</div>

<style>
  .chart {
    position: relative;
    flex: 1;
    min-width: 0;
  }
  [role='img'] {
    position: absolute;
    inset: 0;
  }
  span {
    position: absolute;
    top: 0;
    left: 56px;
  }
</style>
