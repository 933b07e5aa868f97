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

/** The scene rotation of a body with the paper's Z-Y-X angles, in degrees. */
export function sceneRotation(roll: number, pitch: number, yaw: number): SceneQuaternion {
  const halves = [roll, pitch, yaw].map((degrees) => (degrees * Math.PI) / 360);
  const [cr, cp, cy] = halves.map(Math.cos);
  const [sr, sp, sy] = halves.map(Math.sin);
  const axis = sceneVector(
    sr * cp * cy - cr * sp * sy,
    cr * sp * cy + sr * cp * sy,
    cr * cp * sy - sr * sp * cy,
  );
  return [...axis, cr * cp * cy + sr * sp * sy];
}
