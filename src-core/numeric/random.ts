import seedrandom from 'seedrandom';
import { log, log1p } from './elementary';

/** Uniform on [0, 1). */
export type Random = () => number;

/** One source of chance in one run. No two (seed, index, name) share numbers. */
export function randomStream(seed: number, index: number, name: string): Random {
  // ARC4 is slow to draw from but mixes its key well, so it seeds a fast generator.
  const keyed = seedrandom(`${seed}/${index}/${name}`);
  return seedrandom.xor128(`${keyed()}/${keyed()}`).double;
}

export function uniform(random: Random, low: number, high: number): number {
  return low + (high - low) * random();
}

/** With mean 1. */
export function exponential(random: Random): number {
  return -log1p(-random());
}

/** Standard normal numbers, by Marsaglia's polar method. */
export function normalStream(random: Random): () => number {
  let spare = NaN;
  return () => {
    if (!Number.isNaN(spare)) {
      const value = spare;
      spare = NaN;
      return value;
    }
    for (;;) {
      const u = 2 * random() - 1;
      const v = 2 * random() - 1;
      const s = u * u + v * v;
      if (s >= 1 || s === 0) continue;
      const scale = Math.sqrt((-2 * log(s)) / s);
      spare = v * scale;
      return u * scale;
    }
  };
}

/** A standard normal number confined to [low, high], by Robert's rejection samplers. */
export function truncatedNormal(random: Random, low: number, high: number): number {
  if (high < 0) return -truncatedNormal(random, -high, -low);
  const peak = Math.max(low, 0);
  // Beyond this the whole mass lies at the near edge, to double precision.
  if (peak > 1e8) return low;
  if ((high - low) * Math.max(peak, 1) < 3) {
    for (;;) {
      const z = uniform(random, low, high);
      if (exponential(random) >= ((z - peak) * (z + peak)) / 2) return z;
    }
  }
  if (low <= 0) {
    for (const normal = normalStream(random); ;) {
      const z = normal();
      if (z >= low && z <= high) return z;
    }
  }
  const rate = (low + Math.sqrt(low * low + 4)) / 2;
  for (;;) {
    const z = low + exponential(random) / rate;
    if (z <= high && exponential(random) >= ((z - rate) * (z - rate)) / 2) return z;
  }
}
