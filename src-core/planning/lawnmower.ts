import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import type { Pose, Scenario } from '../scenario/schema';

export interface LawnmowerPlan {
  /** m; lanes are spread evenly, at most this far apart. */
  laneSpacing: number;
  /** m from the walls to the outer lanes and to the ends of every lane. */
  wallMargin: number;
  /** The axis that the lanes run along. */
  along: 'x' | 'y';
}

/** To the micrometre, and never −0, so that a generated file reads well. */
const tidy = (metres: number): number => Number(metres.toFixed(6)) + 0;

/** A back-and-forth search pattern. Both ends of a lane carry the heading that the lane is flown at. */
export function lawnmower(
  arena: Pick<Scenario['arena'], 'width' | 'length'>,
  { laneSpacing, wallMargin, along }: LawnmowerPlan,
): Pose[] {
  if (!(laneSpacing > 0 && Number.isFinite(laneSpacing))) {
    throw new InputError('The lane spacing must be a number above 0 m.');
  }
  const room = Math.min(arena.width, arena.length) / 2;
  if (!(wallMargin >= 0 && wallMargin <= room)) {
    throw new InputError(`The distance from the walls must be a number from 0 to ${room} m.`);
  }
  const [breadth, run] = along === 'y' ? [arena.width, arena.length] : [arena.length, arena.width];
  const span = breadth - 2 * wallMargin;
  const gaps = Math.max(0, Math.ceil(span / laneSpacing - 1e-9));
  if (2 * (gaps + 1) > LIMITS.waypoints) {
    throw new InputError(
      `A lane spacing of ${laneSpacing} m needs more than the limit of ${LIMITS.waypoints.toLocaleString('en')} waypoints.`,
    );
  }

  const reach = run / 2 - wallMargin;
  return Array.from({ length: gaps + 1 }, (_, lane) => {
    const across = tidy(gaps === 0 ? 0 : span * (lane / gaps - 0.5));
    const direction = lane % 2 === 0 ? 1 : -1;
    return [-direction * reach, direction * reach].map((end): Pose =>
      along === 'y'
        ? { x: across, y: tidy(end), heading: 90 * direction }
        : { x: tidy(end), y: across, heading: 90 - 90 * direction },
    );
  }).flat();
}
