// Finds the changes of design that help a batch, by racing them on its own runs.
import type { Change, RateChange } from '../../analysis/statistics/changes';
import { TAIL } from '../../analysis/statistics/distributions';
import type { Scenario } from '../../scenario/schema';
import type { Searcher } from '../searcher';
import { type Settings, withSettings } from '../settings';
import { type Aim, aimsOf, FEWEST_TROUBLED, type Mark, markOf, troubledAims } from './aims';
import { candidatesFor } from './candidates';
import { Race, type Round, type Runner } from './race';

export interface SuggestRequest {
  scenario: Scenario;
  seed: number;
  /** The batch's first so many. */
  runs: number;
  /** By default, those that go wrong the most. */
  measure?: Aim;
}

/** Its own figures are the gain in the share of runs that meet `measure`. */
export interface Suggestion extends RateChange {
  set: Settings;
  measure: Aim;
  success: RateChange;
  /** s */
  missionTime: Change | null;
  /** The other aims that it worsens beyond noise. */
  harms: (Change & { measure: Aim })[];
}

export interface Suggestions {
  aims: Aim[];
  /** Those that also go wrong often, and were not searched for. */
  otherAims: Aim[];
  /** How many changes entered the race. */
  tried: number;
  /** Best first. */
  helpful: Suggestion[];
  /** Flown on every run, with no gain that luck would not explain. */
  unproven: Suggestion[];
  /** Left behind early, after so many runs. One that was `outrun` looked helpful, but less so than others. */
  dropped: { set: Settings; runs: number; outrun: boolean }[];
}

const MOST_AIMS = 3;
/** After each, so many of the most promising go on for each aim. */
const ROUNDS: (Round & { kept: number })[] = [
  { opening: 40, troubled: 32, kept: 7 },
  { opening: 200, troubled: 80, kept: 3 },
];

const keyOf = ({ set }: Runner): string => Object.keys(set).join();

/** The best few for each aim, with one value of any field at the last. A gain that costs success is worth that much less. */
function promising(
  race: Race,
  runners: Runner[],
  aims: Aim[],
  round: (typeof ROUNDS)[number],
): { kept: Runner[]; gaining: Runner[] } {
  const ranked = aims.map((aim) =>
    runners
      .map((runner) => {
        const lost = aim === 'success' ? 0 : Math.min(0, race.likelyGain(runner, 'success', round));
        return { runner, gain: race.likelyGain(runner, aim, round) + lost };
      })
      .filter(({ gain }) => gain > 0)
      .sort((a, b) => b.gain - a.gain)
      .map(({ runner }) => runner),
  );
  const distinct = (list: Runner[]): Runner[] =>
    round === ROUNDS.at(-1)
      ? list.filter((runner) => list.find((other) => keyOf(other) === keyOf(runner)) === runner)
      : list;
  return {
    kept: [...new Set(ranked.flatMap((list) => distinct(list).slice(0, round.kept)))],
    gaining: ranked.flat(),
  };
}

function measured(race: Race, runner: Runner, aims: Aim[]): Suggestion {
  const changes = aimsOf(runner.scenario).map((measure) => ({ measure, ...race.gain(runner, measure) }));
  const [best] = changes
    .filter(({ measure }) => aims.includes(measure))
    .sort((a, b) => b.interval[0] - a.interval[0]);
  return {
    set: runner.set,
    ...best,
    success: race.gain(runner, 'success'),
    missionTime: race.timeChange(runner),
    harms: changes.filter((change) => change !== best && change.difference < 0 && !change.withinNoise),
  };
}

const costsSuccess = ({ harms }: Suggestion): number =>
  Number(harms.some(({ measure }) => measure === 'success'));

/** One that mends a hazard or a requirement by failing more missions comes after those that do not. */
const bestFirst = (a: Suggestion, b: Suggestion): number =>
  costsSuccess(a) - costsSuccess(b) ||
  b.difference - a.difference ||
  (a.missionTime?.difference ?? 0) - (b.missionTime?.difference ?? 0);

