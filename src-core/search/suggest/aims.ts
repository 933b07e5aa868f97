// What a suggestion may improve: success, or a hazard or a requirement that goes wrong even where the mission succeeds.
import {
  hazardBit,
  HAZARD_TEXTS,
  hazardsListed,
  hazardsOf,
  isHazard,
  unknownHazards,
} from '../../analysis/hazards/hazards';
import { InputError } from '../../input-error';
import type { RunResult } from '../../mission/run-result';
import { shown } from '../../problems';
import { requirementNames } from '../../scenario/requirements';
import type { Scenario } from '../../scenario/schema';

/** `success`, a hazard, or a requirement's name. */
export type Aim = string;

export const aimsOf = (scenario: Scenario): Aim[] => [
  'success',
  ...hazardsListed(scenario),
  ...requirementNames(scenario),
];

export function checkAim(scenario: Scenario, aim: string): void {
  if (!aimsOf(scenario).includes(aim))
    throw new InputError(
      `${shown(aim)} is not something to improve here. Choose from ${aimsOf(scenario).join(', ')}.`,
    );
}

/** As the heading of a share of runs, where more is better. */
export const aimLabel = (aim: Aim): string =>
  aim === 'success' ? 'Success' : isHazard(aim) ? `Free of “${HAZARD_TEXTS[aim].label}”` : `${aim} holds`;

/** What a search keeps of a run. */
export interface Mark {
  cause: string | null;
  /** s */
  missionTime: number;
  /** The aims that it missed. One that it may have missed counts, so that no change gains by ending flights in the air. */
  missed: Aim[];
}

export function markOf(run: RunResult, scenario: Scenario): Mark {
  const seen = hazardsOf(run, scenario);
  const hazards = hazardsListed(scenario).filter(
    (hazard) => (seen | unknownHazards(seen)) & hazardBit(hazard),
  );
  const broken = requirementNames(scenario).filter(
    (_, i) => run.judgements?.[i].broke || run.judgements?.[i].unsettled,
  );
  return {
    cause: run.cause,
    missionTime: run.missionTime,
    missed: [...(run.cause ? ['success'] : []), ...hazards, ...broken],
  };
}

/** Mending fewer runs than this could not be told from luck. */
export const FEWEST_TROUBLED = 10;

/** The aims that enough runs missed: success, then the others by how many successful runs missed them. */
export function troubledAims(scenario: Scenario, marks: readonly Mark[]): Aim[] {
  const troubled = (aim: Aim): number =>
    marks.filter(({ cause, missed }) => missed.includes(aim) && (aim === 'success' || !cause)).length;
  return aimsOf(scenario)
    .map((aim) => ({ aim, count: troubled(aim) }))
    .filter(({ count }) => count >= FEWEST_TROUBLED)
    .sort((a, b) => Number(b.aim === 'success') - Number(a.aim === 'success') || b.count - a.count)
    .map(({ aim }) => aim);
}
