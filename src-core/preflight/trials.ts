// A few fault-free flights, with the time limit out of the way.
import { withoutFaults } from '../scenario/scripted-faults';
import { hazardsIn, hazardsOf, type Hazard } from '../analysis/hazards/hazards';
import { standstillRemedy } from '../analysis/hazards/remedies';
import type { Incident } from '../guidance/incident';
import { LIMITS } from '../limits';
import { causeText } from '../logic/causes';
import { machineOf } from '../logic/machine';
import { scenarioAsFlown, scenarioOfRun } from '../mission/dispersions';
import { resultOf, startRun } from '../mission/fly-run';
import type { RunResult } from '../mission/run-result';
import { flyToEnd } from '../mission/step';
import { traceRun } from '../mission/trace-run';
import { batteryKeys } from '../planning/endurance';
import { withDispersion } from '../planning/field-edits';
import { logicStory } from '../replay/logic-story';
import { targetCounts } from '../scenario/placement';
import { zoneName } from '../scenario/site';
import { roughMetres, speed } from '../wording';
import { withValue } from '../paths';
import type { Scenario } from '../scenario/schema';
import { underCurrentRules } from '../scenario/stored';
import type { Finding } from './finding';

const TRIALS = 8;
const TRIAL_SEED = 0;
/** For all the trials together: under a second, with wind, noise and a slow camera. */
const MOST_STEPS = 1_000_000;

export interface Trial {
  run: RunResult;
  hazards: Hazard[];
  /** It landed at base with nothing left to do. */
  finished: boolean;
  /** The steps ran out first, so its ending says nothing. */
  cutShort: boolean;
}

export interface Trials {
  /** The scenario that they flew. */
  scenario: Scenario;
  missions: Trial[];
  /** A mission that also searches the whole pattern. Null if every target is fixed, or the steps ran out. */
  wholePattern: Trial | null;
}

export const hasRandomTargets = (scenario: Scenario): boolean =>
  scenario.targets.positions.filter(Boolean).length < targetCounts(scenario).max;

/** `patience` is the time limit to fly with, in s. */
export function flyTrials(stated: Scenario, patience: number): Trials {
  const limit = 'simulation.timeLimit';
  const calm = withDispersion(underCurrentRules(withoutFaults(stated)), limit, undefined);
  const scenario = withValue(calm, limit, Math.min(patience, LIMITS.missionSeconds));
  let stepsLeft = MOST_STEPS;

  function fly(index: number, searchesOn: boolean): Trial {
    const flight = startRun(scenario, TRIAL_SEED, index);
    // A target that does not exist is never found.
    if (searchesOn) flight.pilot.progress.undelivered |= 1 << flight.world.targets.length;
    flight.lastStep = Math.min(flight.lastStep, stepsLeft);
    flyToEnd(flight);
    const run = resultOf(flight, index);
    stepsLeft -= run.steps;
    const finished = flight.ending === 'down' && run.steps < flight.pilot.rules.timeLimitSteps;
    return {
      run,
      hazards: hazardsIn(hazardsOf(run, scenario)),
      finished,
      cutShort: stepsLeft <= 0 && !finished,
    };
  }

  const missions: Trial[] = [];
  while (missions.length < TRIALS && stepsLeft > 0) missions.push(fly(missions.length, false));
  const wholePattern = stepsLeft > 0 && hasRandomTargets(stated) ? fly(0, true) : null;
  return { scenario, missions, wholePattern };
}

/** What went wrong in the trials, each kind once. A trial counts for the first kind that it shows. `crosses` if a leg is known to leave the site or enter a zone. */
export function trialFindings({ scenario, missions }: Trials, crosses: boolean): Finding[] {
  let unexplained = missions;
  function finding(
    shows: (trial: Trial) => boolean,
    word: (run: RunResult) => [key: string, what: string],
  ): Finding[] {
    const showing = unexplained.filter(shows);
    unexplained = unexplained.filter((trial) => !shows(trial));
    if (showing.length === 0) return [];
    const [key, what] = word(showing[0].run);
    return [{ key, message: `${showing.length} of ${missions.length} fault-free trial flights ${what}` }];
  }
  const had = (hazard: Hazard) => (trial: Trial) => trial.hazards.includes(hazard);
  const standstill =
    (what: string) =>
    (run: RunResult): [string, string] => {
      const remedy = standstillRemedy(run, scenarioAsFlown(scenario, run));
      return [remedy?.field ?? '', `${what}, which more time would not help. ${remedy?.advice}`];
    };
  function zoneMet({ index }: RunResult, how: Incident['kind']): string {
    const flight = startRun(scenario, TRIAL_SEED, index);
    flyToEnd(flight);
    return zoneName(scenario, flight.pilot.incidents.find(({ kind }) => kind === how)?.subject ?? 0);
  }
  const missed = ({ run, finished }: Trial): boolean => finished && run.cause !== null;
  return [
    ...finding(
      ({ run }) => run.cause === 'lost-control',
      () => [
        'controller.tiltGain',
        'lost control. The gains do not suit this vehicle, its time step or its disturbances.',
      ],
    ),
    ...finding(
      ({ run }) => run.cause === 'battery-exhausted',
      () => [batteryKeys(scenario).warning, 'ran out of battery before they were down.'],
    ),
    ...finding(
      ({ run }) => run.cause === 'collision',
      (run) => ['site.zones', `struck an obstacle. One met ${zoneMet(run, 'collision')}.`],
    ),
    ...finding(
      (trial) => !crosses && had('entered-keep-out')(trial),
      (run) => [
        'site.zones',
        `strayed into a keep-out zone. One entered ${zoneMet(run, 'entered-keep-out')}.`,
      ],
    ),
    ...finding(
      ({ run }) => run.cause === 'undefined-expression' || run.cause === 'endless-exits',
      ({ index }) => [
        'logic',
        `could not be flown. ${logicStory(scenarioOfRun(scenario, TRIAL_SEED, index), traceRun(scenario, TRIAL_SEED, index))[0].text}`,
      ],
    ),
    ...finding(had('stuck'), standstill('got stuck')),
    ...finding(had('looping'), standstill('went round a loop')),
    ...finding(had('hard-landing'), ({ touchdown }) => {
      const what = `met the floor hard, one at ${speed(touchdown?.speed ?? 0)}.`;
      return machineOf(scenario).builtIn
        ? ['controller.positionGain', `${what} The height loop overshoots.`]
        : ['logic', `${what} The logic stops the rotors in the air, or the height loop overshoots.`];
    }),
    ...finding(
      (trial) => !crosses && had('left-arena')(trial),
      ({ excursionMillimetres }) => {
        const by = `one by ${roughMetres(excursionMillimetres / 1000)}`;
        return scenario.site.fence.length > 0
          ? [
              'site.fence',
              `left the fence, ${by}. Wind, position error and corners take the vehicle off its legs: keep further in.`,
            ]
          : [
              'controller.velocityGain',
              `overshot the arena, ${by}. Brake harder, fly slower, or keep further from the walls.`,
            ];
      },
    ),
    // One in ten of the paper's own missions misses a target, so only a majority is remarked on.
    ...(2 * unexplained.filter(missed).length > missions.length
      ? finding(missed, ({ cause, fates }) =>
          fates.some((fate) => fate === cause)
            ? ['guidance.waypoints', `left a target undelivered. ${cause && causeText(cause).explanation}`]
            : ['logic', `failed as ${cause}.`],
        )
      : []),
  ];
}
