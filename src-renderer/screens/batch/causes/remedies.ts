// Changes to waypoints and logic, which a search for advice cannot make.
import type { Remedy } from '@core/analysis/hazards/remedies';
import { type BuiltInCause, type Cause, isBuiltInCause } from '@core/logic/causes';
import { partsFailing } from '@core/logic/differences';
import type { Scenario } from '@core/scenario/schema';

const BY_HAND: Partial<Record<BuiltInCause, Remedy>> = {
  'never-detected': {
    field: 'guidance.waypoints',
    advice: 'Move the waypoints until the camera covers the places that the map marks.',
  },
  collision: {
    field: 'guidance.waypoints',
    advice:
      'Move or raise the legs that pass nearest the obstacle. The pre-flight check names one that runs into it.',
  },
  'ended-early': {
    field: 'logic',
    advice: 'Only at its base does a vehicle recharge and go on. Lead the logic there, or name the cause.',
  },
  'undefined-expression': {
    field: 'logic',
    advice: 'Test for the case first, as in “delivered > 0 and time / delivered > 60”.',
  },
  'endless-exits': {
    field: 'logic',
    advice:
      'Have one of the exits set a variable that its guard tests, or except the mode from the failsafe.',
  },
};

export function remedyByHand(cause: Cause, scenario: Scenario): Remedy | undefined {
  if (isBuiltInCause(cause)) return BY_HAND[cause];
  const [{ key, kind, name }] = partsFailing(scenario.logic, cause);
  return {
    field: key,
    advice: `The logic decides this. Change when the ${kind} ${name} acts, or what leads to it.`,
  };
}
