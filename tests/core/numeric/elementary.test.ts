import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { digestOfNumbers } from '@core/numeric/digest';
import * as ours from '@core/numeric/elementary';
import { largestGap, times } from '../../support/measures';

const across = (low: number, high: number) => times(4001, (i) => low + ((high - low) * i) / 4000);
const powersOfTen = (low: number, high: number) => across(low, high).map((power) => 10 ** power);
const tiny = powersOfTen(-300, -0.01).flatMap((x) => [x, -x]);

describe('the elementary functions', () => {
  it.each([
    ['sin', [...across(-0.06, 0.06), ...across(-7, 7)], 2e-15],
    ['cos', [...across(-0.06, 0.06), ...across(-7, 7)], 2e-15],
    ['sin', across(-1000, 1000), 2e-13],
    ['cos', across(-1000, 1000), 2e-13],
    ['asin', across(-1, 1), 2e-15],
  ] as const)('give %s to within rounding', (name, inputs, tolerance) => {
    expect(largestGap(inputs.map(ours[name]), inputs.map(Math[name]))).toBeLessThan(tolerance);
  });

  it.each([
    ['tan', across(0.001, 1.5), 1e-14],
    ['exp', across(-700, 700), 2e-13],
    ['expm1', [...tiny, ...across(-30, 31)], 1e-14],
    ['log', [...powersOfTen(-300, 301), ...across(0.5, 2)], 2e-15],
    ['log1p', [...tiny, ...across(-0.999, 10)], 2e-15],
  ] as const)('give %s to within rounding of its own size', (name, inputs, tolerance) => {
    const errors = inputs.map((x) => Math.abs(ours[name](x) / Math[name](x) - 1));
    expect(Math.max(...errors)).toBeLessThan(tolerance);
  });

  it('give atan2 all round the circle', () => {
    const angles = across(-3.1415, 3.1415);
    expect(
      largestGap(
        angles.map((a) => ours.atan2(3 * Math.sin(a), 3 * Math.cos(a))),
        angles,
      ),
    ).toBeLessThan(2e-15);
    expect([ours.atan2(0, 0), ours.atan2(1, 0), ours.atan2(0, -1)]).toEqual([0, Math.PI / 2, Math.PI]);
  });

  it('give the quick arcsine to its stated 2e-10 rad', () => {
    const sines = across(-ours.MODERATE_SINE, ours.MODERATE_SINE);
    expect(largestGap(sines.map(ours.asinOfModerate), sines.map(Math.asin))).toBeLessThan(2e-10);
  });

  it.each(['exp', 'expm1', 'log', 'log1p'] as const)(
    'meet the limits of %s, on which sure and impossible faults rely',
    (name) => {
      const limits = [-Infinity, 0, Infinity, NaN, ...(name.startsWith('log') ? [-1, -2] : [-800, 800])];
      expect(limits.map(ours[name])).toEqual(limits.map(Math[name]));
    },
  );

  it('are the only ones that a flight uses, since engines differ in the rest of Math', () => {
    const exact = /^(abs|ceil|floor|round|min|max|sign|sqrt|imul|PI|LN2|SQRT2|SQRT1_2)$/;
    const used = ['numeric', 'physics', 'guidance', 'mission']
      .flatMap((folder) =>
        readdirSync(`src-core/${folder}`, { recursive: true }).map((file) => `src-core/${folder}/${file}`),
      )
      .filter((path) => path.endsWith('.ts'))
      .flatMap((path) => {
        const code = readFileSync(path, 'utf8').replace(/\/\*[^]*?\*\/|\/\/.*/g, '');
        return [...code.matchAll(/Math\.(\w+)|\*\*/g)].map(([text, name]) => ({ path, name: name ?? text }));
      });
    expect(used.length).toBeGreaterThan(0);
    expect(used.filter(({ name }) => !exact.test(name))).toEqual([]);
  });
});

describe('the digest of some numbers', () => {
  it('changes with the last bit, the sign, the order and the length', () => {
    const lists = [
      [1, 2],
      [1 + Number.EPSILON, 2],
      [-1, 2],
      [-1, -2],
      [2, 1],
      [1, 2, 0],
    ];
    expect(new Set(lists.map(digestOfNumbers)).size).toBe(lists.length);
  });

  it('is the same for every NaN', () => {
    const [otherNaN] = new Float64Array(new BigUint64Array([0xfff8000000000001n]).buffer);
    expect(digestOfNumbers([otherNaN])).toBe(digestOfNumbers([NaN]));
  });
});
