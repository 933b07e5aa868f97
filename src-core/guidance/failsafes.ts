import { NO_TARGET } from '../physics/world';
import { type Autopilot, report } from './autopilot';
import { deliver, letGo } from './behaviours/carry';
import type { ModeNode } from './machine';
import type { Reason } from './transitions';

function recall(pilot: Autopilot, reason: 'time-limit' | 'low-battery'): Reason {
  const { heldTarget } = pilot.world;
  if (heldTarget !== NO_TARGET)
    report(pilot, reason === 'low-battery' ? 'battery-release' : 'time-limit-release', heldTarget);
  letGo(pilot);
  return reason;
}

function answerDroppedTarget(pilot: Autopilot, { mode }: ModeNode): Reason {
  if (mode !== 'descend-to-drop') {
    letGo(pilot);
    return 'target-dropped';
  }
  deliver(pilot);
  return pilot.progress.undelivered === 0 ? 'last-dropped-early' : 'dropped-early';
}

/** Checks, before the mode's own exits and in this order: actuator fault, time limit, low battery, grasper fault. */
export function checkFailsafes(pilot: Autopilot, node: ModeNode): Reason | null {
  const { progress, rules } = pilot;
  if (progress.knowsRotorLost && node.answersRotorLoss) return 'actuator-fault';
  if (!node.canBeRecalled) return null;
  if (progress.step >= rules.timeLimitSteps) return recall(pilot, 'time-limit');
  if (pilot.world.battery.voltage <= rules.lowVoltage) {
    const finishing = progress.carrying !== NO_TARGET && pilot.scenario.guidance.finishDeliveryOnLowBattery;
    if (!finishing) return recall(pilot, 'low-battery');
  }
  return progress.knowsTargetDropped ? answerDroppedTarget(pilot, node) : null;
}
