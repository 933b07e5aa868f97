import type { Margin } from '../../mission/run-result';
import { countOf, formatCount } from '../../wording';
import { estimate, weightingOf } from '../estimates/estimates';
import type { Proportion } from '../statistics/intervals';
import type { Tally } from '../tallies/tally';
import type { JudgedRun } from './requirement-tally';

export type Verdict = 'met' | 'not-met' | 'undecided';

export interface RequirementSummary {
  formula: string;
  atLeast: number | null;
  /** It counts the unsettled runs, and its lower limit allows for their all being broken. */
  holds: Proportion;
  /** Null until a run is stored. */
  margin: { min: Margin | null; max: Margin | null };
  /** Null without `atLeast`. */
  verdict: Verdict | null;
  /** Counts of runs; see `Judgement`. */
  vacuous: number;
  unsettled: number;
  undefined: number;
  worst: JudgedRun | null;
}

export type RequirementSummaries = Record<string, RequirementSummary>;

export const VERDICT_LABELS: Record<Verdict, string> = {
  met: 'Met',
  'not-met': 'Not met',
  undecided: 'Undecided',
};

/** The whole interval must lie on one side. */
function verdictOf({ interval: [low, high] }: Proportion, atLeast: number, trusted: boolean): Verdict {
  if (!trusted) return 'undecided';
  return low >= atLeast ? 'met' : high < atLeast ? 'not-met' : 'undecided';
}

export function summariseRequirements(tally: Tally): RequirementSummaries {
  const entries = Object.entries(tally.requirements).map(([name, { formula, atLeast = null }], place) => {
    const [sums, holds] = [tally.judged[place], estimate(tally, name)];
    const summary: RequirementSummary = {
      formula,
      atLeast,
      holds,
      margin: { min: sums.least, max: sums.greatest },
      verdict: atLeast === null ? null : verdictOf(holds, atLeast, !weightingOf(tally)?.warnings.length),
      vacuous: sums.vacuous,
      unsettled: sums.unsettled[0],
      undefined: sums.undefined,
      worst: sums.worst,
    };
    return [name, summary];
  });
  return Object.fromEntries(entries);
}

export const atLeastText = ({ atLeast }: Pick<RequirementSummary, 'atLeast'>): string =>
  atLeast === null ? '–' : `${Number((100 * atLeast).toPrecision(12))}%`;

/** Unbroken runs after which a 95% interval's lower limit reaches a share. */
const runsToShow = (share: number): number => Math.ceil(Math.log(0.025) / Math.log(share));

function whyUndecided({ atLeast, holds, unsettled }: RequirementSummary): string | false {
  if (atLeast === 1)
    return 'No number of runs can show that it always holds; one broken run shows that it does not.';
  const needed = runsToShow(atLeast ?? 0);
  return unsettled === 0 && needed > holds.total && `To be met it needs at least ${countOf(needed, 'run')}.`;
}

/** What a reader must know before quoting its rate. */
export function requirementCautions(summary: RequirementSummary): string[] {
  const { holds, vacuous, unsettled, verdict } = summary;
  const share =
    vacuous === holds.total ? 'every run, so it was never tested' : `${formatCount(vacuous)} of the runs`;
  return [
    vacuous > 0 && `It held only because a condition never arose in ${share}.`,
    unsettled > 0 &&
      `In ${countOf(unsettled, 'run')} that ended in the air it had held so far. The lower limit counts ${unsettled === 1 ? 'it' : 'them'} as broken.`,
    summary.undefined > 0 &&
      `In ${countOf(summary.undefined, 'run')} a comparison had no value, as 0 / 0 has none, and counts as false.`,
    verdict === 'undecided' && whyUndecided(summary),
  ].filter((sentence) => sentence !== false);
}
