/** How many times as long as an update took to rest after it. */
const REST_FACTOR = 5;

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

/**
 * Gives a function that asks for `update` to be run. Requests are merged, and the slower the page is to draw,
 * the longer it rests between updates. Live figures then never keep the user, or the workers, waiting.
 */
export function paced(update: () => void, leastRestMs: number): () => void {
  let wanted = false;
  let working = false;

  async function work(): Promise<void> {
    working = true;
    while (wanted) {
      wanted = false;
      const start = performance.now();
      update();
      // The second frame begins when the first has been drawn.
      await nextFrame();
      await nextFrame();
      // A hidden window draws no frames, which is not slowness.
      const took = Math.min(performance.now() - start, 2 * leastRestMs);
      await new Promise((resolve) => setTimeout(resolve, Math.max(leastRestMs, REST_FACTOR * took)));
    }
    working = false;
  }

  return () => {
    wanted = true;
    if (!working) void work();
  };
}
