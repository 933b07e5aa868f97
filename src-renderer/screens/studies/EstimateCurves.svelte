<!-- @component Estimates with their intervals against a field's values. A point with an `href` opens on a click. -->
<script lang="ts" module>
  import type { Plotted } from './plotted';

  export interface Curve {
    label: string;
    colour: string;
    points: { x: number; estimate: Plotted; note: string; href?: string; ringed?: boolean }[];
  }
</script>

<script lang="ts">
  import { withOpacity } from '@core/drawing/colours';
  import type { ActiveElement, ChartConfiguration, ChartDataset } from 'chart.js';
  import Chart from '../../components/Chart.svelte';
  import { navigate } from '../../frame/router.svelte';
  import { tickText, wantsLogAxis } from './plotted';

  interface Props {
    curves: Curve[];
    xTitle: string;
    yTitle: string;
    /** The estimates are chances. */
    percent: boolean;
    height?: number;
  }
  const { curves, xTitle, yTitle, percent, height = 240 }: Props = $props();

  /** Past this many points, markers and whiskers run into each other, and the band alone shows the intervals. */
  const MOST_MARKERS = 60;

  const sorted = $derived(
    curves.map((curve) => ({ ...curve, points: [...curve.points].sort((a, b) => a.x - b.x) })),
  );
  const all = $derived(sorted.flatMap(({ points }) => points));

  /** Three datasets to a curve: the estimates, then the band's two edges. */
  function datasetsOf({ label, colour, points }: Curve): ChartDataset<'line'>[] {
    const edge = (side: 0 | 1): ChartDataset<'line'> => ({
      data: points.map(({ x, estimate }) => ({ x, y: estimate.interval?.[side] ?? NaN })),
      borderWidth: 0,
      pointStyle: 'line',
      pointRadius: points.length > MOST_MARKERS ? 0 : 4,
      pointBorderWidth: 1,
      pointBorderColor: colour,
      pointHitRadius: 0,
    });
    return [
      {
        label,
        data: points.map(({ x, estimate }) => ({ x, y: estimate.value })),
        borderColor: colour,
        backgroundColor: colour,
        borderWidth: 2,
        pointRadius: points.map(({ ringed }) => (ringed ? 8 : points.length > MOST_MARKERS ? 0 : 3.5)),
        pointBackgroundColor: points.map(({ ringed }) => (ringed ? 'transparent' : colour)),
        pointHoverRadius: 6,
      },
      edge(0),
      { ...edge(1), fill: '-1', backgroundColor: withOpacity(colour, curves.length > 1 ? 0.1 : 0.16) },
    ];
  }

  function pointAt({
    datasetIndex,
    index,
  }: Pick<ActiveElement, 'datasetIndex' | 'index'>): Curve['points'][number] {
    return sorted[Math.floor(datasetIndex / 3)].points[index];
  }

  function logTick(value: number, asPercent: boolean): string | null {
    return /^[13]e/.test(Number(value.toPrecision(6)).toExponential()) ? tickText(value, asPercent) : null;
  }

  const logX = $derived(wantsLogAxis([...new Set(all.map(({ x }) => x))]));
  const logY = $derived(
    percent &&
      all.every(({ estimate }) => estimate.value > 0) &&
      wantsLogAxis(all.map(({ estimate }) => estimate.interval?.[1] ?? 0)),
  );

  const config: ChartConfiguration<'line'> = $derived({
    type: 'line',
    data: { datasets: sorted.flatMap(datasetsOf) },
    options: {
      interaction: { mode: 'nearest', intersect: false },
      layout: { padding: { top: 10, right: 10 } },
      onClick(_, [nearest]) {
        const href = nearest && pointAt(nearest).href;
        if (href) navigate(href);
      },
      onHover(_, [nearest], { canvas }) {
        canvas.style.cursor = nearest && pointAt(nearest).href ? 'pointer' : '';
      },
      plugins: {
        legend: {
          display: curves.length > 1,
          onClick: () => {},
          labels: { filter: ({ datasetIndex = 0 }) => datasetIndex % 3 === 0 },
        },
        tooltip: {
          displayColors: false,
          filter: (_, place) => place === 0,
          callbacks: {
            title: (items) =>
              items.map(
                ({ datasetIndex, dataIndex: index }) => pointAt({ datasetIndex, index }).estimate.text.text,
              ),
            label: ({ datasetIndex, dataIndex: index }) => pointAt({ datasetIndex, index }).note,
          },
        },
      },
      scales: {
        x: {
          type: logX ? 'logarithmic' : 'linear',
          bounds: logX ? 'data' : 'ticks',
          title: { display: true, text: xTitle },
          ticks: {
            maxRotation: 0,
            callback: (value) => (logX ? logTick : tickText)(Number(value), false),
          },
        },
        y: {
          type: logY ? 'logarithmic' : 'linear',
          title: { display: true, text: yTitle },
          ticks: {
            maxTicksLimit: logY ? undefined : 8,
            callback: (value) => (logY ? logTick : tickText)(Number(value), percent),
          },
        },
      },
    },
  });
</script>

<Chart {config} {height} label="{yTitle} against {xTitle}, with 95% intervals" />
