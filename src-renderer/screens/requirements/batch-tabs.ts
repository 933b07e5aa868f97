import type { BatchTab } from '../batch/tab-types';

export default [
  { path: 'requirements', label: 'Requirements', order: 2, load: () => import('./RequirementsTab.svelte') },
] satisfies BatchTab[];
