import { asin, atan2, cos, sin } from '../numeric/elementary';
import type { Quaternion } from './rigid-body';

/** Z-Y-X Euler angles in rad, with the sines and cosines that the controller and the camera need. */
export interface Attitude {
  roll: number;
  pitch: number;
  /** Not wrapped: it counts whole turns. */
  yaw: number;
  cosRoll: number;
  sinPitch: number;
  cosPitch: number;
  sinYaw: number;
  cosYaw: number;
  /** cos(roll)·cos(pitch): 1 when level, negative when turned over. */
  upright: number;
}

export function levelAttitude(yaw: number): Attitude {
  return {
    roll: 0,
    pitch: 0,
    yaw,
    cosRoll: 1,
    sinPitch: 0,
    cosPitch: 1,
    sinYaw: sin(yaw),
    cosYaw: cos(yaw),
    upright: 1,
  };
}

/** Keeps the angles finite when the nose points straight up or down. */
const LEAST_COS_PITCH_SQUARED = 1e-24;

/** Brings the angles up to date with a quaternion that has turned less than half a turn since the last call. */
export function followAttitude(attitude: Attitude, { qw, qx, qy, qz }: Quaternion): void {
  const noseX = 1 - 2 * (qy * qy + qz * qz);
  const noseY = 2 * (qx * qy + qw * qz);
  const sinPitch = 2 * (qw * qy - qx * qz);
  const wingZ = 2 * (qy * qz + qw * qx);
  const upright = 1 - 2 * (qx * qx + qy * qy);
  const cosPitch = Math.sqrt(noseX * noseX + noseY * noseY + LEAST_COS_PITCH_SQUARED);
  const secant = 1 / cosPitch;
  const cosYaw = noseX * secant;
  const sinYaw = noseY * secant;
  const sinTurn = sinYaw * attitude.cosYaw - cosYaw * attitude.sinYaw;
  const cosTurn = cosYaw * attitude.cosYaw + sinYaw * attitude.sinYaw;
  // Under 0.01 rad a step, two terms of the arcsine are exact to 1e-11.
  attitude.yaw += cosTurn > 0.99995 ? sinTurn * (1 + sinTurn * sinTurn * (1 / 6)) : atan2(sinTurn, cosTurn);
  attitude.roll = upright > 0 ? asin(wingZ * secant) : atan2(wingZ, upright);
  attitude.pitch = asin(sinPitch);
  attitude.cosRoll = upright * secant;
  attitude.sinPitch = sinPitch;
  attitude.cosPitch = cosPitch;
  attitude.sinYaw = sinYaw;
  attitude.cosYaw = cosYaw;
  attitude.upright = upright;
}

export function setAttitude(attitude: Attitude, roll: number, pitch: number, yaw: number): void {
  attitude.roll = roll;
  attitude.pitch = pitch;
  attitude.yaw = yaw;
  attitude.cosRoll = cos(roll);
  attitude.sinPitch = sin(pitch);
  attitude.cosPitch = cos(pitch);
  attitude.sinYaw = sin(yaw);
  attitude.cosYaw = cos(yaw);
  attitude.upright = attitude.cosRoll * attitude.cosPitch;
}

/** Angle in rad between the body's z axis and the vertical. */
export function tiltOf({ upright }: Attitude): number {
  return Math.PI / 2 - asin(upright);
}
