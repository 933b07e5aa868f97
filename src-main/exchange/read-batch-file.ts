import { FIRST_MODE } from '@core/logic/document';
import { machineOf } from '@core/logic/machine';
import { FAULTS } from '@core/mission/fault-laws';
import { InputError } from '@core/input-error';
import { LIMITS } from '@core/limits';
import type { RunResult } from '@core/mission/run-result';
import { targetCounts } from '@core/scenario/placement';
import type { Scenario } from '@core/scenario/schema';
import { createHash } from 'node:crypto';
import { judgementBytes, splitRecord } from '../store/judgement-codec';
import { decodeRecord } from '../store/run-codec';
import {
  BATCH_FILE_VERSION,
  type BatchFileHeader,
  CHECKSUM_BYTES,
  checksumOf,
  headerSchema,
  LENGTH_BYTES,
  MOST_HEADER_BYTES,
  MOST_RUN_BYTES,
  SIGNATURE,
} from './batch-file';
import { ByteSource } from './byte-source';

const SHORT_LINE_BYTES = 80;
/** Weights average 1, so one above this has a chance under 1e-30. Their squares must stay finite. */
const HEAVIEST_WEIGHT = 1e30;

async function readSignature(source: ByteSource): Promise<void> {
  const line = (await source.takeLine(SHORT_LINE_BYTES))?.toString() ?? '';
  if (!line.startsWith(SIGNATURE)) throw new InputError('It is not a .sortie file.');
  const written = line.slice(SIGNATURE.length);
  if (written === '1' || written === String(BATCH_FILE_VERSION)) return;
  if (written.endsWith('\r')) throw new InputError('It was copied as text, which changed its line endings.');
  if (!(Number(written) > BATCH_FILE_VERSION)) throw new InputError('Its first line is damaged.');
  throw new InputError(
    `A newer Sortie wrote it, in version ${Number(written)} of the format. This one reads up to version ${BATCH_FILE_VERSION}.`,
  );
}

async function readHeader(source: ByteSource): Promise<BatchFileHeader> {
  const line = await source.takeLine(MOST_HEADER_BYTES);
  const checksum = await source.takeLine(SHORT_LINE_BYTES);
  if (!line || !checksum) throw new InputError('Its header is cut short or damaged.');
  if (checksum.toString() !== checksumOf(line))
    throw new InputError('Its header does not match its checksum: it was changed after the export.');
  let parsed;
  try {
    parsed = headerSchema.safeParse(JSON.parse(line.toString()));
  } catch (error) {
    const cause =
      error instanceof InputError ? `scenario is not valid: ${error.message}` : 'header cannot be read.';
    throw new InputError(`Its ${cause}`);
  }
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new InputError(
    `Its header is not valid at ${path.join('.') || 'the top'}: ${message.replace(/\.?$/, '.')}`,
  );
}

/** Whether the statistics and the screens can rely on a run as they do on one that was flown here. */
function isPossible(run: RunResult, scenario: Scenario): boolean {
  const [{ dispersions }, { transitions }] = [scenario, machineOf(scenario)];
  const { min, max } = targetCounts(scenario);
  const modeBefore = (i: number): string =>
    i === 0 ? FIRST_MODE : transitions[run.timeline[i - 1].transition].to;
  return (
    run.weight <= HEAVIEST_WEIGHT &&
    run.missionTime <= 2 * LIMITS.missionSeconds &&
    run.fates.length === run.placement.targets.length &&
    run.fates.length >= min &&
    run.fates.length <= max &&
    run.dispersed.length === Object.keys(dispersions).length &&
    FAULTS.every((fault) => run.faults[fault] <= run.exposure[fault]) &&
    run.timeline.every(
      ({ transition, step }, i) => step <= run.steps && transitions[transition].from === modeBefore(i),
    )
  );
}

function isRunOf(scenario: Scenario, bytes: Uint8Array): boolean {
  try {
    return isPossible(decodeRecord(bytes, machineOf(scenario), scenario.requirements), scenario);
  } catch {
    return false;
  }
}

async function* readRuns(
  source: ByteSource,
  { runs, scenario }: BatchFileHeader,
): AsyncGenerator<Uint8Array[]> {
  const judged = judgementBytes(scenario.requirements) > 0 ? createHash('sha256') : null;
  for (let index = 0; index < runs; index++) {
    const prefix = await source.take(LENGTH_BYTES);
    const length = prefix.length === LENGTH_BYTES ? prefix.readUInt32LE() : 1;
    if (length > MOST_RUN_BYTES) throw new InputError(`Run ${index} is damaged.`);
    const bytes = await source.take(length);
    if (bytes.length < length) throw new InputError(`It is cut short, after ${index} of its ${runs} runs.`);
    if (!isRunOf(scenario, bytes)) throw new InputError(`Run ${index} is damaged.`);
    judged?.update(splitRecord(bytes, scenario.requirements)[1]);
    yield [bytes];
  }
  if (judged && !judged.digest().equals(await source.take(CHECKSUM_BYTES)))
    throw new InputError(
      'How its runs fared against its requirements does not match the checksum: it was changed or cut short.',
    );
  if ((await source.take(1)).length > 0) throw new InputError('There is more in it after its last run.');
}

/** Reads the header of a .sortie file at once, and its runs as they are asked for. */
export async function readBatchFile(
  chunks: AsyncIterable<Uint8Array>,
): Promise<{ header: BatchFileHeader; runs: AsyncIterable<Uint8Array[]> }> {
  const source = new ByteSource(chunks[Symbol.asyncIterator]());
  await readSignature(source);
  const header = await readHeader(source);
  return { header, runs: readRuns(source, header) };
}
