import { type Cause, CAUSE_TEXTS } from '@core/mission/causes';

export type OutcomeChoice = Cause | 'success' | 'failure';

export function outcomeLabel(outcome: OutcomeChoice): string {
  if (outcome === 'success') return 'Success';
  return outcome === 'failure' ? 'Any failure' : CAUSE_TEXTS[outcome].label;
}
