import type { Route, ScreenRoutes } from '../../frame/route-types';

const load: Route['load'] = () => import('./BatchScreen.svelte');

export default {
  routes: [
    { path: '/batches/:id/:tab?', title: 'Batch', load },
    { path: '/batches/:id/:tab/:cause', title: 'Batch', load },
  ],
} satisfies ScreenRoutes;
