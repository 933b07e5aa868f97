import { stoppingRuleSchema } from '@core/analysis/studies/stopping';
import { LIMITS } from '@core/limits';
import { resolveScenario } from '@core/scenario/resolve';
import { scenarioAsStored } from '@core/scenario/stored';
import { createHash } from 'node:crypto';
import * as z from 'zod';
import { version } from '../../package.json';
import { nameInput, notesInput, runCountInput, seedInput } from '../service/method';
import type { Batch } from '../store/batch';
import { judgementBytes, splitRecord } from '../store/judgement-codec';

// The layout of a .sortie file is in docs/files.md.

export const SIGNATURE = 'Sortie batch ';
/** A batch without requirements is still written as version 1. */
export const BATCH_FILE_VERSION = 2;
export const CHECKSUM_BYTES = 32;
export const LENGTH_BYTES = 4;
export const MOST_HEADER_BYTES = 2 * LIMITS.inputFileBytes;
/** Room for millions of transitions; a run of the paper's takes a few hundred bytes. */
export const MOST_RUN_BYTES = 16 * 2 ** 20;

export const headerSchema = z.object({
  name: nameInput,
  notes: notesInput,
  seed: seedInput,
  runs: z.int().min(0),
  requestedRuns: runCountInput,
  digest: z.string().regex(/^[0-9a-f]{64}$/),
  modelVersion: z.int().min(0),
  createdAt: z.iso.datetime(),
  flightSeconds: z.number().min(0).max(1e12),
  stopping: z
    .object({ rule: stoppingRuleSchema, verdict: z.enum(['width-reached', 'met', 'not-met']).nullable() })
    .nullable(),
  scenario: z.unknown().transform(scenarioAsStored).transform(resolveScenario),
});

export type BatchFileHeader = z.output<typeof headerSchema>;

/** The batch's digest covers only its runs, so the header has a checksum of its own. */
export const checksumOf = (header: Uint8Array | string): string =>
  createHash('sha256').update(header).digest('hex');

function withLength(run: Uint8Array): Uint8Array[] {
  if (run.length > MOST_RUN_BYTES) throw new Error('A run has too many transitions for a .sortie file.');
  const length = Buffer.allocUnsafe(LENGTH_BYTES);
  length.writeUInt32LE(run.length);
  return [length, run];
}

/** A .sortie file, from groups of the runs' records. */
export async function* writeBatchFile(
  batch: Pick<Batch, keyof BatchFileHeader>,
  groups: AsyncIterable<Uint8Array[]> | Iterable<Uint8Array[]>,
): AsyncGenerator<string | Uint8Array> {
  const fields = headerSchema.keyof().options.map((key) => [key, batch[key]]);
  const header = JSON.stringify({ sortieVersion: version, ...Object.fromEntries(fields) });
  const { requirements } = batch.scenario;
  // Nor does it cover the judgements, whose checksum ends the file.
  const judged = judgementBytes(requirements) > 0 ? createHash('sha256') : null;
  yield `${SIGNATURE}${judged ? BATCH_FILE_VERSION : 1}\n${header}\n${checksumOf(header)}\n`;
  for await (const runs of groups) {
    for (const record of judged ? runs : []) judged?.update(splitRecord(record, requirements)[1]);
    yield Buffer.concat(runs.flatMap(withLength));
  }
  if (judged) yield judged.digest();
}
