// The changes of design that might mend each kind of trouble. Whether one does is for the flights to say.
import type { Hazard } from '../../analysis/hazards/hazards';
import { namesIn } from '../../expressions/expression';
import { parseFormula } from '../../expressions/parse';
import type { SignalName } from '../../expressions/signals';
import { type BuiltInCause, isBuiltInCause } from '../../logic/causes';
import { variableIn, variableKey } from '../../logic/document';
import { machineOf } from '../../logic/machine';
import { getValue } from '../../paths';
import { fieldApplies, switchedOffBy } from '../../scenario/fields';
import { isRequirement } from '../../scenario/requirements';
import type { Scenario } from '../../scenario/schema';
import { type Settings, withSettings } from '../settings';

/** A key, or several that change together, and the new value of each from its present one. */
type Change = [keys: string | string[], next: (value: number, scenario: Scenario) => number | boolean];

const on = (key: string): Change => [key, () => true];
const times = (key: Change[0], ...factors: number[]): Change[] =>
  factors.map((factor) => [key, (value) => Number((value * factor).toPrecision(3))]);
const atLeast = (key: string, least: number): Change => [key, (value) => Math.max(least, 2 * value)];

/** So that a charge lasts this many times as long before its warning. */
const warningVoltage = (factor: number): Change => [
  'battery.lowVoltage',
  (low, { battery: { maxVoltage } }) => Number((maxVoltage - factor * (maxVoltage - low)).toPrecision(4)),
];

const FINISH = on('guidance.finishDeliveryOnLowBattery');
const COUNT = on('guidance.countTargetsInDropZone');
const LATER_WARNING = [warningVoltage(1.5), ...times('battery.lowCharge', 0.6)];
const EARLIER_WARNING = [warningVoltage(0.85), warningVoltage(0.6), ...times('battery.lowCharge', 1.4, 2)];
/** The way out and the way home each have a limit. */
const SPEEDS = ['guidance.searchSpeed', 'controller.maxSpeed'];
const QUICKER = [...times('guidance.searchSpeed', 1.4), ...times('controller.maxSpeed', 1.4)];
const SLOWER = [SPEEDS, ...SPEEDS].flatMap((keys) => times(keys, 0.75, 0.4));
const GENTLER = [...SLOWER, ...times('controller.maxTilt', 0.7), ...times('autopilot.maxAcceleration', 0.6)];
const STEADIER = [
  atLeast('controller.integralGain', 0.3),
  on('controller.loadFeedForward'),
  ...times('controller.positionGain', 1.4),
];
const RANGE = [
  ...times('battery.capacity', 1.3),
  ...times('battery.chargeTime', 0.5),
  ...LATER_WARNING,
  ...QUICKER,
];
const KEEP_SIGHT = [
  on('guidance.settleInIdentify'),
  ...times('tracker.trackRadius', 1.5),
  atLeast('tracker.coastTime', 0.5),
];
const GRASP = [
  ...times('guidance.graspTolerance', 2),
  ...times('guidance.graspTimeout', 2),
  ...times('controller.visualGain', 1.5),
];
const TOLERANCES = [
  ...times('guidance.positionTolerance', 3),
  ...times('guidance.speedTolerance', 3),
  ...times('autopilot.acceptanceRadius', 2),
];
const ON_TRACK = [
  ...GENTLER,
  ...STEADIER,
  on('autopilot.followsLegs'),
  ...times('autopilot.acceptanceRadius', 0.5),
  // A better receiver.
  ...times('sensors.positionDrift', 0.2),
];
const HEIGHTS = [
  'guidance.searchHeight',
  'guidance.hoverHeight',
  'guidance.transportHeight',
  'autopilot.returnHeight',
].flatMap((key) => times(key, 0.75, 1.3));
const SOFTER = [
  ...times('autopilot.landingSpeed', 0.5),
  ...times('autopilot.descentRate', 0.6),
  ...times('guidance.hoverHeight', 0.6),
];
const SOONER = [...RANGE, ...TOLERANCES, FINISH, ...times('tracker.detectRadius', 1.3)];

