/** 16 hexadecimal digits over the bits of some numbers. It shows accidental change and is not cryptographic. */
export function digestOfNumbers(values: readonly number[]): string {
  const bits = new DataView(new ArrayBuffer(8));
  let a = 0x811c9dc5;
  let b = 0x9e3779b9;
  for (const value of values) {
    // Processors differ in the bits of NaN.
    bits.setFloat64(0, Number.isNaN(value) ? Infinity : value);
    for (const word of [bits.getUint32(0), bits.getUint32(4)]) {
      a = Math.imul(a ^ word, 0x85ebca6b);
      a ^= a >>> 15;
      b = Math.imul(b + a, 0xc2b2ae35);
      b ^= b >>> 13;
    }
  }
  return [a, b].map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
}
