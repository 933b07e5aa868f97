import type { ScreenRoutes } from './route-types';

const screens = Object.values(
  import.meta.glob<ScreenRoutes>('../screens/*/routes.ts', { eager: true, import: 'default' }),
);

export const ROUTES = screens.flatMap(({ routes }) => routes);

export const SIDEBAR_ENTRIES = screens
  .flatMap(({ sidebar }) => sidebar ?? [])
  .sort((a, b) => a.order - b.order);
