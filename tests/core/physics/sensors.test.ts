import { describe, it } from 'vitest';
import { calm, hold, hovering } from '../../support/flights';
import { autocorrelation, correlation, expectWithin, mean, sd, times } from '../../support/measures';
import { positionOf, ratesOf } from './matrices';

const DEGREE = Math.PI / 180;

describe('sensor noise', () => {
  it('is white, unbiased and of the stated size on each of the nine channels', () => {
    const flight = hovering(
      calm({ 'sensors.positionNoise': 0.001, 'sensors.attitudeNoise': 0.2, 'sensors.gyroNoise': 1 }),
    );
    const { world } = flight;
    const channelsOf = ({ body, attitude }: typeof world.measured) => [
      ...positionOf(body),
      attitude.roll,
      attitude.pitch,
      attitude.yaw,
      ...ratesOf(body),
    ];
    const errors = times(9, (): number[] => []);
    for (let step = 0; step < 10_000; step++) {
      hold(flight, 0.01);
      const truth = channelsOf(world);
      channelsOf(world.measured).forEach((value, channel) => errors[channel].push(value - truth[channel]));
    }
    errors.forEach((error, channel) => {
      const size = [0.001, 0.2 * DEGREE, DEGREE][Math.floor(channel / 3)];
      expectWithin(mean(error) / size, 0, 0.04, `the bias of channel ${channel}`);
      expectWithin(sd(error) / size, 1, 0.03, `the size of channel ${channel}`);
      expectWithin(autocorrelation(error, 1), 0, 0.04);
      expectWithin(correlation(error, errors[(channel + 1) % 9]), 0, 0.04);
    });
  });

  it('reaches the estimated velocity with the filter’s gain for white noise', () => {
    const flight = hovering(calm({ 'sensors.positionNoise': 0.0003 }));
    const kept = Math.exp(-50 * 0.01);
    const gain = ((1 - kept) / 0.01) * Math.sqrt(2 / (1 + kept));
    expectWithin(
      sd(hold(flight, 200, () => flight.pilot.filter.vx - flight.world.body.vx)) / 0.0003 / gain,
      1,
      0.03,
    );
  });

  it.each([
    ['attitude', 'sensors.attitudeNoise', 0.951],
    ['gyroscope', 'sensors.gyroNoise', 1.95],
  ])('in the %s makes the heading wander as much as the yaw loop predicts', (_, key, gain) => {
    const flight = hovering(calm({ [key]: 0.1 }));
    // ψ̈ + Kd ψ̇ + Kp ψ = gain × noise, held over each step.
    const variance = ((gain * 0.1 * DEGREE) ** 2 * 0.01) / (2 * 1.95 * 0.951);
    expectWithin(sd(hold(flight, 2000, () => flight.world.attitude.yaw)) / Math.sqrt(variance), 1, 0.1);
  });
});
