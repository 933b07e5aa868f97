import { type ChartPoint, thin } from '@core/replay/thinning';
import type { ChartConfiguration, ChartDataset, Scale, ScaleOptions } from 'chart.js';
import { roundTicks } from '../../../components/plan/ticks';
import type { ChartPlan, Line } from './chart-plans';

type Dataset = ChartDataset<'line', ChartPoint[]>;

/** px either side of the plot. They are fixed, so that one cursor lines up through every chart. */
export const AXIS_WIDTHS = { left: 42, right: 34 };
/** px; the closest that two ticks may stand. */
const TICK_SPACING = 12.5;

/** `least` is the smallest span that the axis shows, so that rounding noise is not magnified into a signal. */
function valueAxis(
  position: 'left' | 'right',
  datasets: Dataset[],
  least: number,
  color?: string,
): ScaleOptions<'linear'> {
  const values = datasets.flatMap(({ data }) => data.map(({ y }) => y));
  const [low, high] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 0];
  const margin = (1.1 * Math.max(least, high - low) - (high - low)) / 2;
  return {
    position,
    min: low - margin,
    max: high + margin,
    border: { display: false },
    grid: { drawTicks: false, display: position === 'left' },
    ticks: { autoSkip: false, padding: 5, font: { size: 10 }, callback: String, ...(color && { color }) },
    afterBuildTicks(scale: Scale): void {
      const most = Math.min(scale.chart.height / TICK_SPACING, 4 + scale.chart.height / 50);
      scale.ticks = roundTicks(scale.min, scale.max, most).map((value) => ({ value }));
    },
    afterFit(scale: Scale): void {
      Object.assign(scale, { width: AXIS_WIDTHS[position], paddingTop: 0, paddingBottom: 0 });
    },
  };
}

/** Draws the first plan, on scales that hold the others too, so that charts side by side can be compared by eye. */
export function chartConfig(
  [{ lines, beside, digits }, ...others]: ChartPlan[],
  [from, to]: readonly [number, number],
  columns: number,
): ChartConfiguration<'line', ChartPoint[]> {
  const dataset = ({ label, source, colour, dashed }: Line, yAxisID: string): Dataset => ({
    label,
    yAxisID,
    data:
      typeof source === 'number'
        ? [from, to].map((x) => ({ x, y: source }))
        : thin(source, from, to, columns),
    borderColor: colour,
    borderDash: dashed ? [4, 3] : [],
  });
  const left = lines.map((line) => dataset(line, 'y'));
  const right = beside ? [dataset(beside, 'beside')] : [];
  const ofOthers = (pick: (other: ChartPlan) => Line[] | Line | undefined): Dataset[] =>
    others.flatMap((other) => pick(other) ?? []).map((line) => dataset(line, ''));
  const least = Math.min(1, 5 * 10 ** -digits);

  return {
    type: 'line',
    data: { datasets: [...left, ...right] },
    options: {
      parsing: false,
      events: [],
      layout: { autoPadding: false, padding: { top: 6, bottom: 4, right: beside ? 0 : AXIS_WIDTHS.right } },
      elements: { point: { radius: 0 }, line: { borderWidth: 1.3, borderJoinStyle: 'round' } },
      plugins: { legend: { display: false }, tooltip: { enabled: false } },
      scales: {
        x: { type: 'linear', display: false, min: from, max: to },
        y: valueAxis('left', [...left, ...ofOthers((other) => other.lines)], least),
        ...(beside && {
          beside: {
            type: 'linear',
            ...valueAxis('right', [...right, ...ofOthers((other) => other.beside)], least, beside.colour),
          },
        }),
      },
    },
  };
}
