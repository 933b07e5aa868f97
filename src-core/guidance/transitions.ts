import { type Mode, MODES } from './modes';

/** Why a mode is left, with the predicate as the diagram words it. */
export const REASON_LABELS = {
  'battery-full': 'Battery full',
  'at-height': 'At height',
  'systems-okay': 'Systems okay',
  'system-fault': 'System fault',
  'target-found': 'Target found',
  'end-of-path': 'End of path',
  identified: 'Identified',
  'above-target': 'Above target',
  'target-lost': 'Target lost',
  'at-object-height': 'At object height',
  'too-long': 'Too long',
  grasped: 'Grasped',
  'at-transport-height': 'At transport height',
  'target-dropped': 'Target dropped',
  'above-drop-site': 'Above drop site',
  'at-drop-height': 'At drop height',
  'dropped-early': 'Dropped early',
  'last-dropped-early': 'Last dropped early',
  'targets-remaining': 'Targets remaining',
  'all-delivered': 'All delivered',
  'at-search-height': 'At search height',
  'above-base': 'Above base',
  landed: 'Landed',
  'actuator-fault': 'Rotor loss',
  'time-limit': 'Time limit',
  'low-battery': 'Low battery',
} as const;

export type Reason = keyof typeof REASON_LABELS;

export interface Transition {
  /** Its place in TRANSITIONS. Stored runs hold these, so a new transition goes at the end. */
  id: number;
  from: Mode;
  to: Mode;
  reason: Reason;
  /** Decided apart from the modes, and leaving most of them. */
  failsafe: boolean;
}

type Row = readonly [from: Mode, reason: Reason, to: Mode];

const ownExits: Row[] = [
  ['idle', 'battery-full', 'take-off'],
  ['take-off', 'at-height', 'initialise'],
  ['initialise', 'systems-okay', 'search'],
  ['initialise', 'system-fault', 'land'],
  ['search', 'target-found', 'identify'],
  ['search', 'end-of-path', 'return-to-base'],
  ['search', 'all-delivered', 'return-to-base'],
  ['identify', 'identified', 'hover-above-target'],
  ['hover-above-target', 'above-target', 'descend-to-grasp'],
  ['hover-above-target', 'target-lost', 'search'],
  ['descend-to-grasp', 'at-object-height', 'grasp'],
  ['descend-to-grasp', 'too-long', 'search'],
  ['grasp', 'grasped', 'ascend'],
  ['ascend', 'at-transport-height', 'transport'],
  ['ascend', 'target-dropped', 'reacquire-target'],
  ['transport', 'above-drop-site', 'descend-to-drop'],
  ['transport', 'target-dropped', 'reacquire-target'],
  ['descend-to-drop', 'at-drop-height', 'drop'],
  ['descend-to-drop', 'dropped-early', 'return-to-search'],
  ['descend-to-drop', 'last-dropped-early', 'return-to-base'],
  ['drop', 'targets-remaining', 'return-to-search'],
  ['drop', 'all-delivered', 'return-to-base'],
  ['return-to-search', 'at-search-height', 'search'],
  ['return-to-base', 'above-base', 'land'],
  ['land', 'landed', 'idle'],
  ['reacquire-target', 'target-found', 'hover-above-target'],
  ['reacquire-target', 'target-lost', 'search'],
  ['emergency-land', 'landed', 'idle'],
];

const flying = MODES.filter((mode) => mode !== 'idle' && mode !== 'emergency-land');
const working = flying.filter((mode) => mode !== 'return-to-base' && mode !== 'land');

const failsafeExits: Row[] = [
  ...flying.map((mode): Row => [mode, 'actuator-fault', 'emergency-land']),
  ...working.map((mode): Row => [mode, 'time-limit', 'return-to-base']),
  ...working.map((mode): Row => [mode, 'low-battery', 'return-to-base']),
];

/** The state machine. It drives the flight, the counts and the diagram. */
export const TRANSITIONS: readonly Transition[] = [...ownExits, ...failsafeExits].map(
  ([from, reason, to], id) => ({
    id,
    from,
    to,
    reason,
    failsafe: id >= ownExits.length,
  }),
);

const byModeAndReason = new Map(
  TRANSITIONS.map((transition) => [`${transition.from} ${transition.reason}`, transition]),
);

export function findTransition(from: Mode, reason: Reason): Transition | undefined {
  return byModeAndReason.get(`${from} ${reason}`);
}
