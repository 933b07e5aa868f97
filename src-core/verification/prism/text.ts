/** A file to be saved. */
export interface NamedText {
  name: string;
  text: string;
}

const RESERVED = new Set(
  (
    'A bool C clock const ctmc ctmdp double dtmc E endinit endinvariant endmodule endobservables endplayer ' +
    'endrewards endsystem F false filter formula func G global I init int invariant label lts max mdp min ' +
    'module nondeterministic observable observables of P player Pmax Pmin pomdp popta prob probabilistic ' +
    'pta R rate rewards Rmax Rmin S stochastic system true U W X'
  ).split(' '),
);

/** A name that PRISM accepts for a label, an action, a variable or a reward. */
export function prismIdentifier(name: string): string {
  const word = name.replace(/\W/g, '_');
  return /^[A-Za-z_]/.test(word) && !RESERVED.has(word) ? word : `_${word}`;
}

/** The shortest decimal that reads back as the same double. */
export function prismNumber(value: number): string {
  if (!Number.isFinite(value)) throw new RangeError(`PRISM cannot read the number ${value}.`);
  const digits = String(value);
  // PRISM's integers have 32 bits.
  return Math.abs(value) >= 2 ** 31 && /^-?\d+$/.test(digits) ? `${digits}.0` : digits;
}

/** Any text as comment lines, from which nothing in it can escape. There is no final line feed. */
export function prismComment(text: string, marker = '//'): string {
  return text
    .split(/\r\n|[\n\r\u0085\u2028\u2029]/)
    .map((line) => `${marker} ${line.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, ' ')}`.trimEnd())
    .join('\n');
}

export function joinLines(lines: readonly string[]): string {
  return `${lines.join('\n')}\n`;
}
