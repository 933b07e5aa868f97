import type { Batch } from '@main/service/api';
import type { Component } from 'svelte';

export interface BatchTabProps {
  /** A new object whenever the batch changes, which is about once a second while it flies. */
  batch: Batch;
  query: URLSearchParams;
}

/** Each `screens/<name>/batch-tabs.ts` default-exports a list of these. */
export interface BatchTab {
  /** What follows `#/batches/:id/`. */
  path: string;
  label: string;
  order: number;
  shows?(batch: Batch): boolean;
  load(): Promise<{ default: Component<BatchTabProps> | Component<Pick<BatchTabProps, 'batch'>> }>;
}
