import { FIELDS, findField } from '@core/scenario/fields';
import { getValue, withValue } from '@core/paths';
import { COVERED_KEYS, uncoveredFeatures } from '@core/verification/abstraction/actions/coverage';
import { expect, test } from 'vitest';
import { PAPER } from '../../../support/flights';

/** The fields that were looked at, and found to need more than the abstraction has. */
const REFUSED = [
  'targets.loadsVehicle',
  'faults.detectionDelay',
  'battery.thrustDrainShare',
  'battery.thrustSag',
  'tracker.coastTime',
  'camera.offsetForward',
  'camera.offsetRight',
  'camera.frameRate',
  'camera.latency',
  'camera.missProbability',
  'controller.integralGain',
  'wind.speed',
  'wind.gustSd',
  'sensors.positionNoise',
  'sensors.attitudeNoise',
  'sensors.gyroNoise',
  ...Object.entries({
    arena: 'airDensity',
    site: 'fence zones',
    faults: 'actuator.after actuator.rotor grasper.after system.onTest',
    simulation: 'noiseSeed',
    guidance: 'shortestTurn landAtLastWaypoint',
    autopilot: 'followsLegs maxAcceleration climbRate descentRate landingSpeed acceptanceRadius returnHeight',
    battery:
      'cells capacity lowCharge resistance fullCellVoltage emptyCellVoltage electronicsPower chargeTime',
    vehicle: 'xFrame motorTimeConstant propellerDiameter efficiency rotorDrag dragArea',
    controller: 'attitudeFirst',
    sensors: 'positionDrift heightDrift driftTime',
  }).flatMap(([group, names]) => names.split(' ').map((name) => `${group}.${name}`)),
];

test('every field is either covered or refused, by choice', () => {
  const keys = FIELDS.filter(({ kind }) => kind !== 'text' && kind !== 'map').map(({ key }) => key);
  expect(
    [...COVERED_KEYS, ...REFUSED, 'logic'].sort(),
    'List a new field in COVERED, in abstraction/actions/coverage.ts, or in REFUSED here',
  ).toEqual(keys.sort());
});

test.each(REFUSED)('%s is refused as soon as it differs from the paper’s', (key) => {
  const value = getValue(PAPER, key);
  const changed = findField(key)!.kind === 'boolean' ? !value : Number(value) + 0.01;
  expect(uncoveredFeatures(withValue(PAPER, key, changed))).toEqual([key]);
});

test.each(['height', 'speed', 'hold', 'radius'])('a waypoint with its own %s is refused', (name) => {
  expect(uncoveredFeatures(withValue(PAPER, `guidance.waypoints.3.${name}`, 1))).toEqual([
    expect.stringContaining(name),
  ]);
});
