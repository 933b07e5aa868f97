import type { Placement } from '../scenario/placement';
import type { Cause, Fate } from '../logic/causes';

/** A stored run must still replay, so a change to how runs fly goes behind a scenario field, and leaves this. */
export const MODEL_VERSION = 1;

export interface TimelineEntry {
  /** An index into the machine's transitions. */
  transition: number;
  /** The step on which it was taken; times `timeStep` gives seconds. */
  step: number;
  /** Path length flown in the mode that it left, in whole millimetres. */
  millimetres: number;
}

export interface PerFault {
  actuator: number;
  grasper: number;
  system: number;
}

/** A number as JSON can carry it. `Number` reads it back. */
export type Margin = number | 'Infinity' | '-Infinity';

export const asMargin = (value: number): Margin =>
  Number.isFinite(value) ? value + 0 : (String(value) as Margin);

/** A tick is the shortest time step. */
export const TICKS_PER_SECOND = 2000;

/** How one requirement fared in one run. */
export interface Judgement {
  margin: Margin;
  /** Null if it held. When it first broke, in s and to the tick, and where the vehicle then was, to the centimetre. */
  broke: { time: number; x: number; y: number } | null;
  /** It held only because a condition of its never arose. */
  vacuous: boolean;
  /** It held as far as the flight could be followed, and might have broken on the way to the floor. */
  unsettled: boolean;
  /** It counts as broken because a comparison had no value. */
  undefined: boolean;
}

/** Everything that is kept of one run. Every number is finite. A run starts in Idle on step 0. */
export interface RunResult {
  index: number;
  /** Null for a success. */
  cause: Cause | null;
  /** s; always `steps * timeStep`. */
  missionTime: number;
  steps: number;
  /** s */
  timeStep: number;
  /** The ground truth: every target ended lying in the drop zone, whatever the vehicle believed. */
  allInDropZone: boolean;
  placement: Placement;
  /** The values drawn for the scenario's dispersions, in the alphabetical order of their keys. */
  dispersed: number[];
  fates: Fate[];
  timeline: TimelineEntry[];
  /** Path length in the mode that the run ended in; 0 unless it was stopped in the air. */
  finalMillimetres: number;
  /** Trials of each fault, counting those that struck: airborne steps, carrying steps and self-tests. */
  exposure: PerFault;
  /** How often each fault struck. */
  faults: PerFault;
  /** Set if a rotor (1 to 4) failed. The step is when it stopped, which guidance may learn later. */
  rotorLoss: { rotor: number; step: number; whileCarrying: boolean } | null;
  /**
   * Speed in m/s and tilt in degrees at the end of an emergency landing or a fall, or in a hard landing: the
   * fastest of these. Null if there was none, or if the flight could not be followed to the floor.
   */
  touchdown: { speed: number; tilt: number } | null;
  /** Furthest that the vehicle went past a wall, the ceiling or the fence, in whole millimetres. */
  excursionMillimetres: number;
  enteredKeepOut: boolean;
  /** Likelihood ratio from the boosted fault rates back to the stated ones; exactly 1 without a boost. */
  weight: number;
  /** 16 hexadecimal digits over the bits of the final state. */
  stateDigest: string;
  /** In the order of the scenario's requirements, if it has any. No digest covers them. */
  judgements?: Judgement[];
}
