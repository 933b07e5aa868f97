import {
  aimCamera,
  type Camera,
  createCamera,
  findCentroid,
  type ImagePoint,
  project,
} from '../physics/camera';
import { type Vector, vector } from '../physics/rigid-body';
import type { Target } from '../physics/target';
import { MESH_REACH } from '../physics/target-shapes';
import { NO_TARGET, type World } from '../physics/world';
import type { Scenario } from '../scenario/schema';

/** What one image shows. A set of targets has one bit for each. */
export interface Sighting {
  /** The unmasked target whose centroid is nearest the image centre, or NO_TARGET. */
  target: number;
  /** That centroid, in px, and its squared distance from the centre. */
  right: number;
  up: number;
  offCentreSquared: number;
  /** The unmasked targets within the detection radius. */
  detected: number;
  /** The targets within the detection radius that lie in the drop zone, if guidance counts those. */
  inDropZone: number;
}

export function emptySighting(): Sighting {
  return { target: NO_TARGET, right: 0, up: 0, offCentreSquared: Infinity, detected: 0, inDropZone: 0 };
}

export interface Tracker {
  camera: Camera;
  /** m, in the world frame. */
  dropSite: Vector;
  zoneRadius: number;
  /** px */
  detectRadius: number;
  imageCorner: number;
  /** 1/px */
  perFocalLength: number;
  locatesInDropZone: boolean;
  /** m: the camera's distance from the centre of mass plus a vertex's from its target's centre, at most. */
  slack: number;
}

export function createTracker(scenario: Scenario, dropSite: { x: number; y: number }): Tracker {
  const { offsetDown, offsetForward, offsetRight } = scenario.camera;
  const camera = createCamera(scenario);
  return {
    camera,
    dropSite: vector(dropSite.x, dropSite.y, 0),
    zoneRadius: scenario.dropSite.radius,
    detectRadius: scenario.tracker.detectRadius,
    imageCorner: Math.sqrt(camera.halfWidth * camera.halfWidth + camera.halfHeight * camera.halfHeight),
    perFocalLength: 1 / camera.focalLength,
    locatesInDropZone: scenario.guidance.countTargetsInDropZone,
    slack:
      offsetDown + Math.abs(offsetForward) + Math.abs(offsetRight) + MESH_REACH * scenario.targets.radius,
  };
}

/** The drop-zone mask, in px. Its radius is 0 when the drop site is behind the camera. */
export interface Mask extends ImagePoint {
  radius: number;
}

export function projectMask({ camera, dropSite, zoneRadius }: Tracker, out: Mask): void {
  project(camera, dropSite, out);
  out.radius = out.depth > 0 ? (camera.focalLength * zoneRadius) / Math.abs(camera.position.z) : 0;
}

export function isMasked(centroid: ImagePoint, mask: Mask): boolean {
  const right = centroid.right - mask.right;
  const up = centroid.up - mask.up;
  return right * right + up * up < mask.radius * mask.radius;
}

/** The mask suffers from parallax, so counting a target takes its centroid back to the floor along its ray. */
function liesInDropZone(
  { camera, dropSite, zoneRadius }: Tracker,
  target: Target,
  centroid: ImagePoint,
): boolean {
  const { position, upAxis, rightAxis, sightAxis } = camera;
  const right = centroid.right / camera.focalLength;
  const up = centroid.up / camera.focalLength;
  const x = position.x + centroid.depth * (sightAxis.x + right * rightAxis.x + up * upAxis.x) - dropSite.x;
  const y = position.y + centroid.depth * (sightAxis.y + right * rightAxis.y + up * upAxis.y) - dropSite.y;
  return target.motion === 'resting' && x * x + y * y < zoneRadius * zoneRadius;
}

const centroid: ImagePoint = { right: 0, up: 0, depth: 0 };
const mask: Mask = { right: 0, up: 0, depth: 0, radius: 0 };

/**
 * Those of the `wanted` targets whose centroid might be within `radius` px of the image centre, which saves
 * projecting the rest. The line of sight leans from the vertical by at most the gimbal's two lags.
 */
export function targetsNearCentre(
  { perFocalLength, imageCorner, slack }: Tracker,
  { body, gimbal, targets }: World,
  wanted: number,
  radius: number,
): number {
  const lean = Math.abs(gimbal.rollLag) + Math.abs(gimbal.pitchLag);
  const tangent = (radius < imageCorner ? radius : imageCorner) * perFocalLength;
  if (!(lean < 0.1 && tangent < 1.3)) return wanted;
  // Up to atan(1.3) + 0.1 rad, the tangent's slope is below 3.6.
  const spread = tangent + 3.6 * lean;
  let near = 0;
  for (let index = 0; index < targets.length; index++) {
    if ((wanted & (1 << index)) === 0) continue;
    const target = targets[index].body;
    const reach = (Math.abs(target.z - body.z) + slack) * spread + slack;
    const x = target.x - body.x;
    const y = target.y - body.y;
    if (x * x + y * y <= reach * reach) near |= 1 << index;
  }
  return near;
}

export function clearSighting(sighting: Sighting): void {
  sighting.target = NO_TARGET;
  sighting.offCentreSquared = Infinity;
  sighting.detected = sighting.inDropZone = 0;
}

/** Finds the colour centroids of the `wanted` targets. */
export function takeImage(tracker: Tracker, world: World, wanted: number, out: Sighting): void {
  clearSighting(out);
  aimCamera(tracker.camera, world.body, world.attitude, world.gimbal);
  projectMask(tracker, mask);
  for (let index = 0; index < world.targets.length; index++) {
    const target = world.targets[index];
    const bit = 1 << index;
    if ((wanted & bit) === 0 || index === world.heldTarget) continue;
    if (!findCentroid(tracker.camera, target.vertices, centroid)) continue;
    const offCentreSquared = centroid.right * centroid.right + centroid.up * centroid.up;
    const detectable = offCentreSquared < tracker.detectRadius * tracker.detectRadius;
    if (tracker.locatesInDropZone && liesInDropZone(tracker, target, centroid)) {
      if (detectable) out.inDropZone |= bit;
    } else if (!isMasked(centroid, mask)) {
      if (detectable) out.detected |= bit;
      if (offCentreSquared >= out.offCentreSquared) continue;
      out.target = index;
      out.right = centroid.right;
      out.up = centroid.up;
      out.offCentreSquared = offCentreSquared;
    }
  }
}
