import { cos, exp, RADIANS_PER_DEGREE, sin } from '../numeric/elementary';
import type { Scenario } from '../scenario/schema';
import { type Vector, vector } from './rigid-body';

/** The air's velocity in m/s, in the world frame. */
export function steadyWind({ wind }: Scenario): Vector {
  const direction = wind.direction * RADIANS_PER_DEGREE;
  return vector(wind.speed * cos(direction), wind.speed * sin(direction), 0);
}

/** Adds gusts to `air`, a stationary Gauss–Markov process on each axis, and returns the function that steps them. */
export function startGusts(scenario: Scenario, air: Vector, normal: () => number): () => void {
  const { gustSd, gustTime } = scenario.wind;
  const steady = steadyWind(scenario);
  const advance = (kept: number): void => {
    const fresh = gustSd * Math.sqrt(1 - kept * kept);
    air.x = steady.x + kept * (air.x - steady.x) + fresh * normal();
    air.y = steady.y + kept * (air.y - steady.y) + fresh * normal();
    air.z = kept * air.z + fresh * normal();
  };
  const keptPerStep = exp(-scenario.simulation.timeStep / gustTime);
  advance(0);
  return () => advance(keptPerStep);
}
