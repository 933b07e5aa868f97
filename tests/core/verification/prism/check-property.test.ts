import { InputError } from '@core/input-error';
import { checkProperty } from '@core/verification/prism/check-property';
import { describe, expect, it } from 'vitest';
import { COURIER, readFiles } from './model-files';

const check = (property: string, files: object = COURIER) => checkProperty(readFiles({ ...files }), property);

describe('checking a property', () => {
  it.each([
    ['Pmin=? [ F "arrived" ]', 0.75],
    ['"named": Pmax =?[F"arrived"]; // as in a properties file', 1],
    ['Pmin=? [ F<=2 "arrived" ]', 0.5],
    ['Pmin=? [ F<2 "arrived" ]', 0],
    ['Pmax=? [ F<=0 "init" ]', 1],
    ['Pmax=? [ F<=999999999999 "crashed" ]', 0.25],
    ['Pmax=? [ F=3 x=-1 ]', 0.25],
    ['Pmax=? [ F[2,9] x=-1 ]', 0.5],
    ['Pmax=? [ F>3 x<0 ]', 0.125],
    ['Pmax=? [ x>=0 U "arrived" ]', 0.75],
    ['Pmax=? [ flying U[3,4] "arrived" ]', 0.375],
    ['Pmax=? [ flying U>=2 "arrived" ]', 1],
    ['Pmin=? [ true U<=3 "arrived" ]', 0.75],
    ['Pmax=? [ X "crashed" ]', 0.25],
    ['Pmax=? [ X "init" ]', 0],
    ['Pmin=? [ G !"crashed" ]', 0.75],
    ['Pmax=? [ G<=3 flying ]', 0.25],
    ['Pmin=? [ G>=2 !flying ]', 0.5],
    ['Pmax=? [ F "deadlock" ]', 0.25],
    ['Pmax=? [ F false ]', 0],
    ['Pmax=? [ F "crashed" | "arrived" & false ]', 0.25],
    ['Pmax=? [ F !x=5 & !flying ]', 0.25],
    ['Pmax=? [ F 1+x*2=5 ]', 0.25],
    ['Pmin=? [ G (!flying => x>2) ]', 0.75],
    ['Pmin=? [ G flying <=> x/2<1 ]', 1],
    ['Pmin=? [ F<=(2) "arrived" ]', 0.5],
    ['Pmax=? [ F[4/2,3*3] x=-1 ]', 0.5],
    ['Pmax=? [ F[3-1,10-1] x=-1 ]', 0.5],
    ['Pmin=? [ F<=(3-1) "arrived" ]', 0.5],
    ['Pmin=? [ F<=2 -1<0 & "arrived" ]', 0.5],
    ['Pmax=? [ F=3 -x=1 ]', 0.25],
    ['Pmin=? [ (F "arrived") ]', 0.75],
    ['Pmax=? [ (((x>=0) U ("arrived"))) ]', 0.75],
    ['Pmax=? [ (x>=0) U ("arrived") ]', 0.75],
    ['Pmax=? [ F x^2=4 ]', 0.25],
    ['Pmax=? [ F -x^2=4 & 2^3^2=512 & 2*x^2=8 ]', 0.25],
    ['Pmin=? [ X false=>true=>false ]', 1],
    ['Rmin=? [ (F !flying) ]', 1],
    ['Rmin=? [ F !flying ]', 1],
    ['R{"time"}max=? [ F !flying ]', 13],
    ['R{"fuel"}min=? [ F !flying ]', 0],
    ['Rmax{2}=? [ F !flying ]', 4],
    ['Rmin=? [ F "arrived" ]', 13],
    ['Rmax=? [ F "arrived" ]', Infinity],
  ])('finds that %s is %d', (property, expected) => {
    const { value, interval } = check(property);
    expect(value).toBeCloseTo(expected, 9);
    expect(interval[0]).toBeLessThanOrEqual(expected);
    expect(interval[1]).toBeGreaterThanOrEqual(expected);
  });

  it.each([
    ['P>=0.7 [ F "arrived" ]', true],
    ['P>=0.9 [ F "arrived" ]', false],
    ['P<0.2 [ F "crashed" ]', false],
    ['P<=0.3 [ F "crashed" ]', true],
    ['P>0 [ F "crashed" ]', false],
    ['Pmax>0 [ F "crashed" ]', true],
    ['P>=1 [ F !flying ]', true],
    ['P<1 [ F !flying ]', false],
    ['R<=100 [ F "arrived" ]', false],
  ])('judges %s under every strategy to be %s', (property, holds) => {
    expect(check(property).value).toBe(holds);
  });

  it('tells almost sure from very nearly sure', () => {
    const files = { '.tra': '3 2\n0 1 1\n0 2 1e-30', '.lab': '0="init" 1="safe"\n0: 0\n1: 1' };
    expect(check('P>=1 [ F "safe" ]', files).value).toBe(false);
  });

  it('will not guess which of two parallel transitions a reward is for', () => {
    const files = { '.tra': '2 2\n0 1 0.5 walk\n0 1 0.5 run', '.trew': '2 1\n0 1 4' };
    expect(() => check('R=? [ F "deadlock" ]', files)).toThrow('m.trew, line 2: several transitions join');
    expect(check('P=? [ F "deadlock" ]', files).value).toBe(1);
    expect(check('R=? [ F "deadlock" ]', { ...files, '.trew': '2 2\n0 1 4\n0 1 2' }).value).toBeCloseTo(3, 9);
  });

  it('will not guess between numbered and unnumbered reward files', () => {
    const files = { ...COURIER, '.srew': '4 1\n1 9' };
    expect(() => check('Rmin=? [ F !flying ]', files)).toThrow('both numbered and unnumbered');
  });

  it('will not guess a threshold that lies within the bounds', () => {
    expect(() => check('P>=0.75 [ F "arrived" ]')).toThrow('too close to 0.75');
  });

  it.each([
    ['P=? [ F "arrived" ]', 'Ask for Pmin or Pmax'],
    ['Pmax=? [ F "arived" ]', 'no label "arived". The labels'],
    ['Pmax=? [ F arrived ]', 'Write the label as "arrived"'],
    ["Pmax=? [ F 'arrived' ]", 'straight double quotes'],
    ['Pmax=? [ F y=1 ]', 'no variable y. The model has x, flying'],
    ['Pmax=? [ F x ]', 'Expected a condition'],
    ['Pmax=? [ F x & flying ]', '& needs two conditions'],
    ['Pmax=? [ F G flying ]', 'nested operators are not supported'],
    ['Pmax=? [ F P>0.5 [ X flying ] ]', 'nested operators are not supported'],
    ['Pmax=? [ flying W "arrived" ]', 'the paths supported are F, G, X and U'],
    ['Pmax=? [ F<=2.5 flying ]', 'a whole number of steps'],
    ['Pmax=? [ F[3,2] flying ]', 'leaves no steps'],
    ['Pmax=? [ F flying', 'Expected ], but the property ends'],
    ['Pmax=? [ F flying ] & true', 'Expected the end of the property'],
    ['P>=90 [ F flying ]', 'between 0 and 1'],
    ['S=? [ flying ]', 'S is not supported'],
    ['Rmax=? [ C<=5 ]', 'The only reward supported'],
    ['R{"cost"}max=? [ F flying ]', 'The model has R{"time"}, R{"fuel"}'],
    [`Pmax=? [ F ${'('.repeat(200)}`, 'nested too deeply'],
    ['', 'Expected a property such as'],
  ])('explains why it cannot check %s', (property, message) => {
    expect(() => check(property)).toThrow(InputError);
    expect(() => check(property)).toThrow(message);
  });

  it('points at the place of a mistake', () => {
    expect(() => check('Pmax=? [ F ]')).toThrow('\n  Pmax=? [ F ]\n             ^');
  });
});

