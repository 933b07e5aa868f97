import ChartLine from '@lucide/svelte/icons/chart-line';
import type { ScreenRoutes } from '../../frame/route-types';

export default {
  routes: [
    { path: '/sweeps', title: 'Sweeps', load: () => import('./Sweeps.svelte') },
    { path: '/sweeps/:id', title: 'Sweep', load: () => import('./SweepScreen.svelte') },
  ],
  sidebar: { label: 'Sweeps', path: '/sweeps', icon: ChartLine, order: 50 },
} satisfies ScreenRoutes;
