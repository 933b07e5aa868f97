<!-- @component Sets of points, of which some may be joined by steps. -->
<script lang="ts" module>
  export interface Series {
    label: string;
    colour: string;
    radius: number;
    stepped?: boolean;
    points: { x: number; y: number; note?: string }[];
  }
</script>

<script lang="ts">
  import type { ChartConfiguration } from 'chart.js';
  import Chart from '../../components/Chart.svelte';

  /** The first series is drawn on top. */
  const { series, xTitle, yTitle }: { series: Series[]; xTitle: string; yTitle: string } = $props();
  const shown = $derived(series.filter(({ points }) => points.length > 0));

  const config: ChartConfiguration<'scatter'> = $derived({
    type: 'scatter',
    data: {
      datasets: shown.map(({ label, colour, radius, stepped, points }) => ({
        label,
        data: points.map(({ x, y }) => ({ x, y })),
        backgroundColor: colour,
        borderColor: colour,
        pointRadius: radius,
        pointBorderWidth: 0,
        showLine: stepped,
        stepped: 'before',
        borderWidth: 1.5,
      })),
    },
    options: {
      scales: {
        x: { title: { display: true, text: xTitle } },
        y: { title: { display: true, text: yTitle } },
      },
      plugins: {
        tooltip: {
          callbacks: {
            afterLabel: ({ datasetIndex, dataIndex }) => shown[datasetIndex].points[dataIndex].note,
          },
        },
      },
    },
  });
</script>

<Chart {config} height={250} zoom label="{yTitle} against {xTitle}" />
