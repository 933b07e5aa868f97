import type { ScreenRoutes } from '../../frame/route-types';

export default {
  routes: [
    {
      path: '/batches/:id/runs/:index',
      title: 'Run inspector',
      load: () => import('./StoredRunScreen.svelte'),
    },
    { path: '/mission', title: 'One mission', load: () => import('./MissionScreen.svelte') },
    { path: '/side-by-side/:a/:b/:index', title: 'Side by side', load: () => import('./PairScreen.svelte') },
  ],
} satisfies ScreenRoutes;
