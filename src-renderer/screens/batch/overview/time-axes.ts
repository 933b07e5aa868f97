import type { TimeBin } from '@core/analysis/time-histogram';
import type { ChartOptions } from 'chart.js';

export const binLabel = ({ start, end }: TimeBin): string => `${start} to ${end} s`;

/** The axes of a mission-time histogram whose points are [s, %]. */
export function timeAxes(bins: TimeBin[], stacked: boolean): ChartOptions<'bar' | 'line'>['scales'] {
  return {
    x: {
      type: 'linear',
      stacked,
      offset: false,
      min: bins[0]?.start,
      max: bins.at(-1)?.end,
      grid: { display: false, offset: false },
      ticks: { maxRotation: 0, maxTicksLimit: 10, includeBounds: false },
      title: { display: true, text: 'Mission time (s)' },
    },
    y: {
      stacked,
      beginAtZero: true,
      ticks: { maxTicksLimit: 6 },
      title: { display: true, text: 'Share of runs (%)' },
    },
  };
}
