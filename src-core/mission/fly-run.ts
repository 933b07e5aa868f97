import { digestOfNumbers } from '../numeric/digest';
import { type Random, randomStream } from '../numeric/random';
import { removeLimit } from '../physics/battery';
import type { RigidBody } from '../physics/rigid-body';
import { getValue } from '../paths';
import type { Scenario } from '../scenario/schema';
import { dispersedKeys, scenarioOfRun } from './dispersions';
import { faultLaws, FAULTS, flownFaultLaws, likelihoodRatio } from './fault-laws';
import { disarm } from './faults';
import { createFlight, type Flight } from './flight';
import { judgeOf } from './judge';
import { excursion, readAndReset } from './odometer';
import { allInDropZone, causeOf, fateOf } from './outcome';
import { requirementNames } from '../scenario/requirements';
import { drawPlacement } from '../scenario/placement';
import type { RunResult } from './run-result';
import { flyToEnd } from './step';
import { touchdownOf } from './touchdown';

/** What a counterfactual can take away. */
export const REMOVALS = ['actuator-fault', 'grasper-fault', 'system-fault', 'battery-limit'] as const;
export type Removal = (typeof REMOVALS)[number];

export interface RunOptions {
  without?: Removal;
}

/** The streams that `simulation.noiseSeed` fixes. */
const NOISES = ['gusts', 'drift', 'sensors', 'camera'];

/** The flight of one run, at its start. It is a pure function of the arguments. */
export function startRun(
  batchScenario: Scenario,
  seed: number,
  index: number,
  { without }: RunOptions = {},
): Flight {
  const scenario = scenarioOfRun(batchScenario, seed, index);
  const { noiseSeed } = scenario.simulation;
  const stream = (name: string): Random =>
    noiseSeed > 0 && NOISES.includes(name)
      ? randomStream(noiseSeed, 0, name)
      : randomStream(seed, index, name);
  const flight = createFlight(scenario, drawPlacement(scenario, stream), flownFaultLaws(scenario), stream);
  for (const fault of FAULTS) if (without === `${fault}-fault`) disarm(flight.faults[fault]);
  if (without === 'battery-limit') removeLimit(flight.world.battery);
  return flight;
}

function stateOf({ x, y, z, vx, vy, vz, qw, qx, qy, qz, p, q, r }: RigidBody): number[] {
  return [x, y, z, vx, vy, vz, qw, qx, qy, qz, p, q, r];
}

/** The record of a flight that has ended. */
export function resultOf(flight: Flight, index: number, { without }: RunOptions = {}): RunResult {
  const { world, pilot } = flight;
  const { scenario, progress } = pilot;
  const { actuator, grasper, system, rotorLoss } = flight.faults;
  const exposure = { actuator: actuator.trials, grasper: grasper.trials, system: system.trials };
  const faults = { actuator: actuator.faults, grasper: grasper.faults, system: system.faults };
  const fates = world.targets.map((_, target) => fateOf(flight, target));
  const finalState = [
    progress.step,
    world.battery.voltage,
    ...stateOf(world.body),
    ...world.targets.flatMap(({ body }) => stateOf(body)),
  ];
  return {
    index,
    cause: causeOf(flight, fates),
    missionTime: progress.step * scenario.simulation.timeStep,
    steps: progress.step,
    timeStep: scenario.simulation.timeStep,
    allInDropZone: allInDropZone(flight),
    placement: pilot.placement,
    dispersed: dispersedKeys(scenario).map((key) => getValue(scenario, key) as number),
    fates,
    timeline: flight.timeline,
    finalMillimetres: readAndReset(flight.odometer),
    exposure,
    faults,
    rotorLoss,
    touchdown: touchdownOf(flight),
    excursionMillimetres: excursion(flight.odometer, scenario.arena, flight.site?.pastFence ?? 0),
    enteredKeepOut: flight.site?.enteredKeepOut ?? false,
    // A counterfactual is no draw from the batch's laws.
    weight: without
      ? 1
      : likelihoodRatio({ exposure, faults }, flownFaultLaws(scenario), faultLaws(scenario)),
    stateDigest: digestOfNumbers(finalState),
  };
}

export function flyRun(scenario: Scenario, seed: number, index: number, options: RunOptions = {}): RunResult {
  const flight = startRun(scenario, seed, index, options);
  if (requirementNames(scenario).length > 0) {
    const judgements = judgeOf(scenario).fly(flight, () => startRun(scenario, seed, index, options));
    return { ...resultOf(flight, index, options), judgements };
  }
  flyToEnd(flight);
  return resultOf(flight, index, options);
}
