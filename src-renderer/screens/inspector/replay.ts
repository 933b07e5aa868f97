import { scenarioOfRun } from '@core/mission/dispersions';
import { type ModeVisit, modeVisits } from '@core/mission/timeline';
import type { Trace } from '@core/mission/trace';
import { type Firing, firingsOf } from '@core/replay/decisions';
import { type Moment, momentsOf } from '@core/replay/moments';
import { narrate } from '@core/replay/narrative';
import { pathSamples } from '@core/replay/samples';
import type { Sentence } from '@core/replay/sentence';
import type { Scenario } from '@core/scenario/schema';
import { askWorker } from './ask-worker';
import { FLIGHT_JOBS, type FlightJob, type FlightRequest } from './flight-jobs';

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

/** A flight that cannot be longer than this takes less time than starting a worker would. */
const MOST_STEPS_ON_THE_PAGE = 100_000;
/** The flight path is drawn in pieces of this share of the arena's longer side, or of its own length if that is finer. */
const PATH_DETAIL = { ofArena: 1 / 300, ofPath: 1 / 2000 };

export function inWorker<Job extends FlightJob>(
  job: Job,
  request: FlightRequest,
  signal: AbortSignal,
): Promise<ReturnType<(typeof FLIGHT_JOBS)[Job]>> {
  const start = (): Worker => new Worker(new URL('./flight-worker.ts', import.meta.url), { type: 'module' });
  return askWorker(start, { job, request }, signal, 'The run could not be flown.');
}

export async function flyReplay(request: FlightRequest, signal: AbortSignal): Promise<Replay> {
  const scenario = scenarioOfRun(request.scenario, request.seed, request.index);
  const { timeLimit, landingAllowance, timeStep } = scenario.simulation;
  const short = (timeLimit + landingAllowance) / timeStep <= MOST_STEPS_ON_THE_PAGE;
  const trace = short ? FLIGHT_JOBS.trace(request) : await inWorker('trace', request, signal);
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
