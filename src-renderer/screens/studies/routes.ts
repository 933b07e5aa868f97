import ChartLine from '@lucide/svelte/icons/chart-line';
import type { ScreenRoutes } from '../../frame/route-types';

export default {
  routes: [
    { path: '/studies', title: 'Studies', load: () => import('./Studies.svelte') },
    { path: '/searches/:id', title: 'Search', load: () => import('../searches/SearchScreen.svelte') },
  ],
  sidebar: { label: 'Studies', path: '/studies', icon: ChartLine, order: 50, covers: ['sweeps', 'searches'] },
} satisfies ScreenRoutes;