/** No fault rate, weather, site or threshold of a hazard is here: those are not the designer's to wish away. */
const BY_TROUBLE: Record<BuiltInCause | Hazard, Change[]> = {
  'lost-control': [
    on('controller.attitudeFirst'),
    ...GENTLER,
    ...times('controller.tiltGain', 0.5),
    ...times('controller.tiltRateGain', 0.6, 1.5),
    ...times('controller.velocityGain', 0.5),
  ],
  // Only a shorter flight makes it rarer.
  'actuator-fault': [
    ...QUICKER,
    ...times('guidance.positionTolerance', 3),
    ...times('guidance.speedTolerance', 3),
  ],
  'time-limit': [...times('simulation.timeLimit', 2), ...RANGE],
  'started-in-drop-zone': [COUNT],
  'battery-release-in-drop-zone': [FINISH, COUNT, ...LATER_WARNING, ...times('battery.capacity', 1.3)],
  'grasper-release-in-drop-zone': [COUNT],
  'released-in-drop-zone': [COUNT],
  'lost-after-release': [FINISH, ...KEEP_SIGHT],
  'detected-not-grasped': [...KEEP_SIGHT, ...GRASP, ...times('guidance.searchSpeed', 0.7)],
  'never-detected': [...times('tracker.detectRadius', 1.3), ...times('guidance.searchHeight', 1.25)],
  'battery-exhausted': [...EARLIER_WARNING, ...times('battery.capacity', 1.3), ...QUICKER],
  collision: [...ON_TRACK, ...HEIGHTS],
  'ended-early': RANGE,
  'undefined-expression': [],
  'endless-exits': [],
  'left-arena': ON_TRACK,
  'entered-keep-out': [...ON_TRACK, ...HEIGHTS],
  'hard-landing': [...SOFTER, ...STEADIER],
  looping: [
    ...KEEP_SIGHT,
    ...GRASP,
    ...LATER_WARNING,
    ...times('battery.capacity', 1.3),
    ...times('guidance.searchSpeed', 0.7),
  ],
  stuck: [...TOLERANCES, ...times('guidance.headingTolerance', 3), ...STEADIER],
};

const OF_BATTERY = [...EARLIER_WARNING, ...RANGE];

/** For a requirement, by what its formula reads. Any other signal is about how soon things happen. */
const BY_SIGNAL: Partial<Record<SignalName, Change[]>> = {
  x: ON_TRACK,
  y: ON_TRACK,
  distanceToBase: ON_TRACK,
  clearance: [...ON_TRACK, ...HEIGHTS],
  height: [...HEIGHTS, ...STEADIER],
  speed: [...GENTLER, ...QUICKER],
  verticalSpeed: [
    ...SOFTER,
    ...SLOWER,
    ...times('autopilot.climbRate', 0.6),
    ...times('controller.positionGain', 0.7),
  ],
  roll: GENTLER,
  pitch: GENTLER,
  tilt: GENTLER,
  yaw: [on('guidance.shortestTurn')],
  voltage: OF_BATTERY,
  charge: OF_BATTERY,
  batteryLow: OF_BATTERY,
};

const namesReadBy = (scenario: Scenario, requirement: string): string[] =>
  namesIn(parseFormula(scenario.requirements[requirement].formula));

function changesFor(trouble: string, scenario: Scenario): Change[] {
  if (isRequirement(scenario, trouble))
    return namesReadBy(scenario, trouble).flatMap(
      (name) => (Object.hasOwn(BY_SIGNAL, name) && BY_SIGNAL[name as SignalName]) || SOONER,
    );
  return isBuiltInCause(trouble) || Object.hasOwn(BY_TROUBLE, trouble)
    ? BY_TROUBLE[trouble as Hazard]
    : [...SOONER, ...EARLIER_WARNING];
}

/** Nothing says what a logic's variables do, so each is tried both ways. */
const ofVariables = ({ logic }: Scenario): Change[] =>
  Object.entries(logic.variables).flatMap(([name, first]) =>
    typeof first === 'boolean'
      ? [[variableKey(name), () => !first] satisfies Change]
      : times(variableKey(name), 0.6, 1.5),
  );

/** `troubles` are causes, hazards and the names of requirements. */
export function candidatesFor(scenario: Scenario, troubles: readonly string[]): Settings[] {
  // To change what a formula reads would move the goal, and to fix a dispersed field would wish its spread away.
  const read = Object.keys(scenario.requirements).flatMap((name) => namesReadBy(scenario, name));
  const isFree = (key: string): boolean =>
    fieldApplies(machineOf(scenario), key) &&
    !switchedOffBy(scenario, key) &&
    !(key in scenario.dispersions) &&
    !read.includes(variableIn(key) ?? key);
  const changes = [...troubles.flatMap((trouble) => changesFor(trouble, scenario)), ...ofVariables(scenario)];
  const distinct = new Map<string, Settings>();
  for (const [keys, next] of changes) {
    const entries = [keys]
      .flat()
      .filter(isFree)
      .map((key) => [key, next(getValue(scenario, key) as number, scenario)] as const)
      .filter(([key, value]) => value !== getValue(scenario, key));
    if (entries.length > 0) distinct.set(entries.join(), Object.fromEntries(entries));
  }
  return [...distinct.values()].filter((settings) => withSettings(scenario, settings));
}