/** The causes and hazards of the runs that missed an aim, and the aims themselves. */
function troublesBehind(aims: Aim[], baseline: Mark[]): string[] {
  const troubled = baseline.filter(({ missed }) => aims.some((aim) => missed.includes(aim)));
  const all = troubled.flatMap(({ cause, missed }) => [
    ...(cause && aims.includes('success') ? [cause] : []),
    // A vehicle that has lost a rotor goes anywhere, whatever its design.
    ...missed.filter((aim) => aim !== 'success' && (aims.includes(aim) || cause !== 'actuator-fault')),
  ]);
  return [...new Set(all)];
}

export async function suggest(
  { scenario, seed, runs, measure }: SuggestRequest,
  searcher: Searcher,
): Promise<Suggestions> {
  const plan = (finalists: number): number => runs * finalists;
  searcher.announce('Reading the batch', plan(ROUNDS[1].kept));
  const baseline = (await searcher.fly([{ scenario, seed, first: 0, count: runs }]))[0].map((run) =>
    markOf(run, scenario),
  );
  const wanted = measure ? [measure] : troubledAims(scenario, baseline);
  const [aims, otherAims] = [wanted.slice(0, MOST_AIMS), wanted.slice(MOST_AIMS)];
  const race = new Race(searcher, seed, baseline);
  const enter = (set: Settings): Runner[] =>
    [withSettings(scenario, set)].flatMap((changed) =>
      changed ? { set, scenario: changed, marks: new Map() } : [],
    );

  const all = aims.length > 0 ? candidatesFor(scenario, troublesBehind(aims, baseline)).flatMap(enter) : [];
  const dropped: Suggestions['dropped'] = [];
  let runners = all;
  const spent = (): number => dropped.reduce((sum, { runs: flown }) => sum + flown, 0);
  for (const round of ROUNDS) {
    const indices = race.indicesOf(round, ['success', ...aims]);
    const finalists = Math.min(runners.length, ROUNDS[1].kept * aims.length);
    searcher.announce(
      `Trying ${runners.length} changes`,
      spent() + (runners.length - finalists) * indices.length + plan(finalists),
    );
    await race.fly(runners, indices);
    const { kept, gaining } = promising(race, runners, aims, round);
    for (const runner of runners.filter((one) => !kept.includes(one)))
      dropped.push({ set: runner.set, runs: runner.marks.size, outrun: gaining.includes(runner) });
    runners = kept;
  }
  searcher.announce('Measuring the best on every run', spent() + plan(runners.length));
  await race.fly(runners);
  const finalists = runners.map((runner) => measured(race, runner, aims)).sort(bestFirst);
  // Bonferroni's allowance, since the best of many idle changes would otherwise pass.
  const helps = ({ difference, pValue, withinNoise }: Suggestion): boolean =>
    difference > 0 && !withinNoise && pValue * all.length * aims.length < 2 * TAIL;
  const helpful = finalists.filter(helps);

  const runnerOf = ({ set }: Suggestion): Runner => runners.find((runner) => runner.set === set) as Runner;
  const second = helpful.find(
    (one) =>
      !costsSuccess(one) &&
      Object.keys(one.set).every((key) => !(key in helpful[0].set)) &&
      race.mendedOnlyBy(runnerOf(one), runnerOf(helpful[0]), one.measure) >= FEWEST_TROUBLED,
  );
  const together = second ? enter({ ...helpful[0].set, ...second.set }) : [];
  searcher.announce('Trying the best two together', spent() + plan(runners.length + together.length));
  await race.fly(together);
  const joint = together.map((runner) => measured(race, runner, aims));
  const adds = (both: Suggestion): boolean =>
    helps(both) && (both.difference > helpful[0].difference || second?.measure !== helpful[0].measure);
  return {
    aims,
    otherAims,
    tried: all.length,
    helpful: [...helpful, ...joint.filter(adds)].sort(bestFirst),
    unproven: finalists.filter((finalist) => !helps(finalist)),
    dropped,
  };
}
