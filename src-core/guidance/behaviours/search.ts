// Following the search pattern.
import { RADIANS_PER_DEGREE } from '../../numeric/elementary';
import { type Autopilot, report } from '../autopilot';
import { type Behaviour, flyTo, hasArrived, seesTarget } from './behaviour';

function headFor(pilot: Autopilot, waypoint: number): null {
  const { waypoints, searchHeight, searchSpeed } = pilot.scenario.guidance;
  const { x, y, heading } = waypoints[waypoint];
  pilot.progress.nextWaypoint = waypoint;
  flyTo(pilot, x, y, -searchHeight);
  pilot.setpoint.heading = heading * RADIANS_PER_DEGREE;
  pilot.setpoint.maxSpeed = searchSpeed;
  return null;
}

function countTargetsInDropZone(pilot: Autopilot): void {
  const { progress, sighting } = pilot;
  for (let target = 0; target < pilot.placement.targets.length; target++) {
    if (sighting.inDropZone & progress.undelivered & (1 << target)) report(pilot, 'counted-in-zone', target);
  }
  progress.undelivered &= ~sighting.inDropZone;
}

export const search: Behaviour = {
  enter: (pilot) => headFor(pilot, pilot.progress.lastWaypoint),
  step(pilot) {
    const { progress, setpoint } = pilot;
    const found = seesTarget(pilot, pilot.tracker.detectRadius);
    if (pilot.sighting.inDropZone !== 0) countTargetsInDropZone(pilot);
    if (found) return 'target-found';
    if (progress.undelivered === 0) return 'all-delivered';
    // The heading error is not wrapped, as in the controller.
    if (
      !hasArrived(pilot) ||
      Math.abs(setpoint.heading - pilot.world.measured.attitude.yaw) >= pilot.rules.headingTolerance
    )
      return null;
    progress.lastWaypoint = progress.nextWaypoint;
    progress.searchExhausted = progress.lastWaypoint === pilot.scenario.guidance.waypoints.length - 1;
    return progress.searchExhausted ? 'end-of-path' : headFor(pilot, progress.lastWaypoint + 1);
  },
};

export const returnToSearch: Behaviour = {
  enter: (pilot) =>
    flyTo(
      pilot,
      pilot.placement.dropSite.x,
      pilot.placement.dropSite.y,
      -pilot.scenario.guidance.searchHeight,
    ),
  step: (pilot) => (hasArrived(pilot) ? 'at-search-height' : null),
};
