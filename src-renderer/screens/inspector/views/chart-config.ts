import type { Trace } from '@core/mission/trace';
import { signalOf } from '@core/replay/samples';
import { type ChartPoint, thin } from '@core/replay/thinning';
import type { ChartConfiguration, ChartDataset, Scale } from 'chart.js';
import type { ChartPlan, Line } from './chart-plans';

/** px either side of the plot. They are fixed, so that one cursor lines up through every chart. */
export const AXIS_WIDTHS = { left: 42, right: 38 };

export function chartConfig(
  { lines, beside }: ChartPlan,
  trace: Trace,
  [from, to]: readonly [number, number],
  columns: number,
): ChartConfiguration<'line', ChartPoint[]> {
  const dataset = (
    { label, source, colour, dashed }: Line,
    yAxisID: string,
  ): ChartDataset<'line', ChartPoint[]> => ({
    label,
    yAxisID,
    data:
      typeof source === 'number'
        ? [from, to].map((x) => ({ x, y: source }))
        : thin(signalOf(trace, source), from, to, columns),
    borderColor: colour,
    borderDash: dashed ? [4, 3] : [],
  });
  const axis = (position: 'left' | 'right') =>
    ({
      type: 'linear',
      position,
      bounds: 'data',
      grace: '6%',
      border: { display: false },
      grid: { drawTicks: false, display: position === 'left' },
      ticks: {
        maxTicksLimit: 5,
        autoSkipPadding: 0,
        includeBounds: false,
        padding: 5,
        font: { size: 10, lineHeight: 1 },
      },
      afterFit: (scale: Scale): void =>
        void Object.assign(scale, { width: AXIS_WIDTHS[position], paddingTop: 0, paddingBottom: 0 }),
    }) as const;

  return {
    type: 'line',
    data: {
      datasets: [...lines.map((each) => dataset(each, 'y')), ...(beside ? [dataset(beside, 'beside')] : [])],
    },
    options: {
      parsing: false,
      events: [],
      layout: { autoPadding: false, padding: { top: 5, bottom: 5, right: beside ? 0 : AXIS_WIDTHS.right } },
      elements: { point: { radius: 0 }, line: { borderWidth: 1.3, borderJoinStyle: 'round' } },
      plugins: { legend: { display: false }, tooltip: { enabled: false } },
      scales: {
        x: { type: 'linear', display: false, min: from, max: to },
        y: axis('left'),
        ...(beside && {
          beside: { ...axis('right'), ticks: { ...axis('right').ticks, color: beside.colour } },
        }),
      },
    },
  };
}
