import { RADIANS_PER_DEGREE } from '../numeric/elementary';
import type { Scenario } from '../scenario/schema';
import { type Attitude, setAttitude } from './attitude';
import type { RigidBody } from './rigid-body';

/** Motion capture and gyroscope. Of `body`, only the position and the rates are measured. */
export interface Measurements {
  body: RigidBody;
  attitude: Attitude;
}

export function hasSensorNoise({ sensors }: Scenario): boolean {
  return sensors.positionNoise > 0 || sensors.attitudeNoise > 0 || sensors.gyroNoise > 0;
}

/** Returns the function that samples the sensors into `measured`. */
export function noisySensors(
  { sensors }: Scenario,
  truth: Measurements,
  measured: Measurements,
  normal: () => number,
): () => void {
  const { positionNoise } = sensors;
  const attitudeNoise = sensors.attitudeNoise * RADIANS_PER_DEGREE;
  const gyroNoise = sensors.gyroNoise * RADIANS_PER_DEGREE;
  const { body, attitude } = truth;
  return () => {
    measured.body.x = body.x + positionNoise * normal();
    measured.body.y = body.y + positionNoise * normal();
    measured.body.z = body.z + positionNoise * normal();
    measured.body.p = body.p + gyroNoise * normal();
    measured.body.q = body.q + gyroNoise * normal();
    measured.body.r = body.r + gyroNoise * normal();
    setAttitude(
      measured.attitude,
      attitude.roll + attitudeNoise * normal(),
      attitude.pitch + attitudeNoise * normal(),
      attitude.yaw + attitudeNoise * normal(),
    );
  };
}
