import { InputError } from '../../input-error';
import { type Cause, causeText, isBuiltInCause } from '../../logic/causes';
import { appliesTo, causesOf, type Machine, machineOf } from '../../logic/machine';
import type { FAULTS } from '../../mission/fault-laws';
import type { Requirements, Scenario } from '../../scenario/schema';
import { shown } from '../../problems';
import { hasZones } from '../../scenario/site';
import { type Hazard, HAZARD_TEXTS, HAZARDS, hazardsListed, isHazard } from '../hazards/hazards';

export type Outcome = 'success' | Cause;

/** Which runs a view is about. */
export type OutcomeFilter = 'all' | 'failure' | Outcome;

/** A hazard in a run that lost a rotor. As it needs that fault, raising the fault's rate measures it closely. */
export const AFTER_ROTOR_LOSS = {
  'left-arena-after-rotor-loss': 'left-arena',
  'hard-landing-after-rotor-loss': 'hard-landing',
} as const satisfies Record<string, Hazard>;
export type AfterRotorLoss = keyof typeof AFTER_ROTOR_LOSS;

export const HAZARD_MEASURES = [...HAZARDS, ...(Object.keys(AFTER_ROTOR_LOSS) as AfterRotorLoss[])] as const;
export type HazardMeasure = (typeof HAZARD_MEASURES)[number];

export const isAfterRotorLoss = (name: string): name is AfterRotorLoss =>
  Object.hasOwn(AFTER_ROTOR_LOSS, name);

/** The events whose chance in a mission can be estimated, required or swept. A requirement's name stands for its holding. */
export type Measure = 'failure' | Outcome | 'rotor-loss-while-carrying' | HazardMeasure;

const measuresOf = (machine: Machine, requirements: Requirements): Measure[] => [
  'success',
  'failure',
  ...causesOf(machine),
  'rotor-loss-while-carrying',
  ...HAZARD_MEASURES,
  ...Object.keys(requirements),
];

/** Whether a cause is worth listing even if no run had it. */
export const causeApplies = (scenario: Scenario, cause: Cause): boolean =>
  cause === 'collision' ? hasZones(scenario, 'obstacle') : appliesTo(machineOf(scenario), cause);

/** Those that apply to a scenario. */
export function measuresListed(scenario: Scenario): Measure[] {
  return measuresOf(machineOf(scenario), scenario.requirements).filter((measure) => {
    if (measure === 'rotor-loss-while-carrying') return machineOf(scenario).fetches;
    if (isHazard(measure)) return hazardsListed(scenario).includes(measure);
    return !isBuiltInCause(measure) || causeApplies(scenario, measure);
  });
}

/** A misspelt name must not be answered with a rate of 0. */
export function checkMeasure(measure: string, machine: Machine, requirements: Requirements = {}): void {
  const known = measuresOf(machine, requirements);
  if (!known.includes(measure))
    throw new InputError(
      `${shown(measure)} is not something that Sortie measures. Choose from ${known.join(', ')}.`,
    );
}

/** Whether a greater chance of it is the better. */
export const isWanted = ({ requirements }: Pick<Scenario, 'requirements'>, measure: Measure): boolean =>
  measure === 'success' || Object.hasOwn(requirements, measure);

export type Fault = (typeof FAULTS)[number];

export function outcomesIn(filter: OutcomeFilter, machine: Machine): readonly Outcome[] {
  if (filter === 'success') return [filter];
  const causes = causesOf(machine);
  if (filter === 'all') return ['success', ...causes];
  if (filter === 'failure') return causes;
  if (causes.includes(filter)) return [filter];
  throw new InputError(
    `${shown(filter)} is not an outcome of this batch. Choose from all, success, failure, ${causes.join(', ')}.`,
  );
}

export function measureLabel(measure: Measure): string {
  if (measure === 'success') return 'Success';
  if (measure === 'failure') return 'Failure';
  if (isHazard(measure)) return HAZARD_TEXTS[measure].label;
  if (isAfterRotorLoss(measure)) return `${measureLabel(AFTER_ROTOR_LOSS[measure])} after a rotor loss`;
  return measure === 'rotor-loss-while-carrying' ? 'Rotor loss while carrying' : causeText(measure).label;
}

/** The fault without which an event cannot happen, if there is one. */
export function faultBehind(event: Measure | OutcomeFilter): Fault | undefined {
  if (event === 'actuator-fault' || event === 'rotor-loss-while-carrying' || isAfterRotorLoss(event))
    return 'actuator';
  return event === 'grasper-release-in-drop-zone' ? 'grasper' : undefined;
}

export function byCause<T>(causes: readonly Cause[], valueOf: (cause: Cause) => T): Record<Cause, T> {
  return Object.fromEntries(causes.map((cause) => [cause, valueOf(cause)])) as Record<Cause, T>;
}

/** The likeliest first: those that were seen and, given a scenario, the others that apply to it. */
export function rankedCauses(
  causes: Record<Cause, { count: number; rate: number }>,
  scenario?: Scenario,
): Cause[] {
  return Object.keys(causes)
    .filter((cause) => causes[cause].count > 0 || (scenario && causeApplies(scenario, cause)))
    .sort((a, b) => causes[b].rate - causes[a].rate);
}

export function byFault<T>(valueOf: (fault: Fault) => T): Record<Fault, T> {
  return { actuator: valueOf('actuator'), grasper: valueOf('grasper'), system: valueOf('system') };
}
