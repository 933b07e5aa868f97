import { SIGNALS } from '@core/expressions/signals';
import { parseFormula } from '@core/expressions/parse';
import { blamer, describeBreach } from '@core/temporal/blame';
import { Monitor } from '@core/temporal/monitor';
import { marginOf } from '@core/temporal/pointwise';
import { Questions } from '@core/temporal/questions';

export type Signals = Record<string, number[]>;

export const scopeFor = (signals: Signals) => ({
  names: new Map(
    Object.keys(signals).map((name) => [
      name,
      (SIGNALS as any)[name] ?? { type: 'number', unit: '', help: '' },
    ]),
  ),
  modes: [],
  numbersAreConditions: true,
});

/** What the monitor says of a formula over some columns. Short segments make it treat them as a long trace. */
export function monitored(text: string, signals: Signals, segmentLength?: number) {
  const scope = scopeFor(signals);
  const questions = new Questions([parseFormula(text)], scope, blamer(scope));
  const [question] = questions.all;
  let series: number[] = [];
  const collector = {
    nodes: [question.margin],
    restart: () => void (series = []),
    take: ([values]: Float64Array[], from: number, to: number) =>
      void series.push(...Array.from(values.subarray(from, to), marginOf)),
  };
  const [summed, followed] = [questions.clauses, [collector]].map((watchers) => {
    const monitor = new Monitor(watchers, Object.keys(signals), segmentLength);
    let passes = 0;
    monitor.run(() => {
      passes++;
      signals.time.forEach((_, i) => {
        const at = monitor.claim(1);
        for (const [name, values] of Object.entries(signals)) monitor.columns[name][at] = values[i];
      });
    });
    return { monitor, passes };
  });
  const answer = question.answer(summed.monitor.segment);
  return {
    ...answer,
    series,
    brokenAt: answer.breach?.mark.time,
    why: answer.breach && describeBreach(answer.breach),
    passes: summed.passes,
    room: Math.max(summed.monitor.segment.times.length, followed.monitor.segment.times.length),
  };
}
