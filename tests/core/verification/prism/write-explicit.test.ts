import { prismComment, prismIdentifier, prismNumber } from '@core/verification/prism/text';
import { explicitFiles } from '@core/verification/prism/write-explicit';
import { ModelBuilder } from '@core/verification/solver/model-builder';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { byEnding, COURIER, readFiles } from './model-files';

const written = (explicit, comment?: string) => byEnding('m', explicitFiles('m', explicit, comment));

function coin(...transitions: [number, number][]) {
  const builder = new ModelBuilder('dtmc');
  builder.addState();
  builder.addChoice();
  for (const transition of transitions) builder.addTransition(...transition);
  builder.addState();
  return { model: builder.build(), labels: new Map(), rewards: [] };
}

describe("writing PRISM's explicit files", () => {
  it('gives back the model, labels, variables and rewards that were read', () => {
    const courier = readFiles(COURIER);
    expect(Object.keys(written(courier))).toEqual(['.tra', '.lab', '.sta', '1.trew', '2.trew']);
    expect(readFiles(written(courier))).toEqual(courier);
  });

  it('writes numbers that read back bit for bit', () => {
    const amount = (max: number) => fc.double({ min: 1e-300, max, noNaN: true });
    const readsBack = (p: number, reward: number) => {
      const rewards = [{ name: 'cost', perChoice: Float64Array.of(reward, 0) }];
      const back = readFiles(written({ ...coin([0, p], [1, 1 - p]), rewards }));
      expect([...back.model.probability]).toEqual([p, 1 - p, 1]);
      expect(back.rewards).toEqual(rewards);
    };
    fc.assert(fc.property(amount(0.99), amount(1e308), readsBack), { seed: 1 });
  });

  it('sorts the targets of a choice and merges those that repeat', () => {
    expect(written(coin([1, 0.25], [0, 0.5], [1, 0.25]))['.tra']).toContain('2 3\n0 0 0.5\n0 1 0.5\n');
  });

  it("keeps a user's text inside comments that PRISM gives no meaning", () => {
    const courier = readFiles(COURIER);
    const text = 'Transitions (CTMC)\n1 1\r0 0 1\u2028Labels\0';
    expect(readFiles(written(courier, text))).toEqual(courier);
    expect(written(courier, text)['.tra']).toContain('\n# | Labels\n4 ');
    expect(prismComment('a\r\nendmodule\rb\x1b')).toBe('// a\n// endmodule\n// b');
  });

  it("keeps names and numbers within PRISM's grammar", () => {
    expect(['take-off', 'max', '2nd', 'a"b'].map(prismIdentifier)).toEqual([
      'take_off',
      '_max',
      '_2nd',
      'a_b',
    ]);
    expect([3, 3e9, 1e-7].map(prismNumber)).toEqual(['3', '3000000000.0', '1e-7']);
  });
});
