export const DEFAULT_RUNS = 2000;
export const DEFAULT_SEED = 1;

/** Short enough to read out and type again. */
export function randomSeed(): number {
  return Math.floor(Math.random() * 1e6);
}
