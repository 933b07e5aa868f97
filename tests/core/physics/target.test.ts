import { describe, expect, it } from 'vitest';
import { LIMITS } from '@core/limits';
import { createAirframe } from '@core/physics/airframe';
import { followAttitude, levelAttitude } from '@core/physics/attitude';
import { stepQuadrotor } from '@core/physics/quadrotor';
import { levelBodyAt, type RigidBody, vector } from '@core/physics/rigid-body';
import {
  createTarget,
  createTargetPhysics,
  followGrasper,
  stepLooseTarget,
  tether,
  untether,
} from '@core/physics/target';
import { MESH_REACH, targetColour, targetShape } from '@core/physics/target-shapes';
import { PAPER, paperWith } from '../../support/flights';
import { expectWithin, largestGap, times } from '../../support/measures';
import {
  apply,
  cross,
  plus,
  positionOf,
  quaternionOf,
  ratesOf,
  transpose,
  velocityOf,
  worldToBody,
} from './matrices';

const physics = createTargetPhysics(PAPER);
const newTarget = (heading = 0) => createTarget(0, { x: 0, y: 0, heading }, physics);

function bodyToWorld(body: RigidBody) {
  const attitude = levelAttitude(0);
  followAttitude(attitude, body);
  return transpose(worldToBody(attitude));
}

describe('a tethered target', () => {
  it('obeys the grasper arm’s equation under a tumbling vehicle', () => {
    const h = 0.0005;
    const frame = createAirframe(paperWith({ 'simulation.timeStep': h }), false, vector(0, 0, 0));
    const rotors = { u1: 0.02, u2: 0.024, u3: 0.045, u4: 0.039 };
    const vehicle = { ...levelBodyAt(0, 0, -50, 0.7), p: 1, q: -2, r: 1.5 };
    const target = newTarget(100);
    tether(target, vehicle);
    const states = times(1000, () => {
      stepQuadrotor(vehicle, rotors, frame);
      followGrasper(target, vehicle, physics);
      return { vehicle: { ...vehicle }, target: { ...target.body } };
    });

    const arm = [0, 0, 0.25];
    for (const step of [1, 400, 998]) {
      const [before, now, after] = states.slice(step - 1);
      const rateOf = (read: typeof ratesOf, body: 'vehicle' | 'target') =>
        plus(read(after[body]), read(before[body]), -1).map((change) => change / (2 * h));
      const omega = ratesOf(now.vehicle);
      const swing = plus(cross(omega, cross(omega, arm)), cross(rateOf(ratesOf, 'vehicle'), arm));
      const expected = plus(rateOf(velocityOf, 'vehicle'), apply(bodyToWorld(now.vehicle), swing));
      expect(Math.hypot(...swing)).toBeGreaterThan(1);
      expectWithin(largestGap(rateOf(velocityOf, 'target'), expected), 0, 1e-4, 'the gap in acceleration');
      expectWithin(
        largestGap(rateOf(positionOf, 'target'), velocityOf(now.target)),
        0,
        1e-4,
        'the gap in velocity',
      );
      const spins = [now.target, now.vehicle].map((body) => apply(bodyToWorld(body), ratesOf(body)));
      expectWithin(largestGap(spins[0], spins[1]), 0, 1e-8, 'the gap in spin');
    }
  });

  it('is drawn to the grasper’s tip, and keeps its attitude', () => {
    const target = newTarget(100);
    const before = quaternionOf(target.body);
    const vehicle = levelBodyAt(0.02, -0.03, -0.33, 1);
    tether(target, vehicle);
    followGrasper(target, vehicle, physics);
    expect(largestGap(positionOf(target.body), [0.02, -0.03, -0.08])).toBeLessThan(1e-12);
    expect(largestGap(quaternionOf(target.body), before)).toBeLessThan(1e-12);
  });
});

describe('a released target', () => {
  function released() {
    const target = newTarget();
    const vehicle = { ...levelBodyAt(0, 0, -2, 0), vx: 1.5, vy: -0.5, vz: -1, r: 2 };
    tether(target, vehicle);
    untether(target, vehicle, physics);
    return target;
  }

  it('flies a parabola with a steady spin', () => {
    const target = released();
    times(50, () => stepLooseTarget(target, physics));
    expect(largestGap(positionOf(target.body), [0.75, -0.25, -1.75 - 0.5 + 9.81 / 8])).toBeLessThan(1e-12);
    expect(largestGap(quaternionOf(target.body), [Math.cos(0.5), 0, 0, Math.sin(0.5)])).toBeLessThan(1e-12);
  });

  it('comes to rest on the floor’s spring, a little past where it fell', () => {
    const target = released();
    for (let step = 0; step < 500 && target.motion === 'loose'; step++) stepLooseTarget(target, physics);
    const fallTime = (1 + Math.sqrt(1 + 2 * 9.81 * 1.7)) / 9.81;
    expect(target.motion).toBe('resting');
    expect(ratesOf(target.body)).toEqual([0, 0, 0]);
    expectWithin(target.body.z, -0.05 + (0.4 * 9.81) / 1000, 1e-4);
    expect(target.body.x).toBeGreaterThan(1.5 * fallTime);
    expect(target.body.x).toBeLessThan(1.5 * fallTime + 0.1);
  });

  it('slides its speed times m/c along the floor', () => {
    const target = newTarget();
    target.body.vx = 2;
    times(100, () => stepLooseTarget(target, physics));
    expectWithin(target.body.x, (2 * 0.4) / 20, 1e-9);
  });
});

describe('the targets’ looks', () => {
  it('give each target a colour of its own, and the three shapes in turn', () => {
    expect(new Set(times(LIMITS.targets, targetColour).filter(Boolean)).size).toBe(LIMITS.targets);
    expect(times(4, (index) => targetShape(index).name)).toEqual(['pyramid', 'sphere', 'cuboid', 'pyramid']);
  });

  it.each([0, 1, 2])('make mesh %i a closed surface within the reach that culling assumes', (index) => {
    const { vertices, faces } = targetShape(index);
    const edges = faces.flatMap((face) => face.map((from, i) => [from, face.at(i - 1)].sort().join()));
    expect(edges.filter((edge) => edges.filter((other) => other === edge).length !== 2)).toEqual([]);
    expect(vertices.length - edges.length / 2 + faces.length).toBe(2);
    expect(Math.max(...vertices.map((vertex) => Math.hypot(...vertex)))).toBeLessThanOrEqual(
      MESH_REACH + 1e-12,
    );
  });
});
