import { countOf, formatDuration, formatEstimate } from '@core/drawing/format';
import { describe, expect, it } from 'vitest';

describe('an estimate in writing', () => {
  it.each([
    [0.88912, [0.8745, 0.9026], { unit: '%' }, '88.9%', '87.5–90.3%'],
    [0.88912, [0.8885, 0.8897], { unit: '%' }, '88.91%', '88.85–88.97%'],
    [0.9, [0.555, 0.997], { unit: '%' }, '90%', '56–100%'],
    [0, [0, 0.00184], { unit: '%' }, '0.00%', '0.00–0.18%'],
    [137.912, [135.61, 140.2], { unit: 's' }, '137.9 s', '135.6–140.2 s'],
    [-0.0123, [-0.031, 0.0064], { unit: 'points', signed: true }, '−1.2 points', '−3.1 to +0.6 points'],
    [3.14e-8, [2.9e-8, 3.38e-8], { unit: '%' }, '3.14e-8', '2.90e-8 to 3.38e-8'],
  ])('shows %s with the digits that its interval supports', (value, range, style, text, interval) => {
    expect(formatEstimate(value, range, style)).toEqual({ value: text, interval });
  });

  it('does not round a result with some failures up to 100%', () => {
    expect(formatEstimate(0.9995, [0.9972, 0.99999], { unit: '%' }).value).toBe('99.95%');
  });
});

it('counts and durations read as a person would say them', () => {
  expect([countOf(1, 'run'), countOf(2000, 'run')]).toEqual(['1 run', '2,000 runs']);
  expect([0.2, 59.5, 7830].map(formatDuration)).toEqual(['1 s', '1 min 0 s', '2 h 10 min']);
});
