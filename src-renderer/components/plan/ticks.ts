/** Round values between two limits: at most about `most` of them, 1, 2 or 5 times a power of ten apart. */
export function roundTicks(from: number, to: number, most: number): number[] {
  if (!(to > from)) return [];
  const rough = (to - from) / Math.max(1, most);
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= rough) ?? 10);
  const first = Math.ceil(from / step - 1e-9);
  const count = Math.floor(to / step + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, i) => Number(((first + i) * step).toPrecision(12)));
}
