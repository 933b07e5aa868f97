import { parseFormula } from '@core/expressions/parse';
import { sentenceOf } from '@core/expressions/sentence';
import { writeExpression } from '@core/expressions/write';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { monitored, scopeFor, type Signals } from '../../support/formulas';
import { plainly } from './plain-evaluation';

const window = fc.option(
  fc.tuple(fc.nat(6), fc.nat(12)).map(([from, more]) => `[${from / 10},${(from + more) / 10}]`),
  { nil: '', freq: 2 },
);
const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((all) => `(${all.join(' ')})`);
const one = (words: string) => fc.constantFrom(...words.split(' '));
const comparison = joined(one('a a b a+b abs(a)-b 2*a'), one('< <= > >= == !='), one('0 1 -1 b'));
const formulaOf = (atom: fc.Arbitrary<string>) =>
  fc.letrec<{ formula: string }>((tie) => ({
    formula: fc.oneof(
      { maxDepth: 4, depthSize: 'max' },
      atom,
      fc.constant('carrying'),
      joined(one('not next prev rise fall'), joined(tie('formula'))),
      joined(one('always eventually historically once'), window, tie('formula')),
      joined(one('always eventually'), window, tie('formula')),
      joined(tie('formula'), one('and or implies implies iff xor'), tie('formula')),
      joined(tie('formula'), one('until unless since'), window, tie('formula')),
    ),
  })).formula;
/** Flags alone, and flags that say where a comparison counts, are found without columns. */
const ofFlags = formulaOf(one('carrying true'));
const formula = fc.oneof(
  formulaOf(comparison),
  joined(one('always eventually'), window, ofFlags),
  joined(
    one('always eventually'),
    window,
    joined(ofFlags, one('and or implies'), joined(comparison, one('and or'), comparison)),
  ),
);

/** Small whole numbers, so that ties are common. The steps are even or not, and some are 0. */
const traces = fc
  .tuple(
    fc.array(
      fc.tuple(fc.nat(4), fc.integer({ min: -3, max: 3 }), fc.integer({ min: -3, max: 3 }), fc.nat(1)),
      {
        minLength: 1,
        maxLength: 60,
        size: 'max',
      },
    ),
    fc.boolean(),
  )
  .map(([rows, even]): Signals => {
    let tenths = 0;
    return {
      time: rows.map(([step], i) => (i === 0 ? 0 : (tenths += even ? 1 : step) * 0.1)),
      a: rows.map((row) => row[1]),
      b: rows.map((row) => row[2]),
      carrying: rows.map((row) => row[3]),
    };
  });

const plus0 = (values: number[]) => values.map((value) => value + 0);
const each = (values: number[], name = 'a'): Signals => ({ time: values.map((_, i) => i), [name]: values });

describe('against the definition', () => {
  test.each([undefined, 4, 13])('margins and verdicts agree, in segments of %s samples', (segmentLength) => {
    fc.assert(
      fc.property(formula, traces, (text, signals) => {
        const found = monitored(text, signals, segmentLength);
        const margins = plainly(parseFormula(text), signals, false);
        expect(plus0(found.series)).toEqual(margins);
        expect(found.margin + 0).toBe(margins[0]);
        expect(found.holds).toBe(plainly(parseFormula(text), signals, true)[0] > 0);
        if (!found.holds) expect(found.why).toMatch(/^(?!.*(NaN|undefined)).*\d s/);
      }),
      { seed: 12 + (segmentLength ?? 0), numRuns: 2500 },
    );
  });

  test('where it breaks, and whether it was tested, do not depend on the segments', () => {
    fc.assert(
      fc.property(formula, traces, (text, signals) => {
        const [whole, cut] = [monitored(text, signals), monitored(text, signals, 5)];
        expect([cut.brokenAt, cut.vacuous]).toEqual([whole.brokenAt, whole.vacuous]);
      }),
      { seed: 5, numRuns: 800 },
    );
  });

  test('a formula is written out as it parses, and has a sentence', () => {
    fc.assert(
      fc.property(formula, traces, (text, signals) => {
        const tree = parseFormula(text);
        expect(plainly(parseFormula(writeExpression(tree)), signals, false)).toEqual(
          plainly(tree, signals, false),
        );
        expect(sentenceOf(tree, scopeFor(signals))).not.toMatch(/undefined/);
      }),
      { seed: 6, numRuns: 300 },
    );
  });
});

test('a margin of 0 leaves the verdict to the Boolean meaning', () => {
  expect(monitored('always (a >= 1)', each([2, 1]))).toMatchObject({ holds: true, margin: 0 });
  expect(monitored('always (a > 1)', each([2, 1]))).toMatchObject({ holds: false, margin: 0, brokenAt: 1 });
});

test('an undefined comparison counts against the formula, under a not as well, unless it is not asked for', () => {
  for (const text of ['always (a / a > 0)', 'always not (a / a < 0)'])
    expect(monitored(text, each([1, 0]))).toMatchObject({ holds: false, undefinedAt: 1 });
  expect(monitored('always (a != 0 implies a / a > 0)', each([1, 0])).holds).toBe(true);
});

test.each([
  ['always (a > 5 implies a > 9)', true],
  ['always (a > 1 implies a < 9)', false],
  ['always (a > 1 implies (a < 0 implies a > 9))', true],
  ['always[10,20] (a > 9)', true],
  ['always (a < 9)', false],
])('%s holds, and only for want of its condition: %s', (text, vacuous) => {
  expect(monitored(text, each([0, 2, 0]))).toMatchObject({ holds: true, vacuous });
});

test.each([
  ['always (height < 2)', 1, 'At worst, at 2.00 s, “height < 2” fails by 3 m, with height = 5 m.'],
  [
    'always (height < 9) and always (height < 4)',
    2,
    'At 2.00 s, “height < 4” fails by 1 m, with height = 5 m.',
  ],
  [
    'eventually[0,1] (height > 4)',
    1,
    '“height > 4” has not held by 1.00 s, when its time runs out. At best, at 1.00 s, “height > 4” fails by 1 m, with height = 3 m.',
  ],
  ['(height < 4) until (height < 0)', 2, 'At 2.00 s, “height < 4” fails by 1 m, with height = 5 m.'],
  [
    'always (height == 3 implies eventually[0,1] height < 2)',
    1,
    '“height < 2” never holds from 1.00 s to 2.00 s. At best, at 1.00 s, “height < 2” fails by 1 m, with height = 3 m.',
  ],
])('%s says when it breaks, which part and by how much', (text, brokenAt, why) => {
  expect(monitored(text, each([1, 3, 5, 1], 'height'))).toMatchObject({ holds: false, brokenAt, why });
});

test.each([
  ['always (a < 0 implies eventually[0,20] once[0,10] a > 0)', 1],
  ['always (a < 0 implies historically (a < 2))', 1],
  ['always (a < 0 implies eventually (a > 0))', 2],
  ['eventually always (a < 0 until a > 0)', 3],
])('%s holds one segment of a long trace at a time, in %i passes', (text, passes) => {
  const signals = each(Array.from({ length: 20_000 }, (_, i) => Math.sin(i)));
  const found = monitored(text, signals, 100);
  expect(found).toMatchObject({ passes, room: 100, margin: monitored(text, signals).margin });
});
