import { traceRun } from '@core/mission/trace-run';
import { applyOverrides } from '@core/scenario/overrides';
import { preset } from '@core/scenario/resolve';

const FLIGHTS = 3;
const PAUSE_MILLISECONDS = 150;

/**
 * Most of a first replay's time goes on running the flight model before the engine has compiled it.
 * A few short missions, each too brief to be felt, get that done beforehand.
 */
export async function warmUp(): Promise<void> {
  const paper = preset('paper');
  const short = applyOverrides(paper, {
    'targets.count': 1,
    'targets.positions': [paper.guidance.waypoints[0]],
  });
  for (let flight = 0; flight < FLIGHTS; flight++) {
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
    traceRun(short, 0, flight);
  }
}
