import type { ScreenRoutes } from '../../frame/route-types';

export default {
  routes: [
    { path: '/sweeps', title: 'Studies', load: () => import('../studies/Studies.svelte') },
    { path: '/sweeps/:id', title: 'Sweep', load: () => import('./SweepScreen.svelte') },
  ],
} satisfies ScreenRoutes;
