import { type Machine, machineOf } from '../logic/machine';
import type { Point } from '../numeric/geometry';
import { fieldApplies } from './fields';
import { halfExtent, targetCounts } from './placement';
import type { Scenario } from './schema';
import { SCRIPT_KEYS } from './scripted-faults';
import type { Problem } from '../problems';
import { isOpenGround } from './site';

/** The least and greatest value that a numeric field takes in any run. */
type Span = (key: string) => { min: number; max: number };

function orderProblems(machine: Machine, span: Span): Problem[] {
  const pairs = [
    ['battery.lowVoltage', 'battery.maxVoltage'],
    ['battery.emptyVoltage', 'battery.maxVoltage'],
    ['battery.emptyCellVoltage', 'battery.fullCellVoltage'],
    ['autopilot.returnHeight', 'arena.height'],
    ['vehicle.minRotorInput', 'vehicle.maxRotorInput'],
    ['vehicle.radius', 'guidance.hoverHeight'],
    ['vehicle.radius', 'guidance.searchHeight'],
    ['vehicle.radius', 'guidance.transportHeight'],
    ['camera.offsetDown', 'guidance.searchHeight'],
    ['guidance.hoverHeight', 'arena.height'],
    ['guidance.searchHeight', 'arena.height'],
    ['guidance.transportHeight', 'arena.height'],
  ];
  return pairs
    .filter(([low, high]) => fieldApplies(machine, high) && span(low).max >= span(high).min)
    .map(([low, high]) => ({
      key: low,
      message: `must be below ${high} (${span(high).min}), not ${span(low).max}.`,
    }));
}

function placementProblems({ base, dropSite, targets, guidance }: Scenario, span: Span): Problem[] {
  const half = { x: span('arena.width').min / 2, y: span('arena.length').min / 2 };
  const problems: Problem[] = [];
  const requireInside = (key: string, axis: 'x' | 'y', value: number): void => {
    if (Math.abs(value) <= half[axis]) return;
    problems.push({
      key,
      message: `must lie in the arena, from ${-half[axis]} to ${half[axis]} m, not ${value}.`,
    });
  };
  for (const axis of ['x', 'y'] as const) {
    for (const [name, site] of Object.entries({ base, dropSite })) {
      const { min, max } = span(`${name}.${axis}`);
      if (!site.random) requireInside(`${name}.${axis}`, axis, -min > max ? min : max);
    }
    targets.positions.forEach(
      (pose, i) => pose && requireInside(`targets.positions.${i}.${axis}`, axis, pose[axis]),
    );
    guidance.waypoints.forEach((pose, i) =>
      requireInside(`guidance.waypoints.${i}.${axis}`, axis, pose[axis]),
    );
  }
  const room = Math.min(half.x, half.y);
  for (const key of ['arena.placementMargin', 'arena.dropSiteMargin']) {
    if (span(key).max > room)
      problems.push({ key, message: `must be at most half the arena's shorter side, ${room} m.` });
  }
  if (targets.positions.length > span('targets.count').max) {
    const message = `has ${targets.positions.length} entries, but targets.count is ${span('targets.count').max}.`;
    problems.push({ key: 'targets.positions', message });
  }
  return problems;
}

function heightProblems({ guidance }: Scenario, span: Span): Problem[] {
  const ceiling = span('arena.height').min;
  return guidance.waypoints.flatMap(({ height = 0 }, i) =>
    height < ceiling
      ? []
      : {
          key: `guidance.waypoints.${i}.height`,
          message: `must be below arena.height (${ceiling}), not ${height}.`,
        },
  );
}

/** Places tried along each side, in looking for open ground. */
const GRID = 50;

function siteProblems(scenario: Scenario): Problem[] {
  const { site, base, dropSite, targets, arena } = scenario;
  const problems = site.zones.flatMap(({ polygon, circle }, i) =>
    !polygon === !circle
      ? { key: `site.zones.${i}`, message: 'must have either a polygon or a circle.' }
      : [],
  );
  if (site.fence.length === 1 || site.fence.length === 2)
    problems.push({
      key: 'site.fence',
      message: `must have at least 3 corners, or none, not ${site.fence.length}.`,
    });
  if (problems.length > 0 || site.fence.length + site.zones.length === 0) return problems;
  const { max } = targetCounts(scenario);
  const margins = [
    ...(base.random || targets.positions.filter(Boolean).length < max ? [arena.placementMargin] : []),
    ...(dropSite.random && max > 0 ? [arena.dropSiteMargin] : []),
  ];
  const places = Array.from({ length: GRID }, (_, i) => (2 * i + 1) / GRID - 1);
  const hasRoom = (half: Point): boolean =>
    places.some((x) => places.some((y) => isOpenGround(scenario, { x: x * half.x, y: y * half.y })));
  if (margins.every((margin) => hasRoom(halfExtent(scenario, margin)))) return [];
  const key = site.zones.length > 0 ? 'site.zones' : 'site.fence';
  return [{ key, message: 'must leave open ground in the arena for what is placed at random.' }];
}

/** A run's weight and its measured fault rates take every strike for a random one. */
function scriptProblems(span: Span): Problem[] {
  return Object.entries(SCRIPT_KEYS)
    .filter(([fault, key]) => span(key).max > 0 && span(`faults.${fault}.probability`).max > 0)
    .map(([fault, key]) => ({ key, message: `scripts a fault, so faults.${fault}.probability must be 0.` }));
}

function packProblems(span: Span): Problem[] {
  const message = 'must be above 0, since it sets the power that a pack of battery.cells must give.';
  return span('battery.cells').max > 0 && span('vehicle.propellerDiameter').min === 0
    ? [{ key: 'vehicle.propellerDiameter', message }]
    : [];
}

/** Rules that tie one field to another. They hold for every value that a dispersion can draw. */
export function consistencyProblems(scenario: Scenario, span: Span): Problem[] {
  const machine = machineOf(scenario);
  const noTargets = {
    key: 'targets.count',
    message: 'must be at least 1, since the logic fetches targets. The logic route has none.',
  };
  return [
    ...(span('targets.count').min < 1 ? [noTargets] : []),
    ...orderProblems(machine, span),
    ...placementProblems(scenario, span),
    ...heightProblems(scenario, span),
    ...siteProblems(scenario),
    ...packProblems(span),
    ...scriptProblems(span),
  ].filter(({ key }) => fieldApplies(machine, key));
}
