import { formatCount, listed } from '../../wording';
import { isJudgingKey } from '../../scenario/differences';
import { type Change, changesSeen, type RateChange } from '../statistics/changes';
import { hasUnknown, type Weighting } from '../estimates/estimates';
import {
  formatPValue,
  type FormattedChange,
  formatTimeChange,
  rateChangeColumns,
} from '../statistics/format';
import type { Hazard } from '../hazards/hazards';
import { measureLabel } from '../tallies/outcomes';
import type { ComparisonFigures } from './figures';

export interface ComparisonWords {
  /** What the comparison says of success, in a sentence or two. */
  verdict: string;
  /** The hazards and the causes that changed beyond noise, largest first, then the requirements and the mission time. */
  findings: string[];
  /** How the batches were compared, and what to beware of. */
  notes: string[];
}

interface Circumstances {
  sameSeed: boolean;
  sameModel: boolean;
  weighting: Record<'A' | 'B', Weighting | null>;
}

const evidence = ({ pValue }: Change, { difference }: FormattedChange): string =>
  `${difference.value} (95% interval ${difference.interval}, ${formatPValue(pValue)})`;

/** To the digits of its row in the table of changes. */
const rateEvidence = (change: RateChange): string => evidence(change, rateChangeColumns([change])(change));

function verdictOf(
  { runs, success, scenarioDifferences }: ComparisonFigures,
  { sameSeed, sameModel }: Circumstances,
): string {
  if (runs.a === 0 || runs.b === 0)
    return `${runs.a === 0 ? 'A' : 'B'} has no runs yet, so there is nothing to compare.`;
  const figure = rateEvidence(success);
  if (scenarioDifferences.length === 0 && sameModel) {
    if (sameSeed)
      return 'A and B have the same scenario and seed, so they fly the same runs: there is no difference beyond noise to find.';
    return `A and B have the same scenario, so the difference in success is noise: ${figure}.`;
  }
  if (success.withinNoise) {
    return `The difference in success is within noise: ${figure}. These runs cannot tell A from B, which does not show that they are equal.`;
  }
  return `B succeeds ${success.difference > 0 ? 'more' : 'less'} often than A: ${figure}. That is more than chance explains.`;
}

/** Those that are more common in B beyond noise, the largest change first. */
export const worseHazards = ({ hazards }: ComparisonFigures): Hazard[] =>
  changesSeen(hazards).flatMap(([hazard, { withinNoise, difference }]) =>
    !withinNoise && difference > 0 ? hazard : [],
  );

/** A gain in success must not be quoted without the danger that came with it. */
function hazardWarning(figures: ComparisonFigures): string[] {
  const worse = worseHazards(figures).map((hazard) => `“${measureLabel(hazard)}”`);
  const broken = Object.entries(figures.requirements).flatMap(([name, { withinNoise, difference }]) =>
    !withinNoise && difference < 0 ? name : [],
  );
  return [
    ...(worse.length > 0 ? [`${listed(worse)} ${worse.length > 1 ? 'are' : 'is'} more common in B.`] : []),
    ...(broken.length > 0 ? [`B breaks ${listed(broken)} more often.`] : []),
  ];
}

function findingsOf({ causes, hazards, requirements, missionTime }: ComparisonFigures): string[] {
  const changed = [...changesSeen(hazards), ...changesSeen(causes)]
    .filter(([, { withinNoise }]) => !withinNoise)
    .map(([measure, change]) => {
      const direction = change.difference < 0 ? 'rarer' : 'more common';
      return `“${measureLabel(measure)}” is ${direction} in B: ${rateEvidence(change)}.`;
    });
  for (const [name, change] of Object.entries(requirements)) {
    if (!change.withinNoise)
      changed.push(
        `The requirement ${name} holds ${change.difference < 0 ? 'less' : 'more'} often in B: ${rateEvidence(change)}.`,
      );
  }
  if (!missionTime) return changed;
  const figure = evidence(missionTime, formatTimeChange(missionTime));
  return [
    ...changed,
    missionTime.withinNoise
      ? `The difference in mean mission time is within noise: ${figure}.`
      : `Missions are ${missionTime.difference < 0 ? 'shorter' : 'longer'} in B: ${figure}.`,
  ];
}

function methodOf({ runs, flips }: ComparisonFigures, { sameSeed, weighting }: Circumstances): string[] {
  if (flips && runs.common !== null) {
    const which = runs.a === runs.b ? 'all' : 'their first';
    const compared =
      runs.common === 1
        ? 'their first run is compared'
        : `${which} ${formatCount(runs.common)} runs are compared one by one`;
    return [
      `The batches share a seed, so ${compared} (McNemar’s test): ${formatCount(flips.fixed)} went from failure to success, and ${formatCount(flips.broken)} the other way.`,
    ];
  }
  if (weighting.A || weighting.B) {
    return [
      'Weighted runs cannot be compared one by one, so the batches are treated as independent. Rates use the weights; counts are as flown.',
    ];
  }
  return sameSeed
    ? []
    : [
        'The seeds differ, so the batches are independent. With one seed they would be compared run by run, which detects smaller differences.',
      ];
}

export function comparisonWords(figures: ComparisonFigures, circumstances: Circumstances): ComparisonWords {
  const { sameModel, weighting } = circumstances;
  const sameFlight = sameModel && figures.scenarioDifferences.length === 0;
  return {
    verdict: [verdictOf(figures, circumstances), ...(sameFlight ? [] : hazardWarning(figures))].join(' '),
    findings: sameFlight ? [] : findingsOf(figures),
    notes: [
      ...methodOf(figures, circumstances),
      ...(Object.values(figures.hazards).some(({ a, b }) => hasUnknown(a) || hasUnknown(b))
        ? [
            'Some runs ended in the air, out of control or against an obstacle. The intervals of the hazards allow for whatever they went on to do.',
          ]
        : []),
      ...(figures.requirementsNotCompared.length > 0
        ? [
            `Not compared, since the batches do not both have it with one formula: ${listed(figures.requirementsNotCompared)}. Assess them against the same requirements.`,
          ]
        : []),
      ...(figures.scenarioDifferences.some(({ field }) => isJudgingKey(field.key))
        ? ['The batches judge hazards by different thresholds or rules, which may itself make a difference.']
        : []),
      ...(sameModel
        ? []
        : ['The batches were flown by different versions of the model, which may itself make a difference.']),
      ...Object.entries(weighting).flatMap(
        ([name, of]) => of?.warnings.map((text) => `${name}: ${text}`) ?? [],
      ),
    ],
  };
}
