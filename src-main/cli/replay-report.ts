import { scenarioOfRun } from '@core/mission/dispersions';
import { traceRun } from '@core/mission/trace-run';
import { type Moment, momentsOf } from '@core/replay/moments';
import { narrate } from '@core/replay/narrative';
import type { Sentence } from '@core/replay/sentence';
import { resolveScenario } from '@core/scenario/resolve';
import { measured } from '@core/wording';
import type { Batch, RunReplay } from '../service/api';
import { paragraphs, table } from './output';

interface Story {
  narrative: Sentence[];
  moments: Moment[];
  /** A line for each requirement. */
  judged: string[];
}

/** A stored run holds too little to explain itself, so it is flown once more with a trace. */
export function retell(batch: Batch, index: number): Story {
  const scenario = resolveScenario(batch.scenario);
  const trace = traceRun(scenario, batch.seed, index);
  const flown = scenarioOfRun(scenario, batch.seed, index);
  const judged = Object.entries(trace.accounts).map(([name, { breach, unit }], place) => {
    const margin = `a margin of ${measured(Number(trace.result.judgements?.[place].margin), unit)}`;
    return breach
      ? `${name} is broken at ${breach.time.toFixed(2)} s, with ${margin}. ${breach.text}`
      : `${name} holds, with ${margin}.`;
  });
  return { narrative: narrate(flown, trace), moments: momentsOf(flown, trace), judged };
}

const ending = ({ cause, missionTime }: RunReplay['stored']): string =>
  `${cause ?? 'success'} after ${missionTime.toFixed(2)} s`;

function verdict({ matchesStored, currentModel, modelVersion, stored }: RunReplay): string {
  const match = matchesStored
    ? 'The replay matches the stored run bit for bit.'
    : `The replay DIFFERS from the stored run, which ended in ${ending(stored)}.`;
  return currentModel
    ? match
    : `${match}\nThe batch was flown with another version of the flight model (${modelVersion}).`;
}

export function replayReport(
  batchId: number,
  replay: RunReplay,
  { narrative, moments, judged }: Story,
): string {
  return paragraphs(
    `Run ${replay.index} of batch ${batchId}: ${ending(replay)}\n${verdict(replay)}`,
    narrative.map(({ text }) => text).join('\n'),
    judged.join('\n'),
    table(
      ['Time (s)', 'Mode or event', 'Reason'],
      moments.map(({ time, title, detail, decision }) => [
        time.toFixed(2),
        detail ? title : `  ${title}`,
        decision ? `${detail}: ${decision}` : detail,
      ]),
    ),
  );
}
