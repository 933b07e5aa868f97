import House from '@lucide/svelte/icons/house';
import type { ScreenRoutes } from '../../frame/route-types';

export default {
  routes: [{ path: '/', title: 'Home', load: () => import('./Home.svelte') }],
  sidebar: { label: 'Home', path: '/', icon: House, order: 0 },
} satisfies ScreenRoutes;
