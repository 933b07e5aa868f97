import seedrandom from 'seedrandom';
import { exp, log, log1p } from './elementary';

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

const bell = (x: number): number => exp(-0.5 * x * x);

// Marsaglia and Tsang's ziggurat covers half the bell with layers of equal area. The lowest includes the tail.
const LAYERS = 128;
const TAIL_START = 3.442619855899;
const LAYER_AREA = 9.91256303526217e-3;

/** Each layer's width, from the lowest up, and then 0. */
const LAYER_WIDTHS = new Float64Array(LAYERS + 1);
LAYER_WIDTHS.set([LAYER_AREA / bell(TAIL_START), TAIL_START]);
for (let layer = 2; layer < LAYERS; layer++) {
  const below = LAYER_WIDTHS[layer - 1];
  LAYER_WIDTHS[layer] = Math.sqrt(-2 * log(bell(below) + LAYER_AREA / below));
}
const LAYER_FLOORS = LAYER_WIDTHS.map(bell);

/** Fills `out` with standard normal numbers. One call for many keeps the step loop from boxing each. */
export function drawNormals(random: Random, out: Float64Array): void {
  for (let filled = 0; filled < out.length;) {
    // One number's leading bits pick the layer, and the rest a place across it, on either side of zero.
    const scaled = LAYERS * random();
    const layer = scaled | 0;
    const x = (2 * (scaled - layer) - 1) * LAYER_WIDTHS[layer];
    if (Math.abs(x) < LAYER_WIDTHS[layer + 1]) out[filled++] = x;
    else if (layer === 0) out[filled++] = Math.sign(x) * truncatedNormal(random, TAIL_START, Infinity);
    else if (uniform(random, LAYER_FLOORS[layer], LAYER_FLOORS[layer + 1]) < bell(x)) out[filled++] = x;
  }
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
    const z = new Float64Array(1);
    do drawNormals(random, z);
    while (z[0] < low || z[0] > high);
    return z[0];
  }
  const rate = (low + Math.sqrt(low * low + 4)) / 2;
  for (;;) {
    const z = low + exponential(random) / rate;
    if (z <= high && exponential(random) >= ((z - rate) * (z - rate)) / 2) return z;
  }
}
