import { HAZARDS, isHazard } from '@core/analysis/hazards/hazards';
import {
  AFTER_ROTOR_LOSS,
  isAfterRotorLoss,
  type Measure,
  type OutcomeFilter,
  outcomesIn,
} from '@core/analysis/tallies/outcomes';
import { type Machine, modeNames } from '@core/logic/machine';
import { FAULTS } from '@core/mission/fault-laws';
import type { RunFilter } from '@main/service/api';
import { href } from '../../frame/addresses';

function numbersIn(text: string | null): number[] | undefined {
  const numbers = text ? text.split(',').map(Number) : undefined;
  return numbers?.every(Number.isFinite) ? numbers : undefined;
}

function flagIn(text: string | null): boolean | undefined {
  return text === 'true' || text === 'false' ? text === 'true' : undefined;
}

export function outcomeIn(query: URLSearchParams, machine: Machine): OutcomeFilter {
  return (
    ['failure', ...outcomesIn('all', machine)].find((outcome) => outcome === query.get('outcome')) ?? 'all'
  );
}

/** What makes no sense is left out. The table names every filter that it applies. */
export function filterIn(query: URLSearchParams, machine: Machine, requirements: string[] = []): RunFilter {
  const transitions = numbersIn(query.get('transitions'));
  const area = numbersIn(query.get('targetIn'));
  return {
    outcome: outcomeIn(query, machine),
    transitions: transitions?.every((id) => id in machine.transitions) ? transitions : undefined,
    hazard: HAZARDS.find((hazard) => hazard === query.get('hazard')),
    violates: requirements.find((name) => name === query.get('violates')),
    vacuous: requirements.find((name) => name === query.get('vacuous')),
    unfollowed: flagIn(query.get('unfollowed')),
    mode: modeNames(machine).find((mode) => mode === query.get('mode')),
    allInDropZone: flagIn(query.get('allInDropZone')),
    rotorLossWhileCarrying: flagIn(query.get('rotorLossWhileCarrying')),
    minTime: numbersIn(query.get('minTime'))?.[0],
    maxTime: numbersIn(query.get('maxTime'))?.[0],
    fault: FAULTS.find((fault) => fault === query.get('fault')),
    targetIn: area?.length === 4 ? { xMin: area[0], xMax: area[1], yMin: area[2], yMax: area[3] } : undefined,
  };
}

export function runsHref(
  batchId: number,
  { outcome, transitions, targetIn: area, ...rest }: RunFilter = {},
): string {
  return href(`/batches/${batchId}/runs`, {
    outcome: outcome === 'all' ? undefined : outcome,
    transitions: transitions?.join(),
    targetIn: area && [area.xMin, area.xMax, area.yMin, area.yMax].join(),
    ...rest,
  });
}

/** The page of a cause, or else the runs that a measure counts. */
export function measureHref(batchId: number, measure: Measure): string {
  if (measure === 'success' || measure === 'failure') return runsHref(batchId, { outcome: measure });
  if (measure === 'rotor-loss-while-carrying') return runsHref(batchId, { rotorLossWhileCarrying: true });
  if (isHazard(measure)) return runsHref(batchId, { hazard: measure });
  if (isAfterRotorLoss(measure))
    return runsHref(batchId, { hazard: AFTER_ROTOR_LOSS[measure], fault: 'actuator' });
  return `#/batches/${batchId}/causes/${measure}`;
}

/** The page of a table that an address asks for, counting from 1. */
export function pageIn(query: URLSearchParams): number {
  const page = Number(query.get('page'));
  return Number.isInteger(page) && page > 0 ? page : 1;
}
