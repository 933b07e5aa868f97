import { describe, expect, it } from 'vitest';
import { seesTarget } from '@core/guidance/behaviours/behaviour';
import { emptySighting, takeImage, targetsNearCentre } from '@core/guidance/tracker';
import { startRun } from '@core/mission/fly-run';
import { randomStream, uniform } from '@core/numeric/random';
import { setAttitude } from '@core/physics/attitude';
import { NO_TARGET } from '@core/physics/world';
import type { Overrides } from '@core/scenario/overrides';
import { calm, hovering, paperWith, targetsAt } from '../../support/flights';
import { quaternionFrom } from '../physics/matrices';

/** What Search makes of the view from 2 m over the arena's centre, where 100 px are 0.47 m of floor. */
function look(overrides: Overrides, radius = 100) {
  const { pilot } = hovering(calm(overrides));
  return { found: seesTarget(pilot, radius), ...pilot.progress };
}

describe('the tracker', () => {
  it('detects a target just inside the detection radius, and not one just outside', () => {
    expect(look(targetsAt({ x: 0.33, y: 0.33 })).found).toBe(true);
    expect(look(targetsAt({ x: 0.335, y: 0.335 })).found).toBe(false);
  });

  it('tracks the target nearest the image centre, and notes all that it has detected', () => {
    const targets = targetsAt({ x: 0.3, y: 0 }, { x: 0, y: -0.2 }, { x: -0.25, y: 0 }, { x: 1, y: 0 });
    expect(look(targets)).toMatchObject({ tracked: 1, detected: 0b0111 });
  });

  it('notes a detection even while it tracks within a smaller radius', () => {
    expect(look(targetsAt({ x: 0.4, y: 0 }), 5)).toMatchObject({ found: false, detected: 1 });
  });

  it('ignores a target in the drop zone, but not one beside it', () => {
    const zone = { 'dropSite.x': 0.1, 'dropSite.y': 0 };
    expect(look({ ...zone, ...targetsAt({ x: 0.34, y: 0 }) })).toMatchObject({
      found: false,
      tracked: NO_TARGET,
    });
    expect(look({ ...zone, ...targetsAt({ x: 0.1, y: 0.1 }, { x: 0.36, y: 0 }) })).toMatchObject({
      found: true,
      tracked: 1,
    });
  });

  it('ignores the colour of a target that it has delivered', () => {
    const { pilot } = hovering(calm(targetsAt({ x: 0, y: 0 }, { x: 0.2, y: 0 })));
    pilot.progress.undelivered = 0b10;
    seesTarget(pilot, 100);
    expect(pilot.progress.tracked).toBe(1);
  });
});

describe('culling targets that are far from the line of sight', () => {
  it.each([
    ['the paper’s camera', {}],
    [
      'an offset camera and large targets',
      { 'camera.offsetForward': 0.4, 'camera.offsetRight': -0.3, 'targets.radius': 0.3 },
    ],
    ['tiny targets and a camera at the centre of mass', { 'camera.offsetDown': 0, 'targets.radius': 0.005 }],
  ])('never changes a detection with %s', (_, overrides) => {
    const { world, pilot } = startRun(paperWith({ 'targets.count': 16, ...overrides }), 1, 0);
    const { tracker } = pilot;
    const random = randomStream(1, 0, 'poses');
    const within = (size: number) => uniform(random, -size, size);
    const sighting = emptySighting();
    const seen = { detections: 0, culls: 0, detectionsCulled: 0 };
    for (let trial = 0; trial < 5000; trial++) {
      const angles = { roll: within(0.6), pitch: within(0.6), yaw: within(4) };
      Object.assign(
        world.body,
        { x: within(2), y: within(3.5), z: -2 + within(1.8) },
        quaternionFrom(angles),
      );
      setAttitude(world.attitude, angles.roll, angles.pitch, angles.yaw);
      Object.assign(world.gimbal, { rollLag: within(0.08), pitchLag: within(0.08) });
      tracker.detectRadius = uniform(random, 5, 420);
      takeImage(tracker, world, 0xffff, sighting);
      const near = targetsNearCentre(tracker, world, 0xffff, tracker.detectRadius);
      if (sighting.detected !== 0) seen.detections++;
      if (near !== 0xffff) seen.culls++;
      if (sighting.detected & ~near) seen.detectionsCulled++;
    }
    expect(seen.detectionsCulled).toBe(0);
    expect(Math.min(seen.detections, seen.culls)).toBeGreaterThan(1000);
  });
});
