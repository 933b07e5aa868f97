import { answerAt, PrecisionError } from '../solver/precision';
import type { Bounds } from '../solver/problem';
import { pathProblem, rewardProblem, solveProblem } from '../solver/solve';
import type { SparseModel } from '../solver/sparse-model';
import { stepBack } from '../solver/step-bounded';
import type { ExplicitModel } from './explicit-model';
import { parseProperty, type Property, type Threshold } from './parse-property';

export interface CheckResult {
  /** A number for `=?`; for a threshold, whether it holds. */
  value: number | boolean;
  /** Contains the true probability or reward. */
  interval: [lower: number, upper: number];
}

/** Answers a property, in PRISM's syntax, for the model's initial state. */
export function checkProperty(explicit: ExplicitModel, source: string): CheckResult {
  const { model } = explicit;
  const property = parseProperty(source, explicit);
  const bounds = boundsOf(model, property);
  if (!property.threshold) return answerAt(bounds, model.initialState);
  const interval: CheckResult['interval'] = [
    bounds.lower[model.initialState],
    bounds.upper[model.initialState],
  ];
  return { value: holds(property.threshold, interval, property.quantity.kind !== 'reward'), interval };
}

function boundsOf(model: SparseModel, { quantity, direction }: Property): Bounds {
  if (quantity.kind === 'reward') return solveProblem(rewardProblem(model, { ...quantity, direction }));
  const { through, steps } = quantity;
  const weak = quantity.kind === 'always';
  const goal = weak ? new Uint8Array(model.stateCount) : quantity.goal;
  const problem = pathProblem(model, { direction, through, goal, weak });
  const inWindow =
    steps.last === Infinity ? solveProblem(problem) : stepBack(problem, steps.last - steps.first);
  if (steps.first === 0) return inWindow;

  // Before its window opens, G asks nothing, and U asks that the path stay in `through`, goal or not.
  const open = weak ? new Uint8Array(model.stateCount).fill(1) : through;
  const beforeWindow = stepBack({ ...inWindow, open }, 1);
  open.forEach((isOpen, state) => {
    if (!isOpen) beforeWindow.lower[state] = beforeWindow.upper[state] = 0;
  });
  return stepBack(beforeWindow, steps.first - 1);
}

function holds(
  { relation, bound }: Threshold,
  [lower, upper]: [number, number],
  isProbability: boolean,
): boolean {
  if (lower === bound && upper === bound) return relation.endsWith('=');
  // The solver finds 0 and 1 exactly, so a value with distinct bounds is neither.
  if (lower > bound || bound === 0) return relation[0] === '>';
  if (upper < bound || (isProbability && bound === 1)) return relation[0] === '<';
  throw new PrecisionError(
    `The value lies between ${lower} and ${upper}, too close to ${bound} to say which side it is on.`,
  );
}
