import { expm1 } from '../numeric/elementary';
import type { Vector } from '../physics/rigid-body';
import type { Scenario } from '../scenario/schema';

/** Velocity from measured position, through Ns/(s + N). World frame, m/s. */
export interface VelocityFilter {
  vx: number;
  vy: number;
  vz: number;
  lastX: number;
  lastY: number;
  lastZ: number;
  kept: number;
  /** 1/s */
  gain: number;
}

export function createVelocityFilter({ controller, simulation }: Scenario, start: Vector): VelocityFilter {
  const settled = -expm1(-controller.velocityFilterBandwidth * simulation.timeStep);
  return {
    vx: 0,
    vy: 0,
    vz: 0,
    lastX: start.x,
    lastY: start.y,
    lastZ: start.z,
    kept: 1 - settled,
    gain: settled / simulation.timeStep,
  };
}

/** Exact for a position that moves steadily between samples. */
export function filterVelocity(filter: VelocityFilter, { x, y, z }: Vector): void {
  const { kept, gain } = filter;
  filter.vx = kept * filter.vx + gain * (x - filter.lastX);
  filter.vy = kept * filter.vy + gain * (y - filter.lastY);
  filter.vz = kept * filter.vz + gain * (z - filter.lastZ);
  filter.lastX = x;
  filter.lastY = y;
  filter.lastZ = z;
}
