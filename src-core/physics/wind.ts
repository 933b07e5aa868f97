import { cos, exp, RADIANS_PER_DEGREE, sin } from '../numeric/elementary';
import { drawNormals, type Random } from '../numeric/random';
import type { Scenario } from '../scenario/schema';
import { type Vector, vector } from './rigid-body';

/** The air's velocity in m/s, in the world frame. */
export function steadyWind({ wind }: Scenario): Vector {
  const direction = wind.direction * RADIANS_PER_DEGREE;
  return vector(wind.speed * cos(direction), wind.speed * sin(direction), 0);
}

/** Adds gusts to `air`, a stationary Gauss–Markov process on each axis, and returns the function that steps them. */
export function startGusts(scenario: Scenario, air: Vector, random: Random): () => void {
  const { gustSd, gustTime } = scenario.wind;
  const steady = steadyWind(scenario);
  const normals = new Float64Array(3);
  const stepper = (kept: number): (() => void) => {
    const fresh = gustSd * Math.sqrt(1 - kept * kept);
    return () => {
      drawNormals(random, normals);
      air.x = steady.x + kept * (air.x - steady.x) + fresh * normals[0];
      air.y = steady.y + kept * (air.y - steady.y) + fresh * normals[1];
      air.z = kept * air.z + fresh * normals[2];
    };
  };
  // Keeping nothing of the past draws the first gust from the stationary law.
  stepper(0)();
  return stepper(exp(-scenario.simulation.timeStep / gustTime));
}
