// The paper's frames have x forward, y to starboard and z down. A three.js scene has y up and is viewed
// along −z. One rotation takes the first to the second, for the world and for every body alike.

export type SceneVector = [x: number, y: number, z: number];
export type SceneQuaternion = [x: number, y: number, z: number, w: number];

/** A vector in one of the paper's frames, in the matching scene frame. */
export function sceneVector(x: number, y: number, z: number): SceneVector {
  return [y, -z, -x];
}

export function scenePosition(x: number, y: number, height: number): SceneVector {
  return sceneVector(x, y, -height);
}

/** From Z-Y-X angles in degrees, in the frame that they are given in. */
function quaternionOf(roll: number, pitch: number, yaw: number): SceneQuaternion {
  const halves = [roll, pitch, yaw].map((degrees) => (degrees * Math.PI) / 360);
  const [cr, cp, cy] = halves.map(Math.cos);
  const [sr, sp, sy] = halves.map(Math.sin);
  return [
    sr * cp * cy - cr * sp * sy,
    cr * sp * cy + sr * cp * sy,
    cr * cp * sy - sr * sp * cy,
    cr * cp * cy + sr * sp * sy,
  ];
}

/** The scene rotation of a body with the paper's Z-Y-X angles, in degrees. */
export function sceneRotation(roll: number, pitch: number, yaw: number): SceneQuaternion {
  const [x, y, z, w] = quaternionOf(roll, pitch, yaw);
  return [...sceneVector(x, y, z), w];
}

type Named<Axis extends string> = Record<Axis, number>;

/** A pose as robotics viewers take it: the world is east, north, up, and the body forward, left, up. */
export function eastNorthUp(
  x: number,
  y: number,
  height: number,
  roll: number,
  pitch: number,
  yaw: number,
): { position: Named<'x' | 'y' | 'z'>; orientation: Named<'x' | 'y' | 'z' | 'w'> } {
  // In those frames the pitch changes its sign, and the yaw counts from east toward north.
  const [qx, qy, qz, w] = quaternionOf(roll, -pitch, 90 - yaw);
  return { position: { x: y, y: x, z: height }, orientation: { x: qx, y: qy, z: qz, w } };
}
