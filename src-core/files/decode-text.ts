import { LIMITS } from '../limits';
import { FileError } from './file-error';

export const OTHER_FORMATS: [signature: number[], what: string][] = [
  [[0x50, 0x4b, 0x03, 0x04], 'a spreadsheet workbook or a zip archive'],
  [[0xd0, 0xcf, 0x11, 0xe0], 'a spreadsheet workbook or an office document'],
  [[0x1f, 0x8b], 'a compressed file'],
  [[0xff, 0xfe, 0x00, 0x00], 'in UTF-32'],
  [[0x00, 0x00, 0xfe, 0xff], 'in UTF-32'],
];

/** Windows-1252 from 0x80 to 0x9f. Some Node versions decode that code page as Latin-1, which lacks these. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export const startsWith = (bytes: Uint8Array, signature: number[]): boolean =>
  signature.every((byte, i) => bytes[i] === byte);

/** By the byte-order mark or, without one, by the zero bytes that ASCII characters leave. */
export function wideEncoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWith(bytes, [0xfe, 0xff])) return 'utf-16be';
  const start = bytes.subarray(0, 512);
  const zeros = (parity: number): number => start.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > start.length / 4) return 'utf-16le';
  return zeros(0) > start.length / 4 ? 'utf-16be' : undefined;
}

/** UTF-8 with a stray byte in it, or a script whose every letter is beyond ASCII, as Windows-1252 shows them. */
const NOT_WINDOWS_1252 =
  /[ÂÃ][\x80-\xbf]|â\x80|([\x81-\xff])(?!\1)[\x81-\x9f\xa1-\xff]{3}|[\x81\x8d\x8f\x90\x9d]/;

function decodeWindows1252(bytes: Uint8Array, fileName: string): string {
  let latin1 = '';
  for (let i = 0; i < bytes.length; i += 4096) latin1 += String.fromCharCode(...bytes.subarray(i, i + 4096));
  const foreign = latin1.search(NOT_WINDOWS_1252);
  if (foreign >= 0) {
    const cause =
      'the text is in a mix of encodings, or in none of UTF-8, UTF-16 and Windows-1252. Save it as UTF-8.';
    throw new FileError(fileName, lineFinder(latin1)(foreign), cause);
  }
  return latin1.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}

function decode(bytes: Uint8Array, fileName: string): string {
  const marked = wideEncoding(bytes) ?? (startsWith(bytes, [0xef, 0xbb, 0xbf]) ? 'utf-8' : undefined);
  try {
    return new TextDecoder(marked ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    if (marked) {
      const lenient = new TextDecoder(marked).decode(bytes);
      const cause = `the text is not valid ${marked.toUpperCase()}, which the file starts in. Save it again as UTF-8.`;
      throw new FileError(fileName, lineFinder(lenient)(lenient.indexOf('\ufffd')), cause);
    }
    return decodeWindows1252(bytes, fileName);
  }
}

/** Call this before reading a file whose size is known, so that a huge one is never loaded. */
export function requireReadableSize(
  byteCount: number,
  fileName: string,
  most: number = LIMITS.inputFileBytes,
): void {
  if (byteCount <= most) return;
  const kind = most === LIMITS.planFileBytes ? 'a plan' : 'a scenario or a list';
  throw new FileError(fileName, undefined, `the file is over the limit of ${most / 2 ** 20} MB for ${kind}.`);
}

export const CODE_FENCE = /^(```|~~~)/;

/** Text that was copied from a page or a chat with its code fence, or with half of it. Each line keeps its number. */
function withoutFence(text: string, fileName: string): string {
  if (!/```|~~~/.test(text)) return text;
  const lines = text.trimEnd().split('\n');
  for (const edge of [lines.findIndex((line) => line.trim() !== ''), lines.length - 1])
    if (CODE_FENCE.test(edge === lines.length - 1 ? lines[edge] : lines[edge].trimStart())) lines[edge] = '';
  // What stands outside it may be prose, or may be more data.
  const inner = lines.findIndex((line) => line.startsWith('```'));
  if (inner >= 0)
    throw new FileError(
      fileName,
      inner + 1,
      'a code fence (```) stands here, with more text beyond it. Keep only what belongs in the file.',
    );
  return `${lines.join('\n')}\n`;
}

const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u3000]/g;
const TEXT_LINE = /^([\s-]*(?:name|description):\s*)(.*)$/;

/** For JSON and YAML from a web page, whose no-break spaces are not spaces to a parser. Names and quoted text keep theirs. */
export function withPlainSpaces(text: string): string {
  const plain = (part: string): string =>
    part.replace(
      /("(?:[^"\\]|\\.)*"|'[^']*')|[^"']+/g,
      (run, quoted) => quoted ?? run.replace(ODD_SPACE, ' '),
    );
  if (text.search(ODD_SPACE) < 0) return text;
  return text.replace(/.+/g, (line) => {
    const [, key = line, words = ''] = TEXT_LINE.exec(line) ?? [];
    return plain(key) + words;
  });
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with every line ending as \n. */
export function decodeText(bytes: Uint8Array, fileName: string, mostBytes?: number): string {
  requireReadableSize(bytes.length, fileName, mostBytes);
  const refuse = (what: string): never => {
    throw new FileError(fileName, undefined, `the file is ${what}. Save it as CSV, JSON or YAML in UTF-8.`);
  };
  for (const [signature, what] of OTHER_FORMATS) if (startsWith(bytes, signature)) refuse(what);
  const text = decode(bytes, fileName).replace(/^\ufeff+/, '');
  if (text.includes('\0')) refuse('not text');
  if (text.trim() === '') throw new FileError(fileName, undefined, 'the file is empty.');
  // Old Windows tools end a file with Ctrl-Z, and a text-mode copy doubles the carriage returns.
  return withoutFence(
    (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/\r\r\n|\r\n?/g, '\n'),
    fileName,
  );
}

/** Gives the line, from 1, of an offset into the text. */
export function lineFinder(text: string): (offset: number) => number {
  let line = 1;
  let position = 0;
  return (offset) => {
    for (; position < offset; position++) if (text[position] === '\n') line++;
    for (; position > offset; position--) if (text[position - 1] === '\n') line--;
    return line;
  };
}
