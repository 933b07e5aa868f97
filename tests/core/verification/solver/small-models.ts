import { ModelBuilder } from '@core/verification/solver/model-builder';

/** A choice's successors have whole weights, which the model turns into probabilities. */
export interface Choice {
  reward?: number;
  to: [state: number, weight: number][];
}

export function modelOf(states: Choice[][], initialState = 0) {
  const builder = new ModelBuilder('mdp');
  for (const choices of states) {
    builder.addState();
    for (const { reward, to } of choices) {
      builder.addChoice('', reward);
      const total = to.reduce((sum, [, weight]) => sum + weight, 0);
      for (const [state, weight] of to) builder.addTransition(state, weight / total);
    }
  }
  return builder.build(initialState);
}
