// Takes a violation back toward nominal, so that what still differs is what matters to it.
import type { Judgement } from '../../mission/run-result';
import { type Point, tidied } from '../space';
import type { Chances } from './chances';

/** A flight that was tried. */
export interface Probe extends Pick<Judgement, 'margin' | 'broke'> {
  point: Point;
}

/** Shares of the violation's depth: what a return to nominal must leave of the worst, and a step toward it of the present. */
const KEPT = { byResets: 0.5, bySteps: 0.98 };
const STEPS = 4;
const PASSES = 2;

export async function shrink(
  chances: Chances,
  worst: Probe,
  probe: (point: Point) => Promise<Probe>,
): Promise<Probe> {
  let kept = worst;

  async function keeps(point: Point, ceiling: number): Promise<boolean> {
    if (point.every((value, i) => value === kept.point[i]) || !chances.isPossible(point)) return false;
    const tried = await probe(point);
    const isAsBad = tried.broke !== null && (ceiling >= 0 || Number(tried.margin) <= ceiling);
    if (isAsBad) kept = tried;
    return isAsBad;
  }
  const moved = (place: number, to: number): Point =>
    kept.point.map((value, i) => (i === place ? to : value));

  const ceiling = KEPT.byResets * Number(worst.margin);
  await keeps(chances.completed([]), ceiling);
  // One reset can make another harmless.
  for (let pass = 0, before; pass < PASSES && before !== kept; pass++) {
    before = kept;
    for (const [place, { nominal }] of chances.all.entries()) await keeps(moved(place, nominal), ceiling);
  }
  const stepCeiling = Math.min(ceiling, KEPT.bySteps * Number(kept.margin));
  for (const [place, chance] of chances.all.entries()) {
    if (chance.optional || chance.unordered || kept.point[place] === chance.nominal) continue;
    for (let step = 0, tooFar = chance.nominal; step < STEPS; step++) {
      const halfway = tidied(chance, (kept.point[place] + tooFar) / 2);
      if (!(await keeps(moved(place, halfway), stepCeiling))) tooFar = halfway;
    }
  }
  return kept;
}
