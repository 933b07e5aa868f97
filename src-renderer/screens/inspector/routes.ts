import type { ScreenRoutes } from '../../frame/route-types';

const WARM_UP_MILLISECONDS = 600;

// Once the first screen is up. If this fails, opening a replay meets the same error and shows it.
setTimeout(() => {
  Promise.all([import('./warm-up'), import('./StoredRunScreen.svelte')])
    .then(([{ warmUp }]) => warmUp())
    .catch(() => undefined);
}, WARM_UP_MILLISECONDS);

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
