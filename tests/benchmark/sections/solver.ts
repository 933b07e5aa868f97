import { ModelBuilder } from '@core/verification/solver/model-builder';
import { expectedReward, reachProbability } from '@core/verification/solver/solve';
import { statesWhere } from '@core/verification/solver/sparse-model';

/** Two choices a state, each with two steps forward and a fault. Every `retryEvery` states, one steps back. */
function missionLike(length: number, retryEvery = Infinity) {
  const builder = new ModelBuilder('mdp');
  for (let state = 0; state < length; state++) {
    builder.addState();
    for (const stride of [1, 2]) {
      builder.addChoice('fly', stride);
      builder.addTransition(Math.min(length, state + stride), 0.9);
      builder.addTransition(
        (state + 1) % retryEvery === 0 ? state - 2 : Math.min(length, state + 3),
        0.1 - 1e-6,
      );
      builder.addTransition(length + 1, 1e-6);
    }
  }
  builder.addState();
  builder.addState();
  return builder.build();
}

function solveFourQueries(model: ReturnType<typeof missionLike>) {
  const success = statesWhere(model, (state) => state === model.stateCount - 2);
  const done = statesWhere(model, (state) => state >= model.stateCount - 2);
  const start = performance.now();
  for (const direction of ['min', 'max'] as const) {
    reachProbability(model, { direction, goal: success });
    expectedReward(model, { direction, goal: done });
  }
  return `${((performance.now() - start) / 1000).toFixed(2)} s`;
}

export default {
  title: 'Solver: Pmin, Pmax, Rmin and Rmax on an MDP of 500,000 states and 3 million transitions',
  async run() {
    return [
      { measure: 'No cycles', value: solveFourQueries(missionLike(500_000)) },
      { measure: '5,000 short cycles', value: solveFourQueries(missionLike(500_000, 100)) },
    ];
  },
};
