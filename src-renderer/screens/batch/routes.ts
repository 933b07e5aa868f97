import type { Route, ScreenRoutes } from '../../frame/route-types';

const screen: Omit<Route, 'path'> = {
  title: 'Batch',
  subject: ({ id }) => `batch ${id}`,
  load: () => import('./BatchScreen.svelte'),
};

export default {
  routes: [
    { path: '/batches/:id/:tab?', ...screen },
    { path: '/batches/:id/:tab/:cause', ...screen },
  ],
} satisfies ScreenRoutes;
