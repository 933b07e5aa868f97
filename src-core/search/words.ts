// What each search has found, and what it has not, in sentences for the terminal and the screens.
import type { Summary } from '../analysis/estimates/summary';
import type { ComparisonFigures } from '../analysis/comparison/figures';
import {
  formatDifference,
  type FormattedChange,
  formatTimeChange,
  rateChangeColumns,
} from '../analysis/statistics/format';
import { findField } from '../scenario/fields';
import { marginUnit } from '../scenario/requirements';
import { SCRIPT_KEYS } from '../scenario/scripted-faults';
import { getValue } from '../paths';
import { countOf, formatCount, listed, measured } from '../wording';
import type { Falsification, FalsifyRequest } from './falsify/falsify';
import { type Settings, valueText } from './settings';
import { aimLabel, FEWEST_TROUBLED } from './suggest/aims';
import type { Suggestion, Suggestions, SuggestRequest } from './suggest/suggest';
import { MISSION_TIME, type TuneRequest } from './tune/problem';
import { SUCCESS_ALLOWANCE, type TrialFigures } from './tune/trials';

export interface Conclusion {
  headline: string;
  tone: 'good' | 'warn' | 'bad' | 'info';
  notes: string[];
}

const sentences = (...all: (string | false)[]): string[] => all.filter((one) => one !== false);

export const harmsText = ({ harms }: Suggestion): string =>
  harms.map((harm) => `${aimLabel(harm.measure)}: ${formatDifference(harm).value}`).join('; ');

export function suggestConclusion(
  { runs }: SuggestRequest,
  { aims, otherAims, tried, helpful, dropped }: Suggestions,
): Conclusion {
  const outrun = dropped.filter((one) => one.outrun).length;
  const others =
    otherAims.length > 0 &&
    `It did not look for changes that mend ${listed(otherAims)}. Ask for each by name.`;
  if (aims.length === 0)
    return {
      headline: `Too little goes wrong in these ${countOf(runs, 'run')} to measure what helps.`,
      tone: 'info',
      notes: [
        `At least ${FEWEST_TROUBLED} runs must fail, or succeed with a hazard or a broken requirement. Search on more runs.`,
      ],
    };
  if (helpful.length === 0)
    return {
      headline:
        tried === 0
          ? 'Nothing helps that Sortie knows how to try.'
          : `Nothing helps: none of the ${countOf(tried, 'change')} tried did better than luck on ${countOf(runs, 'run')}.`,
      tone: 'warn',
      notes: sentences(
        'It tries one change at a time, and leaves the waypoints, the logic’s exits and the fault rates alone. Tuning varies several together.',
        others,
      ),
    };
  return {
    headline: `Of ${countOf(tried, 'change')} tried, these help, as measured run by run on ${countOf(runs, 'run')}.`,
    tone: 'good',
    notes: sentences(
      outrun > 0 &&
        `${countOf(outrun, 'other')} looked helpful early on, but less so. Apply one, and ask again.`,
      others,
    ),
  };
}

export const objectiveLabel = (objective: string): string =>
  objective === MISSION_TIME ? 'Mean mission time' : aimLabel(objective);

interface Checked {
  best: { values: Settings; summary: Summary & { seed: number } };
  change: Pick<ComparisonFigures, 'success' | 'missionTime' | 'requirements'>;
  trials: TrialFigures[];
}

export function tuneConclusion(request: TuneRequest, checked: Checked): Conclusion {
  const [{ objective, minSuccess, scenario, fields }, { best, change, trials }] = [request, checked];
  const [{ summary }, [winner], ofTime] = [best, trials, objective === MISSION_TIME];
  const moved = ofTime
    ? change.missionTime
    : objective === 'success'
      ? change.success
      : change.requirements[objective];
  const isBetter = !!moved && !moved.withinNoise && moved.difference > 0 !== ofTime;
  const judged = (wanted: string): string[] =>
    Object.keys(summary.requirements).filter((name) => summary.requirements[name].verdict === wanted);
  const [notMet, undecided] = [judged('not-met'), judged('undecided')];
  const row = tuneRows(request, checked).figures.find(({ aim }) => aim === objective);
  const figure = row ? `${row.label}: ${row.difference.text} on fresh runs` : 'The fresh runs are too few';
  const isStart = Object.entries(winner.values).every(
    ([key, value]) => getValue(scenario, key) === value && !(key in scenario.dispersions),
  );
  const atEnd = fields
    .filter(({ key, low, high }) => [low, high].includes(winner.values[key] as number))
    .map(({ key }) => key);
  const lacksSuccess = minSuccess !== undefined && summary.success.interval[0] < minSuccess;
  return {
    headline: isStart
      ? 'No setting beat the starting scenario.'
      : `${figure}${isBetter ? '.' : moved && !moved.withinNoise ? ', which is worse than the start.' : ', which does not show that it beats the start.'}`,
    tone:
      notMet.length > 0 || !winner.feasible
        ? 'bad'
        : isBetter && undecided.length === 0 && !lacksSuccess
          ? 'good'
          : 'warn',
    notes: sentences(
      !winner.feasible &&
        'No finalist kept every requirement and the least success. This is the one that came nearest.',
      notMet.length > 0 && `On the fresh runs it does not meet ${listed(notMet)}.`,
      undecided.length > 0 && `The fresh runs leave ${listed(undecided)} undecided.`,
      lacksSuccess && `The fresh runs do not show a success of at least ${minSuccess}.`,
      objective !== 'success' &&
        minSuccess === undefined &&
        `Failing early is quick and breaks few rules, so the search kept success within ${100 * SUCCESS_ALLOWANCE} points of the start’s.`,
      !isStart &&
        atEnd.length > 0 &&
        `It has ${listed(atEnd)} at the end of the range, so a wider one may do better.`,
      `Quote the ${countOf(summary.runs, 'fresh run')} of seed ${summary.seed}. The trials’ own figures flatter the best of them.`,
    ),
  };
}

