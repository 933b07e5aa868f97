import { expm1 } from '../numeric/elementary';
import type { Scenario } from '../scenario/schema';
import type { Attitude } from './attitude';

/** The gimbal turns against roll and pitch with a first-order lag: φ̇g = −(φ + φg)/τ. */
export interface Gimbal {
  /** φ + φg and θ + θg, in rad: how far the platform is from level. */
  rollLag: number;
  pitchLag: number;
  lastRoll: number;
  lastPitch: number;
  /** Shares of the old lag, and of the body's turn in a step, that remain after the step. */
  lagKept: number;
  turnKept: number;
}

export function createGimbal({ camera, simulation }: Scenario): Gimbal {
  const ratio = simulation.timeStep / camera.gimbalTimeConstant;
  const settled = -expm1(-ratio);
  return {
    rollLag: 0,
    pitchLag: 0,
    lastRoll: 0,
    lastPitch: 0,
    lagKept: 1 - settled,
    turnKept: settled / ratio,
  };
}

/** Exact for a body that turns steadily through the step, however short the time constant. */
export function stepGimbal(gimbal: Gimbal, { roll, pitch }: Attitude): void {
  gimbal.rollLag = gimbal.lagKept * gimbal.rollLag + gimbal.turnKept * (roll - gimbal.lastRoll);
  gimbal.pitchLag = gimbal.lagKept * gimbal.pitchLag + gimbal.turnKept * (pitch - gimbal.lastPitch);
  gimbal.lastRoll = roll;
  gimbal.lastPitch = pitch;
}
