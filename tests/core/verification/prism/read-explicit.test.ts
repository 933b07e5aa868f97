import { InputError } from '@core/input-error';
import { readExplicitModel } from '@core/verification/prism/read-explicit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { COURIER, readFiles } from './model-files';

const edited = (ending: string, from: string, to: string) => ({
  ...COURIER,
  [ending]: COURIER[ending].replace(from, to),
});
const rewardsOf = (files) => readFiles(files).rewards.map(({ name, perChoice }) => [name, ...perChoice]);

describe("reading PRISM's explicit files", () => {
  it('starts in the state labelled init, and makes a state without transitions a deadlock', () => {
    const { model, labels } = readFiles(COURIER);
    expect(model.initialState).toBe(1);
    expect([...model.target]).toEqual([0, 2, 2, 3, 0, 2, 3]);
    expect([...labels.get('deadlock')!]).toEqual([0, 0, 0, 1]);
  });

  it('adds the state and transition rewards of each numbered structure', () => {
    expect(rewardsOf(COURIER)).toEqual([
      ['time', 1, 1, 11, 0, 0],
      ['fuel', 0, 4, 0, 0, 0],
    ]);
  });

  it('leaves numbered reward files to the model that has their name', () => {
    expect(rewardsOf({ ...COURIER, '1.tra': '1 0' })).toEqual([]);
  });

  it("averages a DTMC's transition rewards, and reads fractions", () => {
    const files = { '.tra': '2 2\n0 0 1/4\n0 1 3/4', '.srew': '2 1\n0 1', '.trew': '2 1\n0 0 8' };
    expect(rewardsOf(files)).toEqual([['', 3, 0]]);
  });

  it.each([
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['CR', (text) => text.replaceAll('\n', '\r')],
    ['a byte-order mark', (text) => `\ufeff${text}`],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    [
      'tabs, blank lines and no last line feed',
      (text) => text.replace(/(\d) /g, '$1\t').replaceAll('\n', ' \n\n').trim(),
    ],
  ])('reads the same model with %s', (_, save) => {
    const saved = Object.fromEntries(Object.entries(COURIER).map(([ending, text]) => [ending, save(text)]));
    expect(readFiles(saved)).toEqual(readFiles(COURIER));
  });

  it.each([
    ['.tra', '0.75', '0.7', 'line 5: the probabilities of choice 0 of state 1 sum to 0.95'],
    ['.tra', '2 0 2 1', '2 0 2 0.5', 'line 8: the probabilities of choice 0 of state 2 sum to 0.5'],
    [
      '.tra',
      '0.75',
      '0,75',
      'line 5: a probability must be a number, not "0,75". Write it with a decimal point',
    ],
    ['.tra', '0.75', '-0.75', 'line 5: a probability must not be negative'],
    ['.tra', '0.75', '1.75', 'line 5: a probability cannot be 1.75'],
    ['.tra', '0.75', '1e-999', 'line 5: a probability of "1e-999" is outside the range'],
    ['.tra', '1 0 3', '1 0 4', 'line 6: there is no state 4'],
    ['.tra', '1 1 0', '1 2 0', 'line 7: state 1 has choice 2 where 1 is due'],
    ['.tra', '2 0 2 1', '0 1 2 1', 'line 8: state 0 comes after state 1'],
    ['.tra', '2 0 2 1', '2 2 1', 'line 8: a row must be "source choice target probability"'],
    ['.tra', '0.25 dash', '0.25 dive', 'line 6: one choice has two actions'],
    ['.tra', '2 0 2 1\n', '', 'line 2: the header promises 6 transitions, but the file has 5'],
    ['.tra', '4 4 6', '4 4 5', 'line 8: the header promises only 5 transitions'],
    ['.tra', '4 4 6', '4 3 6', 'line 2: the header promises 3 choices'],
    ['.tra', 'MDP', 'CTMC', "line 2: the model's type is CTMC"],
    ['.lab', '1: 0\n', '', 'line 1: no state is labelled "init"'],
    ['.lab', '2: 2', '2: 0', 'line 3: states 1 and 2 are both labelled "init"'],
    ['.lab', '3: 3', '3: 4', 'line 4: the header names no label 4'],
    ['.lab', '"crashed"', 'crashed', 'line 1: the header must name the labels'],
    ['.sta', '5,false', '5', 'line 4: a row must be "state:(x,flying)"'],
    ['.sta', '5,false', '5,0', 'line 4: flying must be true or false'],
    ['.sta', '3:(2,false)\n', '', 'line 4: the file ends without listing state 3'],
    ['1.srew', '4 2', '5 2', 'line 3: the header has 5 states, but the model has 4'],
    ['1.srew', '1 1', '0 1', 'line 5: state 0 is listed twice'],
    ['1.srew', '1 1', '1 -1', 'line 5: a reward must not be negative'],
    ['1.trew', '1 1 0', '1 1 2', 'line 4: the model has no such transition'],
    ['2.trew', '3 4', '3 5', 'line 4: in an MDP, all the transitions of a choice must have one reward'],
  ])('names the line of %s where %j became %j', (ending, from, to, message) => {
    const files = edited(ending, from, to);
    expect(() => readFiles(files)).toThrow(`m${ending}, ${message}`);
    expect(() => readFiles({ ...files, [ending]: files[ending].replaceAll('\n', '\r\n') })).toThrow(message);
  });

  it('refuses an oversized model from its header, without reading on', () => {
    function* chunks() {
      yield Buffer.from('10 50000001\n');
      throw new Error('It read past the header.');
    }
    expect(() => readExplicitModel({ name: 'm.tra', chunks: chunks() }, () => undefined)).toThrow(
      'm.tra, line 1: the model is past the limit of 50 million transitions.',
    );
  });

  it('meets any damage with a model or with a line number', () => {
    const damage = fc.tuple(
      fc.constantFrom(...Object.keys(COURIER)),
      fc.nat(110),
      fc.nat(4),
      fc.stringMatching(/^[-\d ,.:e()"=#/\n]{0,3}$/),
    );
    const survives = ([ending, at, length, insert]: [string, number, number, string]) => {
      try {
        readFiles({
          ...COURIER,
          [ending]: COURIER[ending].slice(0, at) + insert + COURIER[ending].slice(at + length),
        });
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect((error as Error).message).toMatch(/, line [1-9]/);
      }
    };
    fc.assert(fc.property(damage, survives), { seed: 1, numRuns: 2000 });
  });
});
