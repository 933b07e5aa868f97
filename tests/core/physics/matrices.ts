// The paper's rotations as plain matrices, sharing no code with the quaternions under test.
import type { RigidBody } from '@core/physics/rigid-body';

export type Matrix = number[][];
const { sin, cos } = Math;

export const apply = (matrix: Matrix, v: number[]) =>
  matrix.map((row) => row[0] * v[0] + row[1] * v[1] + row[2] * v[2]);
export const transpose = (matrix: Matrix) => matrix.map((_, column) => matrix.map((row) => row[column]));
export const plus = (a: number[], b: number[], scale = 1) => a.map((value, i) => value + scale * b[i]);
export const cross = ([a, b, c]: number[], [x, y, z]: number[]) => [
  b * z - c * y,
  c * x - a * z,
  a * y - b * x,
];

export const positionOf = ({ x, y, z }: RigidBody) => [x, y, z];
export const velocityOf = ({ vx, vy, vz }: RigidBody) => [vx, vy, vz];
export const ratesOf = ({ p, q, r }: RigidBody) => [p, q, r];
export const quaternionOf = ({ qw, qx, qy, qz }: RigidBody) => [qw, qx, qy, qz];

export function worldToBody({ roll, pitch, yaw }: { roll: number; pitch: number; yaw: number }): Matrix {
  const [sf, cf, st, ct, sp, cp] = [roll, pitch, yaw].flatMap((angle) => [sin(angle), cos(angle)]);
  return [
    [ct * cp, ct * sp, -st],
    [sf * st * cp - cf * sp, sf * st * sp + cf * cp, sf * ct],
    [cf * st * cp + sf * sp, cf * st * sp - sf * cp, cf * ct],
  ];
}

export function bodyToCamera(gimbalRoll: number, gimbalPitch: number): Matrix {
  const [sf, cf, st, ct] = [gimbalRoll, gimbalPitch].flatMap((angle) => [sin(angle), cos(angle)]);
  return [
    [st, -sf * ct, cf * ct],
    [0, cf, sf],
    [-ct, -sf * st, cf * st],
  ];
}

export function quaternionFrom({ roll, pitch, yaw }: { roll: number; pitch: number; yaw: number }) {
  const [sf, cf, st, ct, sp, cp] = [roll, pitch, yaw].flatMap((angle) => [sin(angle / 2), cos(angle / 2)]);
  return {
    qw: cf * ct * cp + sf * st * sp,
    qx: sf * ct * cp - cf * st * sp,
    qy: cf * st * cp + sf * ct * sp,
    qz: cf * ct * sp - sf * st * cp,
  };
}
