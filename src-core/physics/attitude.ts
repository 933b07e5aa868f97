import { asin, asinOfModerate, atan2, cos, MODERATE_SINE, sin } from '../numeric/elementary';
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
  const upright = 1 - 2 * (qx * qx + qy * qy);
  const cosPitchSquared = noseX * noseX + noseY * noseY + LEAST_COS_PITCH_SQUARED;
  const cosPitch = Math.sqrt(cosPitchSquared);
  // Written so that the division does not wait for the square root.
  const secant = cosPitch * (1 / cosPitchSquared);
  const sinRoll = 2 * (qy * qz + qw * qx) * secant;
  const cosYaw = noseX * secant;
  const sinYaw = noseY * secant;
  const sinTurn = sinYaw * attitude.cosYaw - cosYaw * attitude.sinYaw;
  const cosTurn = cosYaw * attitude.cosYaw + sinYaw * attitude.sinYaw;
  attitude.cosRoll = upright * secant;
  attitude.sinPitch = sinPitch;
  attitude.cosPitch = cosPitch;
  attitude.sinYaw = sinYaw;
  attitude.cosYaw = cosYaw;
  attitude.upright = upright;
  if (
    upright > 0 &&
    Math.abs(sinRoll) < MODERATE_SINE &&
    Math.abs(sinPitch) < MODERATE_SINE &&
    cosTurn > 0.9995
  ) {
    attitude.roll = asinOfModerate(sinRoll);
    attitude.pitch = asinOfModerate(sinPitch);
    // Under 0.032 rad a step, three terms of the arcsine are exact to 2e-12.
    attitude.yaw += sinTurn + sinTurn * sinTurn * sinTurn * (1 / 6 + sinTurn * sinTurn * (3 / 40));
  } else {
    followLargeAngles(attitude, sinRoll, sinTurn, cosTurn);
  }
}

function followLargeAngles(attitude: Attitude, sinRoll: number, sinTurn: number, cosTurn: number): void {
  attitude.roll = atan2(sinRoll, attitude.cosRoll);
  attitude.pitch = atan2(attitude.sinPitch, attitude.cosPitch);
  attitude.yaw += atan2(sinTurn, cosTurn);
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
export function tiltOf({ upright }: Pick<Attitude, 'upright'>): number {
  return Math.PI / 2 - asin(upright);
}
