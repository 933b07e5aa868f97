import type { BatchTab } from './tab-types';

export default [
  { path: '', label: 'Overview', order: 0, load: () => import('./overview/OverviewTab.svelte') },
  { path: 'diagram', label: 'State machine', order: 5, load: () => import('./diagram/DiagramTab.svelte') },
  { path: 'causes', label: 'Causes', order: 10, load: () => import('./causes/CausesTab.svelte') },
  { path: 'runs', label: 'Runs', order: 20, load: () => import('./runs/RunsTab.svelte') },
] satisfies BatchTab[];
