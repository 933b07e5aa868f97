import { INKS } from '@core/drawing/colours';
import { diagramGraph, drawableLogic } from '@core/drawing/diagram/graph';
import { GridLayout } from '@core/drawing/diagram/grid-layout';
import { knownLayout, layoutOf } from '@core/drawing/diagram/layouts';
import { diagramScene } from '@core/drawing/diagram/scene';
import {
  differenceStyle,
  measuredStyle,
  runStyle,
  shortChange,
  shortProbability,
} from '@core/drawing/diagram/styles';
import { diagramSvg } from '@core/drawing/diagram/svg';
import { wholeLogic } from '@core/logic/inherit';
import { machineOf, modeNames, reasonLabel } from '@core/logic/machine';
import { layOutHere } from '@main/exchange/report/diagram';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyLogic } from '../../support/any-logic';
import { paperWith } from '../../support/flights';
import { RETRIEVE } from '../../support/machines';

const EDGES = diagramGraph(RETRIEVE).edges;
const acted = { count: 1, total: 9, rate: 0.111111, interval: [0.1111, 0.11112] };
const measured = (transitions, labels?, machine = RETRIEVE) =>
  measuredStyle(
    machine,
    { transitions, failsafes: Object.fromEntries(machine.failsafes.map((name) => [name, acted])) },
    labels,
  );

const everyTransition = (value, machine = RETRIEVE) =>
  machine.transitions.map((transition) => ({
    ...transition,
    count: 1,
    probability: value,
    difference: -value,
    interval: [value * 0.9999, value * 1.0001],
  }));

const STYLES = {
  predicates: measured(everyTransition(0.5), 'predicates'),
  probabilities: measured(everyTransition(0.8888)),
  'probabilities next to one': measured(everyTransition(0.999999)),
  'tiny probabilities': measured(everyTransition(8e-12)),
  differences: differenceStyle([RETRIEVE, RETRIEVE], everyTransition(0.8888)),
  'no runs': measured([]),
  'one run': runStyle(RETRIEVE, 'search', new Set([0, 1])),
};

const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** An arrow as a row of small boxes, without the ends at which it touches its modes. */
function dotsOf(route) {
  return route
    .slice(1)
    .flatMap(([x1, y1], i) => {
      const [x0, y0] = route[i];
      const steps = Math.ceil(Math.hypot(x1 - x0, y1 - y0) / 2);
      return Array.from({ length: steps }, (_, k) => ({
        x: x0 + ((x1 - x0) * k) / steps - 1.5,
        y: y0 + ((y1 - y0) * k) / steps - 1.5,
        width: 3,
        height: 3,
      }));
    })
    .slice(2, -2);
}

const svgOf = async (style, options?) => diagramSvg(style, await layoutOf(style, layOutHere), options);

/** What lies on something else, or outside the picture. */
async function clashesIn(style, { withArrows }) {
  const layout = await layoutOf(style, layOutHere);
  const scene = diagramScene(style, layout, INKS.light);
  const things = [
    ...scene.nodes.map(({ name, box }) => ({ name, boxes: [box] })),
    ...scene.edges.map(({ edge, labelBox }) => ({
      name: `label ${edge.key}`,
      boxes: labelBox ? [labelBox] : [],
    })),
    ...(withArrows ? style.graph.edges : []).map((edge) => ({
      name: `arrow ${edge.key}`,
      boxes: dotsOf(layout.route(edge)),
    })),
  ];
  const clashes = things.flatMap((a, i) =>
    things
      .slice(i + 1)
      .filter((b) => a.boxes.some((box) => b.boxes.some((other) => overlap(box, other))))
      .map((b) => `${a.name} / ${b.name}`),
  );
  const clipped = things.filter(({ boxes }) =>
    boxes.some(
      ({ x, y, width, height }) =>
        !(x >= 0 && y >= 0 && x + width <= scene.width && y + height <= scene.height),
    ),
  );
  return [...clashes, ...clipped.map(({ name }) => `${name} / the edge`)];
}

