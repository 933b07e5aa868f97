import { type Change, changesSeen } from '../statistics/changes';
import { type FormattedChange, formatTimeChange, rateChangeColumns } from '../statistics/format';
import type { Measure } from '../tallies/outcomes';
import type { ComparisonFigures } from './figures';

/** A row of the table of what changed, as the screen, the terminal and the report show it. */
export interface ChangeRow extends FormattedChange {
  measure: Measure;
  change: Change;
}

export interface ChangeRows {
  /** Success, then the causes that either batch met. */
  outcomes: ChangeRow[];
  hazards: ChangeRow[];
  requirements: ChangeRow[];
  missionTime: Omit<ChangeRow, 'measure'> | null;
}

export function changeRows({
  success,
  causes,
  hazards,
  requirements,
  missionTime,
}: ComparisonFigures): ChangeRows {
  const groups = [
    [['success', success] as const, ...changesSeen(causes)],
    changesSeen(hazards),
    Object.entries(requirements),
  ];
  const format = rateChangeColumns(groups.flat().map(([, change]) => change));
  const [ofOutcomes, ofHazards, ofRequirements] = groups.map((group) =>
    group.map(([measure, change]): ChangeRow => ({ measure, change, ...format(change) })),
  );
  return {
    outcomes: ofOutcomes,
    hazards: ofHazards,
    requirements: ofRequirements,
    missionTime: missionTime && { change: missionTime, ...formatTimeChange(missionTime) },
  };
}
