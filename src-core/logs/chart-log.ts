import { isSignal, type SignalDescription } from '../expressions/signals';
import { InputError } from '../input-error';
import { Envelope, type Signal } from '../temporal/envelope';
import { Graph } from '../temporal/lower';
import { Monitor } from '../temporal/monitor';
import { monitorLog } from './judge-log';
import type { Log, LogSignal } from './log';
import type { Reading } from './samples';

export interface LogCharts extends Reading {
  signals: Record<string, SignalDescription & { signal: Signal }>;
}

/** s; the first width of a chart's cells. */
export const FINEST_CELL = 0.01;
const MOST_CELLS = 50_000;
const MOST_SIGNALS = 48;

function isReadable({ bind }: LogSignal): boolean {
  try {
    return !!bind(() => 0);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** The table's signals that a log has, and then a CSV file's other columns. */
export function chartLog(log: Log): LogCharts {
  const chosen = [...log.signals]
    .filter(([name, signal]) => !/^(time|t|timestamp|mode)$|\./i.test(name) && isReadable(signal))
    .sort(([a], [b]) => Number(isSignal(b)) - Number(isSignal(a)))
    .slice(0, MOST_SIGNALS);
  const names = chosen.map(([name]) => name);
  const graph = new Graph({ names: log.signals, modes: [] });
  const envelopes = names.map((name) => new Envelope(graph.input(name), FINEST_CELL, MOST_CELLS));
  const reading = monitorLog(log, new Monitor(envelopes, names), { names, checked: [], modes: [] });
  const signals = chosen.map(([name, { type, unit, help }], i) => [
    name,
    { type, unit, help, signal: envelopes[i].signal },
  ]);
  return { ...reading, signals: Object.fromEntries(signals) };
}
