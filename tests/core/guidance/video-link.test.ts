import { describe, expect, it } from 'vitest';
import { flyRun, startRun } from '@core/mission/fly-run';
import { NO_TARGET } from '@core/physics/world';
import type { Overrides } from '@core/scenario/overrides';
import { calm, flyUntil, hovering, ON_FIRST_LANE, stepIn, targetsAt } from '../../support/flights';
import { autocorrelation, expectShare, expectWithin, mean, times } from '../../support/measures';

/** Slides the vehicle over a target, and gives the step of the image that guidance holds on each step, or NaN. */
function imagesHeld(overrides: Overrides, steps: number): number[] {
  const { world, pilot } = hovering(calm({ ...targetsAt({ x: 0, y: 0 }), ...overrides }));
  const METRES_PER_STEP = 1e-5;
  // The pyramid's four lower vertices and its apex, each at its own depth.
  const depth = 1.9 + world.targetPhysics.restZ;
  const pixelsPerStep = METRES_PER_STEP * 400 * (0.8 / (depth + 0.05) + 0.2 / (depth - 0.05));
  return times(steps, (step) => {
    world.body.x = -METRES_PER_STEP * step;
    pilot.videoLink!(step, 1);
    return pilot.sighting.target === NO_TARGET
      ? NaN
      : Math.abs(Math.round(pilot.sighting.up / pixelsPerStep));
  });
}

const blanks = (images: number[]) => images.map((image) => Number(Number.isNaN(image)));

describe('a camera that is not ideal', () => {
  it('takes as many images a second as its frame rate, and each is held until the next', () => {
    expect(imagesHeld({ 'camera.frameRate': 20 }, 200)).toEqual(times(200, (step) => step - (step % 5)));
    expect(new Set(imagesHeld({ 'camera.frameRate': 30 }, 1000)).size).toBe(300);
  });

  it('takes no more than one image a step', () => {
    expect(imagesHeld({ 'camera.frameRate': 1000 }, 50)).toEqual(times(50, (step) => step));
  });

  it('delivers each image late by its latency', () => {
    expect(imagesHeld({ 'camera.latency': 0.07 }, 100)).toEqual(
      times(100, (step) => (step < 7 ? NaN : step - 7)),
    );
  });

  it('leaves images older on average by the latency and half a frame', () => {
    const ages = imagesHeld({ 'camera.latency': 0.06, 'camera.frameRate': 10 }, 1100).map(
      (image, step) => step - image,
    );
    expect(mean(ages.slice(100))).toBe(6 + (10 - 1) / 2);
  });

  it('misses the target in the stated share of images, each independently', () => {
    const missed = blanks(imagesHeld({ 'camera.missProbability': 0.3 }, 20_000));
    expectShare(mean(missed) * 20_000, 20_000, 0.3);
    expectWithin(autocorrelation(missed, 1), 0, 4 / Math.sqrt(20_000));
  });

  it('loses a coasting target only when every image of the coast time has missed too', () => {
    const lost = blanks(imagesHeld({ 'camera.missProbability': 0.5, 'tracker.coastTime': 0.02 }, 20_000));
    expectWithin(mean(lost), 0.5 ** 3, 0.015);
  });
});

describe('a mission with such a camera', () => {
  const detectionStep = (overrides: Overrides) => stepIn(flyRun(calm(overrides), 1, 0), 'search', 1);

  it('detects its target later by the latency', () => {
    expect(detectionStep({ 'camera.latency': 0.05 })).toBe(detectionStep({}) + 5);
  });

  it('flies bit for bit as with the ideal one when it takes an image on every step', () => {
    expect(flyRun(calm({ 'camera.frameRate': 100 }), 1, 0)).toEqual(flyRun(calm(), 1, 0));
  });

  it('never detects anything if every image misses', () => {
    expect(flyRun(calm({ 'camera.missProbability': 1 }), 1, 0).cause).toBe('never-detected');
  });

  it('puts the grasper, not an offset camera, over the target', () => {
    const scenario = calm({
      'camera.offsetForward': 0.08,
      'camera.offsetRight': -0.06,
      'guidance.settleInIdentify': true,
    });
    const { body } = flyUntil(startRun(scenario, 1, 0), ({ node }) => node.mode === 'grasp').world;
    // Centring the camera instead would leave it 0.1 m off.
    expectWithin(Math.hypot(body.x - ON_FIRST_LANE.x, body.y - ON_FIRST_LANE.y), 0, 0.02);
  });

  it('detects its target sooner, by the offset over the speed, with the camera ahead', () => {
    const early = detectionStep({}) - detectionStep({ 'camera.offsetForward': 0.2 });
    expectWithin(early, 0.2 / 2 / 0.01, 1.5);
  });
});
