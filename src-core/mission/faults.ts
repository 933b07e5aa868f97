import { type Autopilot, report, stepsIn } from '../guidance/autopilot';
import { letGo } from '../guidance/behaviours/carry';
import type { ModeNode } from '../guidance/mode-nodes';
import { exponential, type Random } from '../numeric/random';
import { NO_TARGET, openGrasper } from '../physics/world';
import type { Scenario } from '../scenario/schema';
import type { FaultLaws } from './fault-laws';
import type { RunResult } from './run-result';

/** More trials than any run has, and still a small integer to V8. */
const NEVER = 1_000_000_000;

/** Counts the trials of one fault. The trial on which it next strikes is drawn once, not on every step. */
export interface FaultClock {
  trials: number;
  faults: number;
  strikesOn: number;
  trialsToNext: () => number;
}

/** `scripted` is the trial on which it strikes, or 0 to leave that to chance. */
function createClock(law: number, scripted: number, stream: () => Random): FaultClock {
  const random = law > 0 ? stream() : null;
  const trialsToNext = (): number =>
    random ? Math.min(NEVER, Math.floor(exponential(random) / law) + 1) : NEVER;
  return { trials: 0, faults: 0, strikesOn: scripted || trialsToNext(), trialsToNext };
}

export function disarm(clock: FaultClock): void {
  clock.strikesOn = NEVER;
}

export function strikes(clock: FaultClock): boolean {
  if (++clock.trials !== clock.strikesOn) return false;
  clock.faults++;
  clock.strikesOn = clock.trials + clock.trialsToNext();
  return true;
}

export interface Faults {
  actuator: FaultClock;
  grasper: FaultClock;
  system: FaultClock;
  drawRotor: () => number;
  delaySteps: number;
  /** The steps on which guidance learns of a fault that has struck. */
  rotorNoticeStep: number;
  dropNoticeStep: number;
  rotorLoss: RunResult['rotorLoss'];
}

export function createFaults(scenario: Scenario, laws: FaultLaws, stream: (name: string) => Random): Faults {
  const { actuator, grasper, system } = scenario.faults;
  const trialAt = (seconds: number): number =>
    seconds > 0 ? Math.max(1, stepsIn(seconds, scenario)) | 0 : 0;
  return {
    actuator: createClock(laws.actuator, trialAt(actuator.after), () => stream('actuator')),
    grasper: createClock(laws.grasper, trialAt(grasper.after), () => stream('grasper')),
    system: createClock(laws.system, system.onTest | 0, () => stream('system')),
    drawRotor: () => actuator.rotor | 0 || 1 + Math.floor(4 * stream('rotor')()),
    delaySteps: stepsIn(scenario.faults.detectionDelay, scenario) | 0,
    rotorNoticeStep: NEVER,
    dropNoticeStep: NEVER,
    rotorLoss: null,
  };
}

function loseRotor(faults: Faults, pilot: Autopilot): void {
  const { world, progress } = pilot;
  world.lostRotor = faults.drawRotor();
  faults.rotorLoss = {
    rotor: world.lostRotor,
    step: progress.step,
    whileCarrying: world.heldTarget !== NO_TARGET,
  };
  faults.rotorNoticeStep = progress.step + faults.delaySteps;
  report(pilot, 'rotor-loss', world.lostRotor);
}

function dropTarget(faults: Faults, pilot: Autopilot): void {
  report(pilot, 'grasper-release', pilot.world.heldTarget);
  openGrasper(pilot.world);
  faults.dropNoticeStep = pilot.progress.step + faults.delaySteps;
}

/** Runs the trials for the step just flown in `node`, and tells guidance of faults whose delay has passed. */
export function stepFaults(faults: Faults, pilot: Autopilot, node: ModeNode): void {
  const { world, progress } = pilot;
  if (world.lostRotor === 0 && node.powered && strikes(faults.actuator)) loseRotor(faults, pilot);
  if (progress.step === faults.rotorNoticeStep) progress.knowsRotorLost = true;
  if (progress.carrying === NO_TARGET) return;
  // The last step's mode had no event for it. After a rotor loss, guidance has no mind for the grasper.
  if (progress.knowsTargetDropped && !progress.knowsRotorLost) return letGo(pilot);
  if (
    world.heldTarget !== NO_TARGET &&
    world.lostRotor === 0 &&
    node.does !== 'grasp' &&
    strikes(faults.grasper)
  )
    dropTarget(faults, pilot);
  if (world.heldTarget === NO_TARGET && progress.step >= faults.dropNoticeStep)
    progress.knowsTargetDropped = true;
}