describe('what else PRISM accepts', () => {
  const THIRDS = {
    '.tra': '3 3\n0 0 0.333333\n0 1 0.333333\n0 2 0.333333\n',
    '.sta': '(s)\n0:(0)\n1:(1)\n2:(2)\n',
    '.srew': '3 1\n0 1\n',
  };

  it('takes arithmetic for a threshold', () => {
    expect([check('P>=5/7 [ F "arrived" ]').value, check('P>=1-1/6 [ F "arrived" ]').value]).toEqual([
      true,
      false,
    ]);
    for (const bound of ['1/0', '0/0', '-1/6', '7/6'])
      expect(() => check(`P>=${bound} [ F true ]`)).toThrow('between 0 and 1');
  });

  it('rescales thirds that were written to six places, and counts them', () => {
    expect(readFiles(THIRDS).rescaled).toBe(1);
    expect(readFiles(COURIER).rescaled).toBeUndefined();
    for (const [property, exact] of [
      ['P=? [ F s=1 ]', 1 / 2],
      ['P=? [ F<=2 s=1 ]', 4 / 9],
      ['R=? [ F s>0 ]', 3 / 2],
    ] as const) {
      const [low, high] = check(property, THIRDS).interval;
      expect([low <= exact, exact <= high, high - low < 1e-9]).toEqual([true, true, true]);
    }
    expect(() => readFiles({ '.tra': THIRDS['.tra'].replaceAll('0.333333', '0.3333') })).toThrow(
      'sum to 0.9999, not 1',
    );
  });

  it('reads the row that names the initial state, which the labels must agree with', () => {
    const starting = (row: string) => COURIER['.tra'].replace('4 4 6\n', `4 4 6\n${row}\n`);
    expect(readFiles({ '.tra': starting('- - 2 -') }).model.initialState).toBe(2);
    expect(check('P=? [ X "init" ]', { '.tra': '2 2\n- 1 -\n0 0 1\n1 0 1\n' }).value).toBe(0);
    expect(check('Pmin=? [ F "arrived" ]', { ...COURIER, '.tra': starting('- - 1 -') }).value).toBeCloseTo(
      0.75,
      9,
    );
    expect(() => readFiles({ ...COURIER, '.tra': starting('- - 2 -') })).toThrow(
      'its initial state is 2, but m.lab labels state 1',
    );
    expect(() => readFiles({ '.tra': starting('- - 1 -\n- - 2 -') })).toThrow('both initial');
  });

  it('reads files that were pasted with their code fences', () => {
    const fenced = Object.fromEntries(
      Object.entries(COURIER).map(([ending, text]) => [ending, `\`\`\`text\n${text}\`\`\`\n`]),
    );
    expect(readFiles(fenced)).toEqual(readFiles(COURIER));
  });
});
