import { machineOf } from '@core/logic/machine';
import { scenarioOfRun } from '@core/mission/dispersions';
import { type ModeVisit, modeVisits } from '@core/mission/timeline';
import type { Trace } from '@core/mission/trace';
import { type Firing, firingsOf } from '@core/replay/decisions';
import { type Moment, momentsOf } from '@core/replay/moments';
import { narrate } from '@core/replay/narrative';
import { pathSamples } from '@core/replay/samples';
import type { Sentence } from '@core/replay/sentence';
import type { Scenario } from '@core/scenario/schema';
import { answerOf, askWorker } from './ask-worker';
import type { FLIGHT_JOBS, FlightJob, FlightRequest } from './flight-jobs';

/** One flight, with all that the views need of it. */
export interface Replay {
  request: FlightRequest;
  /** The run's own, with its dispersions drawn. */
  scenario: Scenario;
  trace: Trace;
  story: Sentence[];
  moments: Moment[];
  visits: ModeVisit[];
  firings: Firing[];
  /** The samples that outline the flight path. */
  path: number[];
}

/** A flight that cannot be longer than this takes less time than starting a worker would, and need never be cut short. */
const MOST_STEPS_WHEN_SHORT = 100_000;
/** The flight path is drawn in pieces of this share of the arena's longer side, or of its own length if that is finer. */
const PATH_DETAIL = { ofArena: 1 / 300, ofPath: 1 / 2000 };

type Answer<Job extends FlightJob> = Promise<ReturnType<(typeof FLIGHT_JOBS)[Job]>>;

const FAILURE = 'The run could not be flown.';
const startWorker = (): Worker =>
  new Worker(new URL('./flight-worker.ts', import.meta.url), { type: 'module' });

export const inWorker = <Job extends FlightJob>(
  job: Job,
  request: FlightRequest,
  signal: AbortSignal,
): Answer<Job> => askWorker(startWorker, { job, request }, signal, FAILURE);

let kept: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** For short jobs, one after another, in a worker that stays warm. */
export function inKeptWorker<Job extends FlightJob>(job: Job, request: FlightRequest): Answer<Job> {
  const answer = queue.then(() =>
    answerOf<Awaited<Answer<Job>>>((kept ??= startWorker()), { job, request }, FAILURE),
  );
  queue = answer.catch(() => {
    kept?.terminate();
    kept = undefined;
  });
  return answer;
}

export async function flyReplay(request: FlightRequest, signal: AbortSignal): Promise<Replay> {
  const scenario = scenarioOfRun(request.scenario, request.seed, request.index);
  const { timeLimit, landingAllowance, timeStep } = scenario.simulation;
  const short = (timeLimit + landingAllowance) / timeStep <= MOST_STEPS_WHEN_SHORT;
  const flownTrace = await (short ? inKeptWorker('trace', request) : inWorker('trace', request, signal));
  // The page's own machine, whose layout it may know already.
  const trace = { ...flownTrace, machine: machineOf(scenario) };
  const visits = modeVisits(trace.result, trace.machine);
  const flown = visits.reduce((sum, { distance }) => sum + distance, 1);
  const side = Math.max(scenario.arena.width, scenario.arena.length);
  return {
    request,
    scenario,
    trace,
    story: narrate(scenario, trace),
    moments: momentsOf(scenario, trace),
    visits,
    firings: firingsOf(scenario, trace),
    path: pathSamples(trace, Math.min(PATH_DETAIL.ofArena * side, PATH_DETAIL.ofPath * flown)),
  };
}
