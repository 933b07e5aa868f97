// Taking a target to the drop site.
import { closeGrasper, NO_TARGET, openGrasper } from '../../physics/world';
import { type Autopilot, report } from '../autopilot';
import { type Behaviour, flyTo, hasArrived, moveVertically } from './behaviour';

export function letGo({ world, progress }: Autopilot): void {
  openGrasper(world);
  progress.carrying = NO_TARGET;
  progress.knowsTargetDropped = false;
}

export function deliver(pilot: Autopilot): null {
  const { progress } = pilot;
  report(pilot, 'delivered', progress.carrying);
  progress.undelivered &= ~(1 << progress.carrying);
  letGo(pilot);
  return null;
}

export const grasp: Behaviour = {
  enter(pilot) {
    const { progress } = pilot;
    closeGrasper(pilot.world, progress.tracked);
    progress.carrying = progress.tracked;
    report(pilot, 'grasped', progress.tracked);
    return moveVertically(pilot, pilot.rules.graspZ);
  },
  step: () => 'grasped',
};

export const ascend: Behaviour = {
  enter: (pilot) => moveVertically(pilot, -pilot.scenario.guidance.transportHeight),
  step({ world, setpoint, rules }) {
    const error = setpoint.z - world.measured.body.z;
    return error * error < rules.positionToleranceSquared ? 'at-transport-height' : null;
  },
};

export const transport: Behaviour = {
  enter: (pilot) =>
    flyTo(
      pilot,
      pilot.placement.dropSite.x,
      pilot.placement.dropSite.y,
      -pilot.scenario.guidance.transportHeight,
    ),
  step: (pilot) => (hasArrived(pilot) ? 'above-drop-site' : null),
};

export const descendToDrop: Behaviour = {
  enter: (pilot) => flyTo(pilot, pilot.placement.dropSite.x, pilot.placement.dropSite.y, pilot.rules.graspZ),
  step: (pilot) => (hasArrived(pilot) ? 'at-drop-height' : null),
};

export const drop: Behaviour = {
  enter: deliver,
  step: ({ progress }) => (progress.undelivered === 0 ? 'all-delivered' : 'targets-remaining'),
};
