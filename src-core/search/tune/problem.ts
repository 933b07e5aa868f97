// What is tuned, over which ranges, and toward what.
import { InputError } from '../../input-error';
import { LIMITS } from '../../limits';
import { getValue } from '../../paths';
import { ScenarioError, shown } from '../../problems';
import { isJudgingKey } from '../../scenario/differences';
import { findField, isNumeric, switchedOffBy, fieldApplies } from '../../scenario/fields';
import { machineOf } from '../../logic/machine';
import { parseValue } from '../../scenario/overrides';
import { requirementNames } from '../../scenario/requirements';
import type { Scenario } from '../../scenario/schema';
import { missingVariable, unknownKeyProblem } from '../../scenario/validate';
import type { Point, Range } from '../space';
import type { Settings } from '../settings';

/** A flag has neither end. */
export interface TunedField {
  key: string;
  low?: number;
  high?: number;
  logarithmic?: boolean;
}

export const MISSION_TIME = 'mission-time';

export interface TuneRequest {
  scenario: Scenario;
  seed: number;
  fields: TunedField[];
  /** `success` or a requirement's name, to be maximised, or `mission-time`, to be minimised. */
  objective: string;
  /** For the search, and for each of the two batches that check its winner. */
  runs: number;
  checkRuns: number;
  /** With another objective than success. By default, a little under the starting scenario's. */
  minSuccess?: number;
}

export const defaultSearchRuns = (fields: number): number => 10_000 * Math.max(1, fields);
export const defaultCheckRuns = (searchRuns: number): number =>
  Math.min(4000, Math.max(100, Math.round(searchRuns / 5)));
export const FEWEST_SEARCH_RUNS = 100;

export const objectivesOf = (scenario: Scenario): string[] => [
  'success',
  MISSION_TIME,
  ...requirementNames(scenario),
];

export const isFlag = (scenario: Scenario, key: string): boolean =>
  typeof getValue(scenario, key) === 'boolean';

/** Reads `KEY=LOW:HIGH`, `KEY=LOW:HIGH:log`, or for a flag `KEY` or `KEY=false:true`. */
export function parseTunedField(setting: string): TunedField {
  const [key, typed = 'false:true'] = setting.split(/=(.*)/s).map((part) => part.trim());
  if (/^(false\s*[:,]\s*true|true\s*[:,]\s*false)$/.test(typed)) return { key };
  const parts = typed.split(':');
  const [low, high] = parts.map((part) => parseValue('', part));
  const logarithmic = parts.length === 3 && parts[2].trim() === 'log';
  if (typeof low === 'number' && typeof high === 'number' && (parts.length === 2 || logarithmic))
    return { key, low, high, ...(logarithmic && { logarithmic }) };
  throw new InputError(
    `The range of ${shown(key)} must be written LOW:HIGH or LOW:HIGH:log, not ${shown(typed)}. The search picks the values between.`,
  );
}

/** Why a key that exists cannot be tuned in this scenario, whatever its range. */
export function whyUntunable(scenario: Scenario, key: string): string | undefined {
  if (!isFlag(scenario, key) && !isNumeric(findField(key)))
    return missingVariable(scenario, key) ?? 'is neither a number nor a flag.';
  if (isJudgingKey(key) || /^sampling\.|^simulation\.noiseSeed$/.test(key))
    return 'is about how flights are sampled or judged, not about what is flown.';
  return (
    missingVariable(scenario, key) ??
    (fieldApplies(machineOf(scenario), key) ? undefined : 'has no effect under this logic.')
  );
}

function rangeOf(
  scenario: Scenario,
  { key, low, high, logarithmic }: TunedField,
  tuned: readonly string[],
): Range {
  const field = findField(key);
  if (!field) throw new ScenarioError([unknownKeyProblem(key)]);
  const refusal = (message: string): Error => new ScenarioError([{ key, message }]);
  const [untunable, switchedOff] = [whyUntunable(scenario, key), switchedOffBy(scenario, key)];
  if (untunable) throw refusal(`cannot be tuned: it ${untunable}`);
  if (switchedOff && !tuned.includes(switchedOff))
    throw refusal(`has no effect while ${switchedOff} is ${getValue(scenario, switchedOff)}.`);
  if (isFlag(scenario, key) || !isNumeric(field)) {
    if ((low ?? 0) !== 0 || (high ?? 1) !== 1) throw refusal('is a flag, and takes no range.');
    return { key, low: 0, high: 1, whole: true, unordered: true };
  }
  if (low === undefined || high === undefined) throw refusal('needs a range, as in KEY=LOW:HIGH.');
  const whole = field.kind === 'integer';
  if (
    !(low >= field.min && low < high && high <= field.max) ||
    (whole && !(Number.isInteger(low) && Number.isInteger(high)))
  )
    throw refusal(
      `must have LOW below HIGH, both ${whole ? 'whole numbers ' : ''}from ${field.min} to ${field.max}, not ${low} and ${high}.`,
    );
  if (logarithmic && low <= 0) throw refusal('must stay above 0 on a logarithmic scale.');
  return { key, low, high, whole, logarithmic };
}

/** Throws if the request makes no sense. */
export function rangesOf({
  scenario,
  fields,
  objective,
}: Pick<TuneRequest, 'scenario' | 'fields' | 'objective'>): Range[] {
  if (!objectivesOf(scenario).includes(objective))
    throw new InputError(
      `${shown(objective)} is not something to tune for. Choose from ${objectivesOf(scenario).join(', ')}.`,
    );
  if (fields.length < 1 || fields.length > LIMITS.tunedFields)
    throw new InputError(`Tuning varies from 1 to ${LIMITS.tunedFields} fields, not ${fields.length}.`);
  const keys = fields.map(({ key }) => key);
  const twice = keys.find((key, i) => keys.indexOf(key) < i);
  if (twice) throw new InputError(`${shown(twice)} is varied twice.`);
  return fields.map((field) => rangeOf(scenario, field, keys));
}

export const settingsAt = (scenario: Scenario, ranges: readonly Range[], point: Point): Settings =>
  Object.fromEntries(ranges.map(({ key }, i) => [key, isFlag(scenario, key) ? point[i] === 1 : point[i]]));
