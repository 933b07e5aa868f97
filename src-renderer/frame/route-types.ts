import type { Component } from 'svelte';

export type Icon = Component<{ size?: number }>;

/** What every screen is given. A screen is mounted afresh when its path changes, but not when `query` does. */
export interface ScreenProps {
  params: Record<string, string>;
  query: URLSearchParams;
}

export interface Route {
  /** Such as `/batches/:id`. A last part that ends in `?` is optional. */
  path: string;
  /** For the window's title and the toolbar. */
  title: string;
  /** What the screen is about. Routes with one subject share a mounted screen, which reads the rest from the router. */
  subject?(params: Record<string, string>): string;
  load(): Promise<{ default: Component<ScreenProps> | Component<Record<string, never>> }>;
}

export interface SidebarEntry {
  label: string;
  path: string;
  icon: Icon;
  order: number;
  /** Other first parts of a path that belong under it. */
  covers?: string[];
}

/** The default export of each `screens/<name>/routes.ts`. */
export interface ScreenRoutes {
  routes: Route[];
  sidebar?: SidebarEntry;
}
