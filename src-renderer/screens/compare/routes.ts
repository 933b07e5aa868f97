import GitCompareArrows from '@lucide/svelte/icons/git-compare-arrows';
import type { ScreenRoutes } from '../../frame/route-types';

export default {
  routes: [{ path: '/compare', title: 'Compare', load: () => import('./Compare.svelte') }],
  sidebar: { label: 'Compare', path: '/compare', icon: GitCompareArrows, order: 40 },
} satisfies ScreenRoutes;