describe('the diagram of another machine', () => {
  const curfew = machineOf(
    paperWith({
      'logic.failsafes.curfew': { when: 'time > 300', to: 'land', except: ['idle'] },
      'logic.failsafes.time-limit': null,
    }),
  );

  it(
    'has no label on another or on a mode, for any machine of up to 40 modes @long',
    { timeout: 120_000 },
    async () => {
      const longName = (i: number) => `${'wide-mode-'.repeat(i % 4)}m${i}`;
      await fc.assert(
        fc.asyncProperty(anyLogic(40, longName), async (document) => {
          const graph = diagramGraph(drawableLogic(wholeLogic(document)));
          const style = {
            graph,
            edge: ({ reason, bundled }) => ({
              label: reasonLabel(reason),
              note: bundled ? '>99.99% of runs' : undefined,
            }),
          };
          expect(await clashesIn(style, { withArrows: false })).toEqual([]);
          expect(graph.crowded).toBe(false);
          expect(
            (await svgOf(style)) + (await svgOf({ graph, size: 'compact', edge: () => ({}) })),
          ).not.toMatch(/NaN|undefined/);
        }),
        { seed: 5, numRuns: 25 },
      );
    },
  );

  it('gives the share of runs in which a failsafe acted', async () => {
    const style = measured(everyTransition(0.5, curfew), 'probabilities', curfew);
    expect(await clashesIn(style, { withArrows: false })).toEqual([]);
    expect(await svgOf(style)).toMatch(/>Curfew<.*\n.*>11\.1\d*% of runs</);
  });

  it('marks what one of two machines adds or removes', () => {
    const { graph, edge } = differenceStyle([RETRIEVE, curfew], []);
    const notes = graph.edges.filter(({ bundled }) => bundled).map((one) => [one.reason, edge(one).note]);
    expect(Object.fromEntries(notes)).toEqual({
      'actuator-fault': undefined,
      'low-battery': undefined,
      'time-limit': 'Removed',
      curfew: 'New',
    });
  });

  it('is the paper’s own drawing while only guards and variables differ', () => {
    const guarded = machineOf(paperWith({ 'logic.modes.idle.exits.battery-full.when': 'time > 3' }));
    expect(knownLayout({ graph: diagramGraph(guarded) })).toEqual(new GridLayout('full'));
  });
});

describe('the state-machine diagram', () => {
  it('draws every mode, and every transition on exactly one arrow', () => {
    const { nodes } = diagramScene(STYLES.predicates, new GridLayout('full'), INKS.light);
    expect(nodes.flatMap(({ mode }) => mode ?? []).sort()).toEqual(modeNames(RETRIEVE).sort());
    const drawn = EDGES.flatMap(({ transitions }) => transitions.map(({ id }) => id));
    expect(drawn.sort((a, b) => a - b)).toEqual(RETRIEVE.transitions.map(({ id }) => id));
  });

  it.each(Object.entries(STYLES))(
    'keeps labels, modes and arrows off each other with %s',
    async (_, style) => {
      expect(await clashesIn(style, { withArrows: true })).toEqual([]);
    },
  );

  it('never rounds a rare transition to 0, or a nearly certain one to 1', () => {
    expect(shortProbability(0.0004, [0, 0.3])).toBe('0.0004');
    expect(shortProbability(0.9996, [0.7, 1])).toBe('0.9996');
    expect(shortProbability(0.999999, [0.99999, 1])).toBe('>0.9999');
    expect(shortProbability(3e-8, [2e-8, 4e-8])).toBe('3e-8');
    expect(shortProbability(0.85123, [0.84, 0.86])).toBe('0.851');
  });

  it('writes a change with no more digits than are known', () => {
    const text = (difference, interval, withinNoise) =>
      shortChange({ ...RETRIEVE.transitions[0], difference, interval, withinNoise });
    expect(text(-0.0761, [-0.085, -0.068], false)).toBe('−0.076');
    expect(text(0.00003, [-0.002, 0.002], true)).toBe('≈0');
    expect(text(3e-8, [2e-8, 4e-8], false)).toBe('+3e-8');
    expect(text(0, [-1, 1], true)).toBe('?');
  });

  it('colours a change only when it is beyond noise', () => {
    const edge = EDGES[0];
    const toneOf = (difference, withinNoise) =>
      differenceStyle(
        [RETRIEVE, RETRIEVE],
        [{ ...edge.transitions[0], difference, withinNoise, interval: [-0.1, 0.1] }],
      ).edge(edge).tone;
    expect(toneOf(0.02, false)).toBe('rise');
    expect(toneOf(-0.02, false)).toBe('fall');
    expect(toneOf(0.02, true)).toBeUndefined();
  });

  it('keeps a caption as text in the exported file', async () => {
    const svg = await svgOf(STYLES.predicates, { caption: '</text><script>"&\u0000' });
    expect(svg).not.toContain('<script');
    expect(svg).toContain('&#60;/text&#62;&#60;script&#62;&#34;&#38; </text>');
  });
});
