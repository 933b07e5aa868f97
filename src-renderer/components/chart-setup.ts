import type { Ink } from '@core/drawing/colours';
import { Chart, registerables } from 'chart.js';
import {
  BarWithErrorBar,
  BarWithErrorBarsController,
  LineWithErrorBarsController,
  PointWithErrorBar,
  ScatterWithErrorBarsController,
} from 'chartjs-chart-error-bars';
import zoomPlugin from 'chartjs-plugin-zoom';

Chart.register(
  ...registerables,
  zoomPlugin,
  BarWithErrorBar,
  BarWithErrorBarsController,
  LineWithErrorBarsController,
  PointWithErrorBar,
  ScatterWithErrorBarsController,
);

Object.assign(Chart.defaults, { animation: false, maintainAspectRatio: false, locale: 'en-GB' });
Object.assign(Chart.defaults.font, { family: "'Inter Variable', system-ui, sans-serif", size: 11 });
Object.assign(Chart.defaults.plugins.legend, { align: 'end' });
Object.assign(Chart.defaults.plugins.legend.labels, { boxWidth: 9, boxHeight: 9 });

/** Charts made after this call take the theme's colours. */
export function applyInk(ink: Ink): void {
  Chart.defaults.color = ink.muted;
  Chart.defaults.borderColor = ink.grid;
  const errorBars = { errorBarColor: ink.muted, errorBarWhiskerColor: ink.muted };
  Chart.defaults.set('elements.barWithErrorBar', errorBars);
  Chart.defaults.set('elements.pointWithErrorBar', { ...errorBars, errorBarWhiskerSize: 7 });
  Object.assign(Chart.defaults.plugins.tooltip, {
    backgroundColor: ink.text,
    titleColor: ink.background,
    bodyColor: ink.background,
    footerColor: ink.background,
    boxPadding: 4,
  });
}

export { Chart };
