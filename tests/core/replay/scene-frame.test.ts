import { scenePosition, sceneRotation, sceneVector } from '@core/replay/scene-frame';
import { Quaternion, Vector3 } from 'three';
import { expect, test } from 'vitest';

type Triple = [number, number, number];
const NOSE: Triple = [1, 0, 0];
const STARBOARD: Triple = [0, 1, 0];

const turned = (body: Triple, attitude: Triple) =>
  new Vector3(...sceneVector(...body)).applyQuaternion(new Quaternion(...sceneRotation(...attitude)));

test('height is up in the scene, and the scene is no mirror image', () => {
  expect(scenePosition(0, 0, 2)[1]).toBe(2);
  const [x, y, z] = [NOSE, STARBOARD, [0, 0, 1] as Triple].map(
    (axis) => new Vector3(...sceneVector(...axis)),
  );
  expect(x.cross(y).distanceTo(z)).toBe(0);
});

test('positive roll lowers the starboard side', () => {
  expect(turned(STARBOARD, [30, 0, 0]).y).toBeCloseTo(-0.5);
});

test('positive pitch raises the nose', () => {
  expect(turned(NOSE, [0, 30, 0]).y).toBeCloseTo(0.5);
});

test('positive yaw turns the nose from the x axis toward the y axis', () => {
  expect(turned(NOSE, [0, 0, 90]).distanceTo(new Vector3(...scenePosition(0, 1, 0)))).toBeCloseTo(0);
});

test('all three together agree with the paper’s direction cosine matrix', () => {
  const attitude: Triple = [25, -40, 130];
  const [cr, cp, cy] = attitude.map((degrees) => Math.cos((degrees * Math.PI) / 180));
  const [sr, sp, sy] = attitude.map((degrees) => Math.sin((degrees * Math.PI) / 180));
  const nose = sceneVector(cp * cy, cp * sy, -sp);
  const starboard = sceneVector(sr * sp * cy - cr * sy, sr * sp * sy + cr * cy, sr * cp);
  expect(turned(NOSE, attitude).distanceTo(new Vector3(...nose))).toBeCloseTo(0, 12);
  expect(turned(STARBOARD, attitude).distanceTo(new Vector3(...starboard))).toBeCloseTo(0, 12);
});
