<!-- @component Shares of a batch's runs, in bins of equal width. -->
<script lang="ts">
  import type { Histogram } from '@core/analysis/requirements/detail';
  import { countOf, measured } from '@core/wording';
  import type { ChartConfiguration } from 'chart.js';
  import Chart from '../../components/Chart.svelte';

  interface Props {
    histogram: Histogram;
    quantity: string;
    unit: string;
    /** By a bin's middle. */
    colourAt(middle: number): string;
  }
  const { histogram, quantity, unit, colourAt }: Props = $props();
  const { start, width, bins } = $derived(histogram);
  const edge = (place: number): number => Number((start + place * width).toPrecision(10));

  const config: ChartConfiguration<'bar', { x: number; y: number }[]> = $derived({
    type: 'bar',
    data: {
      datasets: [
        {
          data: bins.map(({ share }, place) => ({ x: edge(place + 0.5), y: 100 * share })),
          backgroundColor: bins.map((_, place) => colourAt(edge(place + 0.5))),
          categoryPercentage: 1,
          barPercentage: 0.88,
          maxBarThickness: 40,
        },
      ],
    },
    options: {
      scales: {
        x: {
          type: 'linear',
          offset: false,
          grid: { offset: false },
          min: start,
          max: edge(bins.length),
          title: { display: true, text: unit ? `${quantity} (${unit})` : quantity },
        },
        y: { beginAtZero: true, title: { display: true, text: 'Share of runs (%)' } },
      },
      interaction: { mode: 'index', intersect: false },
      plugins: {
        legend: { display: false },
        tooltip: {
          callbacks: {
            title: ([{ dataIndex }]) =>
              `${measured(edge(dataIndex))} to ${measured(edge(dataIndex + 1), unit)}`,
            label: ({ dataIndex }) => countOf(bins[dataIndex].count, 'run'),
          },
        },
      },
    },
  });
</script>

<Chart {config} height={190} label="Histogram: {quantity}" />
