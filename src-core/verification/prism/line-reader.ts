import { CODE_FENCE } from '../../files/decode-text';
import { FileError } from '../../files/file-error';
import { SMALLEST_TRUSTED } from '../solver/backup';

/** A file as a stream, since a large model does not fit in one string. */
export interface StreamedFile {
  name: string;
  chunks: Iterable<Uint8Array>;
}

const LONGEST_LINE = 2 ** 20;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const FRACTION = /^\d+\/\d+$/;

export const quoted = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;

/** By the byte-order mark, or by the zero byte of a first character in ASCII. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}

/** Yields the lines that each chunk completes, and null for a line that is too long. */
function* lineBatches(chunks: Iterable<Uint8Array>): Generator<string[] | null, undefined> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let rest = '';
  for (const chunk of chunks) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    // A carriage return at the end of a chunk waits for its line feed.
    const lines = (rest + decoder.decode(chunk, { stream: true })).split(/\r{0,2}\n|\r(?!\r?$)/);
    rest = lines.pop() ?? '';
    yield lines;
    if (rest.length > LONGEST_LINE) yield null;
  }
  // Old Windows tools end a file with Ctrl-Z.
  yield [(rest + (decoder?.decode() ?? '')).replace('\x1a', '')];
}

/** Reads the rows of one explicit file, and words its mistakes with the file's name and the line. */
export class LineReader {
  /** The number, from 1, of the latest row's line. */
  line = 0;
  /** The comments before the first row, which name the model's type or the reward. */
  readonly titles: string[] = [];
  private readonly batches: Generator<string[] | null, undefined>;
  private batch: string[] = [];
  private position = 0;
  private linesRead = 0;

  constructor(private readonly source: StreamedFile) {
    this.batches = lineBatches(source.chunks);
  }

  /** The next line that is not blank, a comment or a code fence, trimmed; null at the end. */
  nextRow(): string | null {
    for (;;) {
      while (this.position < this.batch.length) {
        const text = this.batch[this.position++].trim();
        this.linesRead++;
        if (text === '' || CODE_FENCE.test(text)) continue;
        if (text[0] !== '#') {
          this.line = this.linesRead;
          return text;
        }
        if (this.line === 0 && this.titles.length < 100) this.titles.push(text);
      }
      const { done, value } = this.batches.next();
      if (done) return null;
      this.batch = value ?? this.fail('the line is too long for a model file.', this.linesRead + 1);
      this.position = 0;
    }
  }

  header(): string {
    return this.nextRow() ?? this.fail('the file has no header. It is empty, or all comments.', 1);
  }

  nextFields(): string[] | null {
    return this.nextRow()?.split(/\s+/) ?? null;
  }

  fail(cause: string, line = this.line): never {
    throw this.error(cause, line);
  }

  error(cause: string, line: number): FileError {
    return new FileError(this.source.name, line, cause);
  }

  wholeNumber(text: string, what: string): number {
    return /^\d+$/.test(text)
      ? Number(text)
      : this.fail(`${what} must be a whole number, not ${quoted(text)}.`);
  }

  state(text: string, stateCount: number): number {
    const state = this.wholeNumber(text, 'a state');
    if (state < stateCount) return state;
    return this.fail(`there is no state ${text}. The model has states 0 to ${stateCount - 1}.`);
  }

  /** A probability or a reward: a decimal, or a fraction as PRISM's exact engine writes it. */
  amount(text: string, what: string): number {
    let value = Number(text);
    if (FRACTION.test(text)) {
      value = text
        .split('/')
        .map(Number)
        .reduce((numerator, denominator) => numerator / denominator);
    } else if (!DECIMAL.test(text)) {
      const hint = /^\d+,\d+$/.test(text) ? ' Write it with a decimal point.' : '';
      this.fail(`${what} must be a number, not ${quoted(text)}.${hint}`);
    }
    if (value < 0) this.fail(`${what} must not be negative, but is ${quoted(text)}.`);
    if (!Number.isFinite(value) || (value < SMALLEST_TRUSTED && /^[^e/]*[1-9]/i.test(text))) {
      this.fail(`${what} of ${quoted(text)} is outside the range from ${SMALLEST_TRUSTED} to 1e308.`);
    }
    return value;
  }

  /** Refuses a file that was cut short, or that has more than its header says. */
  requireCount(what: string, promised: number, found: number, headerLine: number): void {
    if (found === promised) return;
    this.fail(`the header promises ${promised} ${what}, but the file has ${found}.`, headerLine);
  }
}
