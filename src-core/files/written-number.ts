export type DecimalMark = '.' | ',';

/** What a written number is worth under each decimal mark that it can be read with. */
export type Readings = Partial<Record<DecimalMark, number>>;

const pattern = (mark: string, grouping: string): RegExp =>
  new RegExp(
    `^[+-]?(?:(?:\\d+(?:${mark}\\d*)?|${mark}\\d+)(?:e[+-]?\\d+)?|[1-9]\\d{0,2}(?:[${grouping} '’]\\d{3})+(?:${mark}\\d*)?)$`,
    'i',
  );
const PATTERNS = { '.': pattern('\\.', ','), ',': pattern(',', '.') };
const LONGEST_NUMBER = 64;

/** "1.5" has one reading and "12" two that agree. "1,234" has two that differ, and "abc" none. */
export function readingsOf(written: string): Readings {
  const readings: Readings = {};
  if (written.length > LONGEST_NUMBER) return readings;
  const plain = written.trim().replace(/\s/g, ' ').replace(/[−–]/g, '-');
  for (const mark of ['.', ','] as const) {
    if (!PATTERNS[mark].test(plain)) continue;
    const digits = plain.replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '').replace(',', '.');
    readings[mark] = Number(digits) + 0; // Adding 0 turns −0 into 0.
  }
  return readings;
}

export function isAmbiguous({ '.': point, ',': comma }: Readings): boolean {
  return point !== undefined && comma !== undefined && point !== comma;
}

export function ambiguity(written: string, { '.': point = 0, ',': comma = 0 }: Readings): string {
  const [fraction, whole] = Math.abs(point) < Math.abs(comma) ? [point, comma] : [comma, point];
  return `"${written.trim()}" is ambiguous: it could be ${fraction} or ${whole}. Write ${written.trim()}0 for the first, or ${whole} for the second.`;
}
