import { SMALLEST_TRUSTED } from './backup';

/** Arithmetic on numbers that are not negative. Each operation errs by at most `unit`, relative. */
export interface Arithmetic<N> {
  readonly unit: N;
  /** The rough price of an operation, in operations on doubles. */
  readonly cost: number;
  /** Exact. */
  from(value: number): N;
  /** To within EPSILON, if the result is in a double's normal range. */
  toNumber(value: N): number;
  add(a: N, b: N): N;
  /** Zero if b exceeds a. No bound is claimed for its error, so it serves only to make guesses. */
  subtract(a: N, b: N): N;
  multiply(a: N, b: N): N;
  divide(a: N, b: N): N;
  less(a: N, b: N): boolean;
}

/** The arithmetic cannot keep its promise: it overflowed, underflowed or divided by zero. */
export class OutOfRange extends Error {}

function inRange(result: number): number {
  if (result >= SMALLEST_TRUSTED && result < Infinity) return result;
  throw new OutOfRange();
}

export const DOUBLES: Arithmetic<number> = {
  unit: Number.EPSILON / 2,
  cost: 1,
  from: (value) => value,
  toNumber: (value) => value,
  add: (a, b) => (b === 0 ? a : inRange(a + b)),
  subtract: (a, b) => Math.max(0, a - b),
  multiply: (a, b) => (a === 0 || b === 0 ? 0 : inRange(a * b)),
  divide: (a, b) => (a === 0 && b > 0 ? 0 : inRange(a / b)),
  less: (a, b) => a < b,
};

/** mantissa × 2^exponent. Unless it is zero, the mantissa has exactly the arithmetic's number of bits. */
interface WideFloat {
  readonly mantissa: bigint;
  readonly exponent: number;
}

const ZERO: WideFloat = { mantissa: 0n, exponent: -Infinity };

/** Truncating floating point with a mantissa of `bits` bits and no limit on the exponent. */
export function wideFloats(bits: number): Arithmetic<WideFloat> {
  const width = BigInt(bits);
  const overflow = 1n << width;
  /** For a mantissa of the right length or one bit more. */
  const carried = (mantissa: bigint, exponent: number): WideFloat =>
    mantissa < overflow ? { mantissa, exponent } : { mantissa: mantissa >> 1n, exponent: exponent + 1 };
  const normalised = (mantissa: bigint, exponent: number): WideFloat => {
    if (mantissa <= 0n) return ZERO;
    const excess = mantissa.toString(2).length - bits;
    return { mantissa: mantissa >> BigInt(excess), exponent: exponent + excess };
  };
  const alignedWith = (larger: WideFloat, { mantissa, exponent }: WideFloat): bigint =>
    mantissa === 0n ? 0n : mantissa >> BigInt(larger.exponent - exponent);
  const less = (a: WideFloat, b: WideFloat): boolean =>
    a.exponent === b.exponent ? a.mantissa < b.mantissa : a.exponent < b.exponent;

  return {
    unit: normalised(1n, 3 - bits),
    cost: 1 + bits / 256,
    from(value) {
      if (value === Infinity) throw new OutOfRange();
      let exponent = 0;
      for (; !Number.isInteger(value); exponent -= 32) value *= 2 ** 32;
      return normalised(BigInt(value), exponent);
    },
    toNumber: ({ mantissa, exponent }) =>
      (Number(mantissa >> (width - 64n)) / 2 ** 63) * 2 ** (exponent + bits - 1),
    add(a, b) {
      const [larger, smaller] = a.exponent < b.exponent ? [b, a] : [a, b];
      return carried(larger.mantissa + alignedWith(larger, smaller), larger.exponent);
    },
    subtract: (a, b) => (less(b, a) ? normalised(a.mantissa - alignedWith(a, b), a.exponent) : ZERO),
    multiply: (a, b) =>
      carried((a.mantissa * b.mantissa) >> (width - 1n), a.exponent + b.exponent + bits - 1),
    divide(a, b) {
      if (b.mantissa === 0n) throw new OutOfRange();
      return carried((a.mantissa << width) / b.mantissa, a.exponent - b.exponent - bits);
    },
    less,
  };
}
