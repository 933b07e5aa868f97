import Layers from '@lucide/svelte/icons/layers';
import type { ScreenRoutes } from '../../frame/route-types';

export default {
  routes: [{ path: '/batches', title: 'Batches', load: () => import('./BatchList.svelte') }],
  sidebar: { label: 'Batches', path: '/batches', icon: Layers, order: 30 },
} satisfies ScreenRoutes;
