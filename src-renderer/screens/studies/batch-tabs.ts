import type { BatchTab } from '../batch/tab-types';

export default [
  { path: 'what-if', label: 'What if', order: 30, load: () => import('./what-if/WhatIfTab.svelte') },
  {
    path: 'influence',
    label: 'Influence',
    order: 40,
    shows: ({ scenario }) => Object.keys(scenario.dispersions).length > 0,
    load: () => import('./InfluenceTab.svelte'),
  },
  {
    path: 'rare-events',
    label: 'Rare events',
    order: 50,
    shows: ({ weighted }) => weighted,
    load: () => import('./RareEventsTab.svelte'),
  },
] satisfies BatchTab[];
