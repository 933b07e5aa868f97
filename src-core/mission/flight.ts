import { type Autopilot, commandRotors, createAutopilot, stepsIn } from '../guidance/autopilot';
import { checkFailsafes } from '../guidance/failsafes';
import { MACHINE, type ModeNode } from '../guidance/machine';
import type { Mode } from '../guidance/modes';
import type { Reason } from '../guidance/transitions';
import { filterVelocity } from '../guidance/velocity-filter';
import type { Random } from '../numeric/random';
import { createWorld, stepParked, stepPowered, type World } from '../physics/world';
import type { Scenario } from '../scenario/schema';
import type { FaultLaws } from './fault-laws';
import { createFaults, type Faults, stepFaults, strikes } from './faults';
import { createOdometer, type Odometer, readAndReset, stepOdometer } from './odometer';
import type { Placement, TimelineEntry } from './run-result';

/** One mission in progress. Batches, replays and the abstraction's small simulations all step this. */
export interface Flight {
  world: World;
  pilot: Autopilot;
  faults: Faults;
  node: ModeNode;
  timeline: TimelineEntry[];
  odometer: Odometer;
  /** The step on which a vehicle that is still not down is stopped. */
  lastStep: number;
  ending: 'down' | 'stopped' | 'lost-control' | null;
}

export function createFlight(
  scenario: Scenario,
  placement: Placement,
  laws: FaultLaws,
  stream: (name: string) => Random,
): Flight {
  const world = createWorld(scenario, placement.base, placement.targets, stream);
  const faults = createFaults(scenario, laws, stream);
  const { timeLimit, landingAllowance } = scenario.simulation;
  return {
    world,
    pilot: createAutopilot(scenario, placement, world, stream, () => strikes(faults.system)),
    faults,
    node: MACHINE.idle,
    timeline: [],
    odometer: createOdometer(world.body),
    lastStep: stepsIn(timeLimit + landingAllowance, scenario),
    ending: null,
  };
}

export function enterMode(flight: Flight, mode: Mode): void {
  const { pilot } = flight;
  flight.node = MACHINE[mode];
  pilot.progress.modeEntryStep = pilot.progress.step;
  const reason = flight.node.enter(pilot);
  if (reason !== null) leaveMode(flight, reason);
}

function leaveMode(flight: Flight, reason: Reason): void {
  const transition = flight.node.exits.get(reason);
  if (!transition)
    throw new Error(`The transition table has no exit from ${flight.node.mode} for ${reason}.`);
  const { step } = flight.pilot.progress;
  flight.timeline.push({ transition: transition.id, step, millimetres: readAndReset(flight.odometer) });
  enterMode(flight, transition.to);
}

function hasNothingLeftToDo({ world, pilot: { progress, rules } }: Flight): boolean {
  return (
    progress.undelivered === 0 ||
    progress.searchExhausted ||
    world.lostRotor !== 0 ||
    progress.step >= rules.timeLimitSteps
  );
}

/** The first half of a step: faults strike, guidance picks its mode, and the flight may end. */
export function decide(flight: Flight): void {
  const { pilot, node } = flight;
  const { progress } = pilot;
  if (pilot.videoLink !== null) pilot.videoLink(progress.step, progress.undelivered);
  if (node === MACHINE.idle && hasNothingLeftToDo(flight)) {
    flight.ending = 'down';
    return;
  }
  stepFaults(flight.faults, pilot, node);
  const reason = checkFailsafes(pilot, node) ?? node.step(pilot);
  if (reason !== null) {
    leaveMode(flight, reason);
    if (flight.node === MACHINE.idle && hasNothingLeftToDo(flight)) flight.ending = 'down';
  }
  if (progress.step >= flight.lastStep) flight.ending ??= 'stopped';
}

/** Past this sum of coordinates, in m, and quaternion terms, the integration has diverged. It catches NaN too. */
const DIVERGED_SIZE = 1e7;

export function hasDiverged({ body, attitude }: World): boolean {
  const position = Math.abs(body.x) + Math.abs(body.y) + Math.abs(body.z);
  // `upright` stands for qx and qy. A level spin too fast for the step blows up only the other two.
  const quaternion = Math.abs(attitude.upright) + Math.abs(body.qw) + Math.abs(body.qz);
  return !(position + quaternion < DIVERGED_SIZE);
}

/** The second half: the controller sets the rotors, and the world moves on by one time step. */
export function advance(flight: Flight): void {
  const { world, pilot } = flight;
  if (flight.node === MACHINE.idle) {
    stepParked(world);
  } else {
    commandRotors(pilot);
    stepPowered(world);
  }
  pilot.progress.step++;
  filterVelocity(pilot.filter, world.measured.body);
  if (hasDiverged(world) || (world.attitude.upright < 0 && world.lostRotor === 0))
    flight.ending = 'lost-control';
  else stepOdometer(flight.odometer, world.body);
}

/** Flies to the end. `observe` sees each step's state and mode, the last included. */
export function flyToEnd(flight: Flight, observe?: (flight: Flight) => void): void {
  while (flight.ending === null) {
    decide(flight);
    observe?.(flight);
    if (flight.ending !== null) return;
    advance(flight);
  }
  observe?.(flight);
}