/** The start, the best and their difference: first the tuned fields, then the figures from the fresh runs. */
export function tuneRows(
  { scenario }: TuneRequest,
  { best, change }: Checked,
): {
  fields: [key: string, start: string, best: string][];
  figures: (FormattedChange & { aim: string; label: string })[];
} {
  const rates = Object.entries({ success: change.success, ...change.requirements });
  const format = rateChangeColumns(rates.map(([, rate]) => rate));
  return {
    fields: Object.entries(best.values).map(([key, value]) => [
      key,
      key in scenario.dispersions ? 'dispersed' : valueText(key, getValue(scenario, key) as number),
      valueText(key, value),
    ]),
    figures: [
      ...rates.map(([aim, rate]) => ({ aim, label: aimLabel(aim), ...format(rate) })),
      ...(change.missionTime
        ? [
            {
              aim: MISSION_TIME,
              label: objectiveLabel(MISSION_TIME),
              ...formatTimeChange(change.missionTime),
            },
          ]
        : []),
    ],
  };
}

/** The quickest first, each as it stood on the runs that they all flew. */
export const frontOf = (trials: readonly TrialFigures[]): TrialFigures[] =>
  trials
    .flatMap((trial) => (trial.onFront ? { ...trial, ...trial.common } : []))
    .sort((a, b) => a.missionTime - b.missionTime);

export function falsifyConclusion(
  { requirement, scenario }: FalsifyRequest,
  result: Falsification,
): Conclusion {
  const { found, runs, foundAfter, margin, broke, worst, chances, guided } = result;
  const unit = marginUnit(scenario.requirements[requirement].formula, scenario);
  const blind =
    chances.length > 0 &&
    !guided &&
    'The margin gave the search no slope to follow, so it was no better than a random one. Compare a number in the formula.';
  if (!found)
    return {
      headline: `No violation of ${requirement} was found in ${countOf(runs, 'flight')}. The closest had a margin of ${measured(Number(margin), unit)}.`,
      tone: 'info',
      notes: sentences(
        'Finding nothing proves nothing: a violation may lie where the search did not look.',
        chances.length === 0 && 'This scenario leaves nothing to chance, so it has only one flight.',
        blind,
      ),
    };
  return {
    headline: `${requirement} can be broken: this flight breaks it at ${broke?.time.toFixed(2)} s, with a margin of ${measured(Number(margin), unit)}.`,
    tone: 'bad',
    notes: sentences(
      'A counterexample has no probability attached. It shows that this can happen, and not how often.',
      `The first violation was flight ${formatCount(foundAfter ?? 0)} of ${formatCount(runs)}.${worst.margin === margin ? '' : ` The worst had a margin of ${measured(Number(worst.margin), unit)}, and was then shrunk toward nominal.`}`,
      chances.length > 0 &&
        chances.every(({ value, nominal }) => value === nominal) &&
        'The nominal flight breaks it.',
    ),
  };
}

/** What the witness has that is not nominal. Which rotor fails says nothing where none does. */
export function departures({ chances, scenario: { faults } }: Falsification): Falsification['chances'] {
  const losesRotor = faults.actuator.after + faults.actuator.probability > 0;
  return chances.filter(
    ({ key, value, nominal }) => value !== nominal && (losesRotor || key !== 'faults.actuator.rotor'),
  );
}

/** Its value, its nominal value and its range. */
export function chanceText({
  key,
  value,
  nominal,
  low,
  high,
}: Falsification['chances'][number]): [string, string, string] {
  const isFault = Object.values<string>(SCRIPT_KEYS).includes(key);
  const unit = findField(key)?.unit ?? (key.endsWith('.heading') ? '°' : 'm');
  const written = (one: number): string => (isFault && one === 0 ? 'none' : measured(one, unit));
  return [written(value), written(nominal), `${measured(low)} to ${measured(high, unit)}`];
}
