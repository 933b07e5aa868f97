import { NO_TARGET } from '../../physics/world';
import type { Autopilot } from '../autopilot';
import { clearSighting, takeImage, targetsNearCentre } from '../tracker';
import type { Reason } from '../transitions';

/** What one mode does. The transition table says where each reason leads. */
export interface Behaviour {
  /** Returns a reason if the mode takes no time at all. */
  enter(pilot: Autopilot): Reason | null;
  /** Called on every later step; returns the reason to leave, if there is one. */
  step(pilot: Autopilot): Reason | null;
}

/** World frame, m. */
export function flyTo({ setpoint, scenario }: Autopilot, x: number, y: number, z: number): null {
  setpoint.x = x;
  setpoint.y = y;
  setpoint.z = z;
  setpoint.byVelocity = false;
  setpoint.maxSpeed = scenario.controller.maxSpeed;
  return null;
}

export function holdHere(pilot: Autopilot): null {
  const { x, y, z } = pilot.world.measured.body;
  return flyTo(pilot, x, y, z);
}

/** Commands a world z, in m, and no horizontal speed. */
export function moveVertically(pilot: Autopilot, z: number): null {
  const { setpoint } = pilot;
  flyTo(pilot, setpoint.x, setpoint.y, z);
  setpoint.byVelocity = true;
  setpoint.vx = setpoint.vy = 0;
  return null;
}

export function hasArrived({ world, setpoint, rules }: Autopilot): boolean {
  const { body } = world.measured;
  const x = setpoint.x - body.x;
  const y = setpoint.y - body.y;
  const z = setpoint.z - body.z;
  return x * x + y * y + z * z < rules.positionToleranceSquared;
}

export function hasSettled(pilot: Autopilot): boolean {
  const { vx, vy, vz } = pilot.filter;
  return hasArrived(pilot) && vx * vx + vy * vy + vz * vz < pilot.rules.speedToleranceSquared;
}

/** The paper's D: whether an undelivered target's centroid is within `radius` px of the image centre. */
export function seesTarget(pilot: Autopilot, radius: number): boolean {
  const { sighting, progress } = pilot;
  if (pilot.videoLink === null) {
    const { tracker, world } = pilot;
    const widest = radius > tracker.detectRadius ? radius : tracker.detectRadius;
    const near = targetsNearCentre(tracker, world, progress.undelivered, widest);
    if (near === 0) {
      clearSighting(sighting);
      return false;
    }
    takeImage(tracker, world, near, sighting);
  }
  progress.detected |= sighting.detected;
  if (sighting.target === NO_TARGET || sighting.offCentreSquared >= radius * radius) return false;
  // An image that was slow to arrive can show a target that has since been delivered.
  if ((progress.undelivered & (1 << sighting.target)) === 0) return false;
  progress.tracked = sighting.target;
  progress.detected |= 1 << sighting.target;
  return true;
}
