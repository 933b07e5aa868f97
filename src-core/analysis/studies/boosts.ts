import { InputError } from '../../input-error';
import { faultLaws } from '../../mission/fault-laws';
import type { RunResult } from '../../mission/run-result';
import { findField, type NumericField } from '../../scenario/fields';
import { withValue } from '../../paths';
import type { Scenario } from '../../scenario/schema';
import type { Fault } from '../tallies/outcomes';

export const boostKey = (fault: Fault): string => `sampling.${fault}Boost`;

/** How many fault-free missions are flown to measure a scenario's exposure. */
export const PILOT_RUNS = 12;
export const PILOT_SEED = 0;

/**
 * Strikes to aim for in a mission. With many more, few runs are spared and those few carry all the weight.
 * The system fault's is the lowest, because each strike brings another self-test.
 */
const STRIKES_PER_MISSION: Record<Fault, number> = { actuator: 0.7, grasper: 0.5, system: 0.3 };

/** A dispersed rate is taken at its highest, so that no draw is raised too far. */
function atHighestRate(scenario: Scenario, fault: Fault): Scenario {
  const extremes = [
    [`faults.${fault}.probability`, 'max'],
    [`faults.${fault}.period`, 'min'],
  ] as const;
  return extremes.reduce(
    (worst, [key, end]) =>
      key in scenario.dispersions ? withValue(worst, key, scenario.dispersions[key][end]) : worst,
    scenario,
  );
}

/** The factor that makes the fault common but leaves many runs without it; 1 if it is common already. */
export function suggestBoost(scenario: Scenario, fault: Fault, pilot: readonly RunResult[]): number {
  const law = faultLaws(atHighestRate(scenario, fault))[fault];
  if (law === 0) throw new InputError(`faults.${fault}.probability is 0, so there is no rate to raise.`);
  // Trials are counted in steps of the scenario's own time step, which a run may have drawn otherwise.
  const trialsOf = ({ exposure, timeStep }: RunResult): number =>
    exposure[fault] * (fault === 'system' ? 1 : timeStep / scenario.simulation.timeStep);
  const trials = pilot.reduce((sum, run) => sum + trialsOf(run), 0) / pilot.length;
  if (trials === 0) {
    throw new InputError(
      `None of ${pilot.length} trial missions was exposed to the ${fault} fault, so give its factor yourself.`,
    );
  }
  const { max } = findField(boostKey(fault)) as NumericField;
  return Math.max(1, Math.min(max, Number((STRIKES_PER_MISSION[fault] / (law * trials)).toPrecision(2))));
}
