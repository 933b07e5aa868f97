import { judgeLog, type LogVerdict } from '@core/logs/judge-log';
import type { Bytes } from '@core/logs/log';
import { onSite, openLog } from '@core/logs/open-log';
import { asMargin } from '@core/mission/run-result';
import { isRequirement } from '@core/scenario/requirements';
import type { Node } from '@core/temporal/lower';
import type { Watcher } from '@core/temporal/monitor';
import { marginOf } from '@core/temporal/pointwise';
import { countOf, measured } from '@core/wording';
import type { Command } from 'commander';
import { fstatSync, openSync, readSync } from 'node:fs';
import { EXIT_NOT_MET, EXIT_UNDECIDED } from './exit-codes';
import { inert, printNotice, printResult, printStream, wantsJson } from './output';
import { unreadable } from './read-scenario';
import { loadScenario } from './scenario-argument';

export interface MonitorOptions {
  series?: boolean;
  scenario?: string;
  maxGap?: number;
}

/** The file stays open until the command ends. */
function fileBytes(path: string): Bytes {
  try {
    const file = openSync(path, 'r');
    const read = (offset: number, length: number): Uint8Array => {
      const bytes = Buffer.allocUnsafe(length);
      return bytes.subarray(0, readSync(file, bytes, 0, length, offset));
    };
    read(0, 1);
    return { size: fstatSync(file).size, read };
  } catch (error) {
    throw unreadable(path, error);
  }
}

/** Piece by piece. A table also needs the times. */
class Series implements Watcher {
  nodes: Node[] = [];
  pieces: { times: Float64Array | null; margins: Float64Array }[] = [];

  constructor(private readonly timed: boolean) {}

  restart(): void {
    this.pieces = [];
  }

  take: Watcher['take'] = ([values], from, to, { times }) =>
    void this.pieces.push({
      times: this.timed ? times.slice(from, to) : null,
      margins: values.slice(from, to).map(marginOf),
    });

  async *lines(separator: string): AsyncIterable<string> {
    let opening = '';
    for (const { times, margins } of this.pieces.filter((piece) => piece.margins.length > 0)) {
      const write = (margin: number, i: number): string =>
        times ? `${+times[i].toFixed(6)},${margin + 0}` : JSON.stringify(asMargin(margin));
      yield opening + Array.from(margins, write).join(separator);
      opening = separator;
    }
  }
}

function describe({
  holds,
  margin,
  unit,
  vacuous,
  breach,
  samples,
  duration,
  longestInterval,
}: LogVerdict): string {
  const by = `with a margin of ${measured(margin ?? NaN, unit)}`;
  return [
    holds === null
      ? 'Undecided: it was not seen to break, but the log cannot show that it holds.'
      : holds
        ? `It holds, ${by}${vacuous ? ', but only because a condition never arose' : ''}.`
        : `It is broken at ${breach?.time.toFixed(2)} s, ${by}.\n${breach?.text}`,
    `${countOf(samples, 'sample')} over ${measured(duration, 's')}, at most ${measured(longestInterval, 's')} apart.`,
  ].join('\n');
}

export async function monitorFile(
  path: string,
  typed: string,
  options: MonitorOptions,
  command: Command,
): Promise<void> {
  const scenario = options.scenario === undefined ? undefined : await loadScenario(options.scenario, {});
  const formula = scenario && isRequirement(scenario, typed) ? scenario.requirements[typed].formula : typed;
  const [log, series] = [openLog(fileBytes(path), path), new Series(!wantsJson(command))];
  const verdict = judgeLog(scenario ? onSite(log, scenario) : log, formula, {
    scenario,
    maxGap: options.maxGap,
    series: options.series ? (margin) => Object.assign(series, { nodes: [margin] }) : undefined,
  });
  const { holds, margin, vacuous, breach, samples, duration, longestInterval, flaws, notes } = verdict;
  for (const flaw of flaws) printNotice(`warning: ${flaw}`);
  for (const note of notes) printNotice(`note: ${note}`);
  process.exitCode = holds === null ? EXIT_UNDECIDED : holds ? 0 : EXIT_NOT_MET;
  const broke = breach && { time: breach.time, text: breach.text };
  const result = {
    holds,
    margin: margin === null ? null : asMargin(margin),
    vacuous,
    broke,
    samples,
    duration,
    longestInterval,
    flaws,
    notes,
  };
  if (options.series && flaws.length > 0) printNotice('warning: a log with flaws has no series.');
  if (!options.series || flaws.length > 0)
    return printResult(command, { ...result, ...(options.series && { series: null }) }, () =>
      describe(verdict),
    );
  // A long log's series is too long for one string.
  if (wantsJson(command))
    process.stdout.write(`${inert(JSON.stringify(result, null, 2)).slice(0, -2)},\n  "series": [`);
  else printResult(command, null, () => `${describe(verdict)}\n\ntime (s),margin`);
  await printStream(series.lines(wantsJson(command) ? ', ' : '\n'));
  process.stdout.write(wantsJson(command) ? ']\n}\n' : '\n');
}
