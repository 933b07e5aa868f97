import Rocket from '@lucide/svelte/icons/rocket';
import type { ScreenRoutes } from '../../frame/route-types';

export default {
  routes: [{ path: '/launch', title: 'New batch', load: () => import('./Launcher.svelte') }],
  sidebar: { label: 'New batch', path: '/launch', icon: Rocket, order: 20 },
} satisfies ScreenRoutes;
