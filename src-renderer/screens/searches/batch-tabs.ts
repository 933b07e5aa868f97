import type { BatchTab } from '../batch/tab-types';

export default [
  { path: 'advice', label: 'What to try', order: 15, load: () => import('./AdviceTab.svelte') },
] satisfies BatchTab[];
