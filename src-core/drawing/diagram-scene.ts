import { type Mode, MODES } from '../guidance/modes';
import { type Ink, MODE_COLOURS } from './colours';
import { type Box, type DiagramEdge, DiagramLayout, EDGES } from './diagram-layout';
import { nodeLabel, type NodeName } from './diagram-plan';
import { arrowPaths, LINE_HEIGHT, type Shape, textLines, textWidth, wrapped } from './shapes';

export interface EdgeLook {
  label?: string;
  /** From 0 to 1; sets the thickness. */
  strength?: number;
  /** Faint and dashed, for an arrow that nothing took. */
  unused?: boolean;
  tone?: 'accent' | 'rise' | 'fall';
}

/** What a diagram says. Those of diagram-styles.ts cover the app's needs. */
export interface DiagramStyle {
  edge(edge: DiagramEdge): EdgeLook;
  mode?(mode: Mode): 'active' | 'unused' | undefined;
  /** Short lines for the empty corner, saying how to read the arrows. */
  key?: string[];
  /** Closer together, for a diagram without labels on its arrows. */
  compact?: boolean;
}

export interface Scene {
  width: number;
  height: number;
  edges: { edge: DiagramEdge; shaft: string; labelBox?: Box; shapes: Shape[] }[];
  nodes: { name: NodeName; mode?: Mode; box: Box; shapes: Shape[] }[];
  key: Shape[];
}

const LABEL_SIZE = 13;
const NAME_SIZE = 13.5;
/** What fits between two boxes of a row. */
const LABEL_WIDTH = 64;

function drawEdge(
  layout: DiagramLayout,
  edge: DiagramEdge,
  look: EdgeLook,
  ink: Ink,
): Scene['edges'][number] {
  const width = 1.1 + 1.7 * (look.strength ?? 0);
  const colour = ink[look.tone ?? 'line'];
  const opacity = look.unused ? 0.45 : 1;
  const { shaft, head } = arrowPaths(layout.route(edge), width);
  const dashes = look.unused ? '3 4' : 'none';
  const shapes: Shape[] = [
    {
      tag: 'path',
      attributes: {
        d: shaft,
        fill: 'none',
        stroke: colour,
        'stroke-width': width,
        'stroke-dasharray': dashes,
        opacity,
      },
    },
    { tag: 'path', attributes: { d: head, fill: colour, opacity } },
  ];
  if (!look.label) return { edge, shaft, shapes };

  const { side, detour } = layout.planOf(edge);
  const lines = wrapped(look.label, LABEL_SIZE, detour ? Infinity : LABEL_WIDTH);
  const widest = Math.max(...lines.map((line) => textWidth(line, LABEL_SIZE)));
  const labelBox = layout.labelBox(edge, widest, lines.length * LABEL_SIZE * LINE_HEIGHT);
  const [share, anchor] = side === 'right' ? [0, 'start'] : side === 'left' ? [1, 'end'] : [0.5, 'middle'];
  const label = textLines(
    lines,
    [labelBox.x + share * widest, labelBox.y + labelBox.height / 2],
    LABEL_SIZE,
    {
      'text-anchor': anchor,
      fill: ink[look.tone ?? (look.unused ? 'muted' : 'text')],
      'font-weight': look.tone ? 600 : 400,
    },
  );
  return { edge, shaft, labelBox, shapes: [...shapes, ...label] };
}

function drawNode(name: NodeName, box: Box, style: DiagramStyle, ink: Ink): Scene['nodes'][number] {
  const mode = MODES.find((candidate) => candidate === name);
  const state = mode ? style.mode?.(mode) : 'unused';
  const colour = mode ? MODE_COLOURS[mode] : ink.line;
  const label = nodeLabel(name);
  const outline: Shape = {
    tag: 'rect',
    attributes: {
      ...box,
      rx: 9,
      fill: colour,
      'fill-opacity': state === 'active' ? 0.5 : state === 'unused' ? 0 : 0.14,
      stroke: state === 'active' ? ink.text : colour,
      'stroke-width': state === 'active' ? 2.5 : 1.3,
      'stroke-dasharray': state === 'unused' ? '4 3' : 'none',
    },
  };
  const numbered = mode !== undefined && !style.compact;
  const indent = numbered ? 12 : 0;
  const middle = box.y + box.height / 2;
  const lines = wrapped(label, NAME_SIZE, box.width - indent - 16);
  const shapes = [
    outline,
    ...textLines(numbered ? [String(MODES.indexOf(mode) + 1)] : [], [box.x + 12, middle], 10, {
      'text-anchor': 'middle',
      fill: ink.muted,
    }),
    ...textLines(lines, [box.x + (box.width + indent) / 2, middle], NAME_SIZE, {
      'text-anchor': 'middle',
      'font-weight': mode ? 550 : 400,
      fill: state === 'unused' ? ink.muted : ink.text,
    }),
  ];
  return { name, mode, box, shapes };
}

/** The state machine as shapes. */
export function diagramScene(style: DiagramStyle, ink: Ink): Scene {
  const layout = new DiagramLayout(style.compact ? 'compact' : 'full');
  return {
    width: layout.width,
    height: layout.height,
    edges: EDGES.map((edge) => drawEdge(layout, edge, style.edge(edge), ink)),
    nodes: [...layout.boxes].map(([name, box]) => drawNode(name, box, style, ink)),
    key: (style.key ?? []).flatMap((line, i) =>
      textLines([line], [8, 24 + 18 * i], LABEL_SIZE, { fill: ink.muted }),
    ),
  };
}
