import * as approach from './behaviours/approach';
import * as base from './behaviours/base';
import type { Behaviour } from './behaviours/behaviour';
import * as carry from './behaviours/carry';
import * as search from './behaviours/search';
import type { Mode } from './modes';
import { type Reason, type Transition, TRANSITIONS } from './transitions';

/** A mode with its behaviour and its rows of the transition table. */
export interface ModeNode extends Behaviour {
  mode: Mode;
  exits: ReadonlyMap<Reason, Transition>;
  /** Whether the table lets an actuator fault, and the time limit or a low battery, end this mode. */
  answersRotorLoss: boolean;
  canBeRecalled: boolean;
}

const BEHAVIOURS: Record<Mode, Behaviour> = {
  idle: base.idle,
  'take-off': base.takeOff,
  initialise: base.initialise,
  search: search.search,
  identify: approach.identify,
  'hover-above-target': approach.hoverAboveTarget,
  'descend-to-grasp': approach.descendToGrasp,
  grasp: carry.grasp,
  ascend: carry.ascend,
  transport: carry.transport,
  'descend-to-drop': carry.descendToDrop,
  drop: carry.drop,
  'return-to-search': search.returnToSearch,
  'return-to-base': base.returnToBase,
  land: base.land,
  'reacquire-target': approach.reacquireTarget,
  'emergency-land': base.emergencyLand,
};

function nodeOf(mode: Mode): ModeNode {
  const exits = new Map(TRANSITIONS.filter(({ from }) => from === mode).map((exit) => [exit.reason, exit]));
  const { enter, step } = BEHAVIOURS[mode];
  return {
    mode,
    enter,
    step,
    exits,
    answersRotorLoss: exits.has('actuator-fault'),
    canBeRecalled: exits.has('low-battery'),
  };
}

export const MACHINE = Object.fromEntries(
  (Object.keys(BEHAVIOURS) as Mode[]).map((mode) => [mode, nodeOf(mode)]),
) as Record<Mode, ModeNode>;
