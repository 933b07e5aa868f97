import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
import type { ScreenRoutes } from '../../frame/route-types';

export default {
  routes: [
    { path: '/scenarios', title: 'Scenarios', load: () => import('./Library.svelte') },
    { path: '/scenarios/:id', title: 'Scenario editor', load: () => import('./EditorScreen.svelte') },
  ],
  sidebar: { label: 'Scenarios', path: '/scenarios', icon: SlidersHorizontal, order: 10 },
} satisfies ScreenRoutes;
