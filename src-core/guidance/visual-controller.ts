import type { Measurements } from '../physics/sensors';
import type { Scenario } from '../scenario/schema';
import type { Setpoint } from './state-feedback';
import type { Sighting } from './tracker';

export interface VisualController {
  gain: number;
  integralPerStep: number;
  perFocalLength: number;
  /** The camera's mount, in m, in the vehicle's frame. */
  forward: number;
  right: number;
  down: number;
  /** The integral part of the command, in m/s, ahead and to starboard. */
  trimAhead: number;
  trimAside: number;
}

export function createVisualController({ controller, camera, simulation }: Scenario): VisualController {
  return {
    gain: controller.visualGain,
    integralPerStep: controller.visualIntegralGain * simulation.timeStep,
    perFocalLength: 1 / camera.focalLength,
    forward: camera.offsetForward,
    right: camera.offsetRight,
    down: camera.offsetDown,
    trimAhead: 0,
    trimAside: 0,
  };
}

/** PI control of the horizontal velocity that brings the grasper, not the camera, over the centroid. */
export function steerToward(
  visual: VisualController,
  sighting: Sighting,
  { body, attitude }: Measurements,
  out: Setpoint,
): void {
  const metresPerPixel = Math.abs(body.z + visual.down) * visual.perFocalLength;
  const errorAhead = metresPerPixel * sighting.up + visual.forward;
  const errorAside = metresPerPixel * sighting.right + visual.right;
  visual.trimAhead += visual.integralPerStep * errorAhead;
  visual.trimAside += visual.integralPerStep * errorAside;
  const ahead = visual.gain * errorAhead + visual.trimAhead;
  const aside = visual.gain * errorAside + visual.trimAside;
  out.vx = attitude.cosYaw * ahead - attitude.sinYaw * aside;
  out.vy = attitude.sinYaw * ahead + attitude.cosYaw * aside;
}
