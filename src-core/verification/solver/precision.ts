import type { Bounds } from './problem';

/** The most by which an answer's upper bound may exceed its lower, relative to the lower. */
export const PRECISION = 1e-6;

export interface Answer {
  /** The middle of the interval. */
  readonly value: number;
  /** Contains the true value. */
  readonly interval: [lower: number, upper: number];
}

/** The solver could not be as precise as it promises, and gives no answer. */
export class PrecisionError extends Error {
  override name = 'PrecisionError';
}

export function answerAt({ lower, upper }: Bounds, state: number): Answer {
  const [low, high] = [lower[state], upper[state]];
  if (low === high) return { value: low, interval: [low, high] };
  if (high - low <= PRECISION * low) return { value: low + (high - low) / 2, interval: [low, high] };
  throw new PrecisionError(
    `The value lies between ${low} and ${high}, but could not be found to ${PRECISION.toExponential()} ` +
      'relative. Either it is too small or too large for a double, or the model converges too slowly for its size.',
  );
}
