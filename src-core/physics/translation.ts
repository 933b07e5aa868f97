import type { RigidBody, Vector } from './rigid-body';

/** Forces that depend on position and velocity, each divided by the body's mass. */
export interface Surroundings {
  /** s */
  timeStep: number;
  /** The floor pushes once world z, in m, is at or past this. */
  contactZ: number;
  /** 1/s² */
  floorStiffness: number;
  /** 1/s, along z and in the floor's plane. */
  floorDamping: number;
  floorFriction: number;
  /** 1/s, against the velocity relative to `wind`. */
  drag: number;
  wind: Vector;
}

const STAGE_FRACTIONS = [0.5, 0.5, 1, 0];
const STAGE_WEIGHTS = [1 / 6, 1 / 3, 1 / 3, 1 / 6];

/**
 * One RK4 step of position and velocity, with floor contact and drag.
 * `applied` holds the other accelerations (world x, y, z, in m/s²) at each of the four stages.
 */
export function translate(body: RigidBody, applied: Float64Array, around: Surroundings): void {
  const { timeStep, drag, wind } = around;
  const { z: z0, vx: vx0, vy: vy0, vz: vz0 } = body;
  let z = z0;
  let vx = vx0;
  let vy = vy0;
  let vz = vz0;
  for (let stage = 0; stage < 4; stage++) {
    let ax = applied[3 * stage] + drag * (wind.x - vx);
    let ay = applied[3 * stage + 1] + drag * (wind.y - vy);
    let az = applied[3 * stage + 2] + drag * (wind.z - vz);
    if (z >= around.contactZ) {
      ax -= around.floorFriction * vx;
      ay -= around.floorFriction * vy;
      az -= around.floorStiffness * (z - around.contactZ) + around.floorDamping * vz;
    }
    const weight = STAGE_WEIGHTS[stage] * timeStep;
    body.x += weight * vx;
    body.y += weight * vy;
    body.z += weight * vz;
    body.vx += weight * ax;
    body.vy += weight * ay;
    body.vz += weight * az;
    const ahead = STAGE_FRACTIONS[stage] * timeStep;
    z = z0 + ahead * vz;
    vx = vx0 + ahead * ax;
    vy = vy0 + ahead * ay;
    vz = vz0 + ahead * az;
  }
}
