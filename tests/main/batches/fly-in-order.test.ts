import type { Chunk, Fleet, FlownChunk } from '@main/batches/fleet';
import { flyInOrder } from '@main/batches/fly-in-order';
import fc from 'fast-check';
import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';

const never = new AbortController().signal;
const range = (first: number, count: number) => ({ scenario: {} as never, seed: 0, first, count });

/** Each run's "bytes" are its index. */
const answer = ({ first, count }: Chunk): FlownChunk => ({
  runs: Array.from({ length: count }, (_, i) => (first + i) as never),
  milliseconds: count / 100,
  failure: null,
});

const fleetOf = (width: number, fly: Fleet['fly']): Fleet => ({
  chunkMilliseconds: 100,
  width: () => width,
  notice: () => null,
  fly,
});

async function collect(runs: AsyncIterable<unknown[]>) {
  const all = [];
  for await (const some of runs) all.push(...some);
  return all;
}

test('every run comes out once and in order, whichever chunks finish first', async () => {
  const delays = fc.array(fc.nat(8), { minLength: 1 });
  const property = fc.asyncProperty(
    fc.nat(50),
    fc.nat(300),
    fc.integer({ min: 1, max: 9 }),
    delays,
    async (first, count, width, turns) => {
      let [sent, out] = [0, 0];
      const fleet = fleetOf(width, async (chunk) => {
        expect(++out).toBeLessThanOrEqual(width);
        for (let turn = turns[sent++ % turns.length]; turn > 0; turn--) await setImmediate();
        out--;
        return answer(chunk);
      });
      expect(await collect(flyInOrder(fleet, range(first, count), never))).toEqual(
        answer(range(first, count)).runs,
      );
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

test('while one chunk is late, only a bounded number of later runs are flown', async () => {
  let release = () => {};
  let furthest = 0;
  const fleet = fleetOf(2, async (chunk) => {
    furthest = chunk.first + chunk.count;
    if (chunk.first === 0) await new Promise<void>((resolve) => (release = resolve));
    return answer(chunk);
  });
  const all = collect(flyInOrder(fleet, range(0, 200_000), never));
  await setImmediate();
  expect(furthest).toBeGreaterThan(1000);
  expect(furthest).toBeLessThan(51_000);
  release();
  expect(await all).toHaveLength(200_000);
});
