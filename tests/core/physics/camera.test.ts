import { describe, expect, it } from 'vitest';
import { type Random, randomStream, uniform } from '@core/numeric/random';
import { levelAttitude, setAttitude } from '@core/physics/attitude';
import { aimCamera, createCamera, findCentroid, project } from '@core/physics/camera';
import { createGimbal, stepGimbal } from '@core/physics/gimbal';
import { levelBodyAt } from '@core/physics/rigid-body';
import { createTarget, createTargetPhysics } from '@core/physics/target';
import { targetShape } from '@core/physics/target-shapes';
import { PAPER, paperWith } from '../../support/flights';
import { expectWithin, largestGap, mean, times } from '../../support/measures';
import { apply, bodyToCamera, plus, positionOf, quaternionFrom, transpose, worldToBody } from './matrices';

const scenario = paperWith({ 'camera.offsetForward': 0.04, 'camera.offsetRight': -0.07 });
const imagePoint = () => ({ right: 0, up: 0, depth: 0 });

/** The camera in a random pose, and the same camera from the paper's matrices. */
function randomPose(random: Random) {
  const within = (size: number) => uniform(random, -size, size);
  const angles = { roll: within(0.7), pitch: within(0.7), yaw: within(7) };
  const lags = { rollLag: within(0.3), pitchLag: within(0.3) };
  const body = { ...levelBodyAt(within(0.5), within(0.5), -1 + within(0.5), 0), ...quaternionFrom(angles) };
  const attitude = levelAttitude(0);
  setAttitude(attitude, angles.roll, angles.pitch, angles.yaw);
  const camera = createCamera(scenario);
  aimCamera(camera, body, attitude, lags);

  const paperImage = (point: number[]) => {
    const inBody = plus(
      apply(worldToBody(angles), plus(point, positionOf(body), -1)),
      [0.04, -0.07, 0.1],
      -1,
    );
    const [x, y, z] = apply(bodyToCamera(lags.rollLag - angles.roll, lags.pitchLag - angles.pitch), inBody);
    return [(400 * y) / x, (-400 * z) / x, x];
  };
  return { camera, paperImage, within };
}

describe('the camera', () => {
  it('sees ±400 by ±300 px, with the nose at the top, from 0.1 m under the centre of mass', () => {
    const camera = createCamera(PAPER);
    aimCamera(camera, levelBodyAt(0, 0, -2, 0), levelAttitude(0), { rollLag: 0, pitchLag: 0 });
    const image = imagePoint();
    project(camera, { x: 0.95, y: 0.19, z: 0 }, image);
    expect(
      largestGap(
        [camera.halfWidth, camera.halfHeight, image.right, image.up, image.depth],
        [400, 300, 40, 200, 1.9],
      ),
    ).toBeLessThan(1e-9);
  });

  it('projects as the paper’s matrices do, in any pose', () => {
    const random = randomStream(1, 0, 'poses');
    for (let trial = 0; trial < 500; trial++) {
      const { camera, paperImage, within } = randomPose(random);
      const [x, y, z] = [within(0.3), within(0.3), within(0.05)];
      const image = imagePoint();
      project(camera, { x, y, z }, image);
      expect(largestGap(Object.values(image), paperImage([x, y, z]))).toBeLessThan(1e-7);
    }
  });

  it('takes a centroid over just those vertices that are in view', () => {
    const random = randomStream(1, 0, 'targets');
    const physics = createTargetPhysics(scenario);
    const views = times(1000, (index) => {
      const { camera, paperImage, within } = randomPose(random);
      const pose = { x: within(1), y: within(1), heading: within(180) };
      const turn = transpose(worldToBody({ roll: 0, pitch: 0, yaw: (pose.heading * Math.PI) / 180 }));
      const { vertices } = targetShape(index);
      const visible = vertices
        .map((vertex) => paperImage(plus([pose.x, pose.y, physics.restZ], apply(turn, [...vertex]), 0.05)))
        .filter(([right, up, depth]) => depth > 0 && Math.abs(right) <= 400 && Math.abs(up) <= 300);
      const centroid = imagePoint();
      expect(findCentroid(camera, createTarget(index, pose, physics).vertices, centroid)).toBe(
        visible.length > 0,
      );
      if (visible.length === 0) return 'none';
      const expected = times(3, (axis) => mean(visible.map((image) => image[axis])));
      expect(largestGap(Object.values(centroid), expected)).toBeLessThan(1e-9);
      return visible.length < vertices.length ? 'some' : 'all';
    });
    expect(new Set(views)).toEqual(new Set(['none', 'some', 'all']));
  });

  it('sees nothing that is behind it', () => {
    const camera = createCamera(PAPER);
    aimCamera(camera, levelBodyAt(0, 0, -1, 0), levelAttitude(0), { rollLag: 0, pitchLag: 0 });
    expect(findCentroid(camera, [0, 0, -2], imagePoint())).toBe(false);
  });
});

describe('the gimbal', () => {
  it.each([0.0001, 0.005, 0.5])('trails a steady turn as a first-order lag of %d s does', (tau) => {
    const gimbal = createGimbal(paperWith({ 'camera.gimbalTimeConstant': tau }));
    for (let step = 1; step <= 30; step++) {
      const t = step * 0.01;
      stepGimbal(gimbal, { ...levelAttitude(0), roll: 2 * t, pitch: -t });
      expectWithin(
        largestGap(
          [gimbal.rollLag / 2, -gimbal.pitchLag],
          times(2, () => -tau * Math.expm1(-t / tau)),
        ),
        0,
        1e-13,
      );
    }
  });
});
