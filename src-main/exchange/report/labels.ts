import { measureLabel, type Outcome } from '@core/analysis/outcomes';
import { OUTCOME_COLOURS } from '@core/drawing/colours';
import { type Mode, modeLabel } from '@core/guidance/modes';
import { type Reason, REASON_LABELS } from '@core/guidance/transitions';
import { type Content, markup, swatch } from './markup';

export const outcomeLabel = (outcome: Outcome): Content => [
  swatch(OUTCOME_COLOURS[outcome]),
  measureLabel(outcome),
];

/** A table's cell with an estimate over its interval. */
export const stacked = ({ value, interval }: { value: string; interval: string }): Content =>
  markup`${value}<small>${interval}</small>`;

export const TRANSITION_HEADINGS = ['From', 'To', 'Reason'];

export function transitionCells({ from, to, reason }: { from: Mode; to: Mode; reason: Reason }): string[] {
  return [modeLabel(from), modeLabel(to), REASON_LABELS[reason]];
}
