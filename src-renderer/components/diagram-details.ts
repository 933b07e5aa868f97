import { nodeLabel, type NodeName } from '@core/drawing/diagram-plan';

/** What a part of the diagram says on hover or focus, and where a click on it leads. */
export interface Detail {
  /** The first is a heading. */
  lines: string[];
  href?: string;
}

export function routeLabel({ from, to }: { from: NodeName; to: NodeName }): string {
  return `${nodeLabel(from)} → ${nodeLabel(to)}`;
}
