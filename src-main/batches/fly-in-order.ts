import { setImmediate } from 'node:timers/promises';
import type { Chunk, Fleet, FlownChunk } from './fleet';

const MOST_RUNS_PER_CHUNK = 500;
/** Below this, handing a chunk over costs more than an even finish saves. */
const LEAST_SHARE_OF_CHUNK = 1 / 8;
/** While one chunk is late, later ones wait in memory. This bounds them. */
const MOST_RUNS_AHEAD = 50_000;

/** Fills the fleet's time for a chunk, and shrinks toward the end so that the workers finish together. */
function chunkSize(fleet: Fleet, millisecondsPerRun: number, remaining: number): number {
  const byTime = Math.floor(fleet.chunkMilliseconds / millisecondsPerRun);
  const byShare = Math.ceil(Math.max(remaining / fleet.width(), byTime * LEAST_SHARE_OF_CHUNK));
  return Math.max(1, Math.min(byTime, byShare, remaining, MOST_RUNS_PER_CHUNK));
}

/**
 * Spreads a range of runs over a fleet, and yields their bytes in index order, whichever finish first.
 * Abort `signal` after leaving early, to call back the chunks that are still out.
 */
export async function* flyInOrder(
  fleet: Fleet,
  range: Chunk,
  signal: AbortSignal,
  onAllSent?: () => void,
): AsyncGenerator<Uint8Array[]> {
  const end = range.first + range.count;
  const inOrder: Promise<FlownChunk>[] = [];
  const measured = { runs: 0, milliseconds: 0 };
  let nextToSend = range.first;
  let nextToYield = range.first;
  let out = 0;

  function onFlown({ runs, milliseconds, failure }: FlownChunk): void {
    if (failure !== null) return;
    out--;
    measured.runs += runs.length;
    measured.milliseconds += milliseconds;
    send();
  }

  function send(): void {
    while (
      !signal.aborted &&
      out < fleet.width() &&
      nextToSend < Math.min(end, nextToYield + MOST_RUNS_AHEAD)
    ) {
      const pace = measured.runs > 0 ? measured.milliseconds / measured.runs : Infinity;
      const count = chunkSize(fleet, pace, end - nextToSend);
      const flown = fleet.fly({ ...range, first: nextToSend, count }, signal);
      // An error is thrown below, when its chunk's turn comes.
      flown.then(onFlown, () => {});
      inOrder.push(flown);
      nextToSend += count;
      out++;
      if (nextToSend === end) onAllSent?.();
    }
  }

  send();
  for (let flown = inOrder.shift(); flown; flown = inOrder.shift()) {
    const { runs, failure } = await flown;
    yield runs;
    nextToYield += runs.length;
    if (failure !== null) throw new Error(`Run ${nextToYield} cannot be flown: ${failure}.`);
    // A backlog is worked off between other events.
    await setImmediate();
    signal.throwIfAborted();
    send();
  }
}
