import { type Cause, CAUSE_TEXTS, CAUSES } from '../mission/causes';
import type { FAULTS } from '../mission/fault-laws';

export const OUTCOMES = ['success', ...CAUSES] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** Which runs a view is about. */
export const OUTCOME_FILTERS = ['all', 'failure', ...OUTCOMES] as const;
export type OutcomeFilter = (typeof OUTCOME_FILTERS)[number];

/** The events whose chance in a mission can be estimated, required or swept. */
export const MEASURES = ['success', 'failure', ...CAUSES, 'rotor-loss-while-carrying'] as const;
export type Measure = (typeof MEASURES)[number];

export type Fault = (typeof FAULTS)[number];

export function outcomesIn(filter: OutcomeFilter): readonly Outcome[] {
  if (filter === 'all') return OUTCOMES;
  return filter === 'failure' ? CAUSES : [filter];
}

export function measureLabel(measure: Measure): string {
  if (measure === 'success') return 'Success';
  if (measure === 'failure') return 'Failure';
  return measure === 'rotor-loss-while-carrying' ? 'Rotor loss while carrying' : CAUSE_TEXTS[measure].label;
}

/** The fault without which an event cannot happen, if there is one. */
export function faultBehind(event: Measure | OutcomeFilter): Fault | undefined {
  if (event === 'actuator-fault' || event === 'rotor-loss-while-carrying') return 'actuator';
  return event === 'grasper-release-in-drop-zone' ? 'grasper' : undefined;
}

export function byCause<T>(valueOf: (cause: Cause) => T): Record<Cause, T> {
  return Object.fromEntries(CAUSES.map((cause) => [cause, valueOf(cause)])) as Record<Cause, T>;
}

export function byFault<T>(valueOf: (fault: Fault) => T): Record<Fault, T> {
  return { actuator: valueOf('actuator'), grasper: valueOf('grasper'), system: valueOf('system') };
}
