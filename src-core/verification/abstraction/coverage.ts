import { InputError } from '../../input-error';
import { findField } from '../../scenario/fields';
import { getValue } from '../../scenario/paths';
import type { Scenario } from '../../scenario/schema';

/** Each of these adds chance, or state that one action hands to the next, which the model has no place for. */
const MUST_BE_OFF = [
  'targets.loadsVehicle',
  'controller.integralGain',
  'wind.speed',
  'wind.gustSd',
  'sensors.positionNoise',
  'sensors.attitudeNoise',
  'sensors.gyroNoise',
  'camera.frameRate',
  'camera.latency',
  'camera.missProbability',
  'camera.offsetForward',
  'camera.offsetRight',
  'tracker.coastTime',
  'faults.detectionDelay',
  'battery.thrustDrainShare',
  'battery.thrustSag',
];

const MOST_TARGETS = 4;
const MOST_WAYPOINTS = 200;

/** The features of a scenario that the abstraction does not cover, each by its key. */
export function uncoveredFeatures(scenario: Scenario): string[] {
  const { targets, guidance, dispersions } = scenario;
  return [
    ...MUST_BE_OFF.filter((key) => getValue(scenario, key)).map(
      (key) => `${key} (${findField(key)?.label.toLowerCase()})`,
    ),
    ...Object.keys(dispersions).map((key) => `dispersions.${key}`),
    ...(targets.count > MOST_TARGETS ? [`targets.count above ${MOST_TARGETS}`] : []),
    ...(guidance.waypoints.length > MOST_WAYPOINTS ? [`guidance.waypoints past ${MOST_WAYPOINTS}`] : []),
  ];
}

export class NotCoveredError extends InputError {
  constructor(what: string) {
    super(`The abstraction does not cover ${what}. A batch can still estimate this scenario.`);
  }
}

export function requireCovered(scenario: Scenario): void {
  const features = uncoveredFeatures(scenario);
  if (features.length > 0) throw new NotCoveredError(features.join(', '));
}
