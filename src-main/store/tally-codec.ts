import type { Tally } from '@core/analysis/tallies/tally';
import { machineOf } from '@core/logic/machine';
import type { Scenario } from '@core/scenario/schema';
import { deflateSync, inflateSync } from 'node:zlib';

export const encodeTally = (tally: Tally): Buffer =>
  deflateSync(JSON.stringify({ ...tally, machine: undefined, requirements: undefined }), { level: 1 });

/** One from before there were requirements lacks `judged`. */
export const decodeTally = (bytes: Buffer | string, scenario: Scenario): Tally => ({
  judged: [],
  ...JSON.parse(inflateSync(bytes).toString()),
  machine: machineOf(scenario),
  requirements: scenario.requirements,
});
