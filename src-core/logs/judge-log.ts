// Holds a recorded flight against one formula.
import type { Scope } from '../expressions/check';
import { type Expression, ExpressionError, namesIn } from '../expressions/expression';
import { parseFormula } from '../expressions/parse';
import { isSignal, SIGNALS } from '../expressions/signals';
import { FileError } from '../files/file-error';
import { InputError } from '../input-error';
import { machineOf, modeNames } from '../logic/machine';
import { getValue } from '../paths';
import { didYouMean } from '../problems';
import { FIELD_NAMES } from '../scenario/fields';
import { readFormula } from '../scenario/requirements';
import { preset } from '../scenario/resolve';
import type { Scenario } from '../scenario/schema';
import { type Account, MarginPlots } from '../temporal/account';
import { blamer } from '../temporal/blame';
import type { Node } from '../temporal/lower';
import { Monitor, type Watcher } from '../temporal/monitor';
import { Questions } from '../temporal/questions';
import { listedBriefly } from '../wording';
import type { Log } from './log';
import { type Reading, readSamples, type SampleRequest } from './samples';

export interface LogOptions extends Pick<SampleRequest, 'maxGap'> {
  /** Gives the formula its fields and its modes. */
  scenario?: Scenario;
  /** The first width of a chart's cells, in s, if the margin is to be plotted. */
  plotted?: number;
  /** Makes a watcher of the margin at every sample. */
  series?: (margin: Node) => Watcher;
}

export interface LogVerdict extends Reading, Account {
  /** Null if it was not seen to break, but the log has a flaw. */
  holds: boolean | null;
  /** Null with `holds`. For a broken formula on a log with flaws, the true margin may be lower. */
  margin: number | null;
  vacuous: boolean;
  notes: string[];
}

function scopeOf(log: Log, formula: Expression, scenario: Scenario | undefined): Scope {
  const names = new Map([...(scenario ? FIELD_NAMES : []), ...log.signals, ['time', SIGNALS.time] as const]);
  const missing = namesIn(formula).find((name) => !names.has(name));
  if (missing !== undefined) {
    const own = [...log.signals.keys()];
    const advice =
      missing === 'clearance' && log.signals.has('height')
        ? ' It follows from a scenario’s site, with a fixed base if the log is a ULog.'
        : isSignal(missing) || missing === 'mode'
          ? ''
          : didYouMean(missing, own);
    throw new FileError(
      log.name,
      undefined,
      `it has no signal "${missing}".${advice} It has ${listedBriefly(own) || 'only the time'}.`,
    );
  }
  // A mode that is neither in the log nor in a logic is more likely misspelt than avoided.
  const logics = scenario ? [scenario] : [preset('paper'), preset('x500')];
  const modes = namesIn(formula).includes('mode')
    ? [...logics.flatMap((one) => modeNames(machineOf(one))), ...log.modes()]
    : [];
  return { names, modes: [...new Set(modes)], numbersAreConditions: true };
}

/** Feeds a monitor, which must have a column for each of the names. */
export function monitorLog(log: Log, monitor: Monitor, request: SampleRequest): Reading {
  const { columns } = monitor;
  const { names } = request;
  let reading: Reading | undefined;
  monitor.run(() => {
    reading = readSamples(log, request, (time, values) => {
      const at = monitor.claim(1);
      columns.time[at] = time;
      for (let i = 0; i < names.length; i++) columns[names[i]][at] = values[i];
    });
  });
  return reading as Reading;
}

function judge(
  log: Log,
  formula: Expression,
  scope: Scope,
  { scenario, plotted, series, maxGap }: LogOptions,
): LogVerdict {
  const questions = new Questions([formula], scope, blamer(scope));
  const [question] = questions.all;
  const plots = new MarginPlots(questions, plotted ?? 1);
  const checked = questions.inputs.filter((name) => name !== 'time' && log.signals.has(name));
  // Only a chart's page shows where it broke.
  const position = plotted ? ['x', 'y'].filter((name) => log.signals.has(name)) : [];
  const request = { names: [...new Set([...checked, ...position])], checked, modes: scope.modes, maxGap };
  const watchers = [
    ...questions.clauses,
    ...(plotted ? plots.watchers : []),
    ...(series ? [series(question.margin)] : []),
  ];
  const monitor = new Monitor(watchers, request.names);
  const { segment } = monitor;
  segment.constantOf = (key) => Number(getValue(scenario, key));

  // With all that is unknown in its favour, a formula that still breaks is broken whatever the log left out.
  segment.unknown = Infinity;
  const reading = monitorLog(log, monitor, request);
  let answer = question.answer(segment);
  if (reading.flaws.length === 0 && answer.undefinedAt !== null && answer.holds) {
    const flaw = `A comparison has no value at ${answer.undefinedAt.toFixed(2)} s, as 0 / 0 has none.`;
    segment.unknown = -Infinity;
    monitorLog(log, monitor, request);
    if (question.answer(segment).holds) answer = question.answer(segment);
    else reading.flaws.push(flaw);
  }
  const isKnown = !answer.holds || reading.flaws.length === 0;
  const [account] = plots.accounts(segment);
  const closes = Math.max(...question.clauses.map(({ bounds }) => bounds?.[1] ?? 0));
  const early = `The log ends at ${reading.duration.toFixed(2)} s, and the formula’s window is cut there.`;
  return {
    holds: isKnown ? answer.holds : null,
    margin: isKnown ? answer.margin : null,
    vacuous: isKnown && answer.vacuous,
    ...account,
    breach: answer.holds ? null : account.breach,
    ...reading,
    notes: [...log.notes, ...(closes > reading.duration + 1e-6 ? [early] : [])],
  };
}

/** Throws an InputError for a formula that cannot be asked of this log. */
export function judgeLog(log: Log, text: string, options: LogOptions = {}): LogVerdict {
  try {
    const scope = scopeOf(log, parseFormula(text), options.scenario);
    return judge(log, readFormula(text, scope), scope, options);
  } catch (error) {
    throw error instanceof ExpressionError
      ? new InputError(`The formula has a mistake at ${error.message}`)
      : error;
  }
}
