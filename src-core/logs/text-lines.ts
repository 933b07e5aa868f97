import { OTHER_FORMATS, startsWith, wideEncoding } from '../files/decode-text';
import { FileError } from '../files/file-error';
import type { Bytes } from './log';

const CHUNK_BYTES = 1 << 20;

function encodingOf(start: Uint8Array): string {
  try {
    const encoding = wideEncoding(start) ?? 'utf-8';
    new TextDecoder(encoding, { fatal: true }).decode(start, { stream: true });
    return encoding;
  } catch {
    return 'windows-1252';
  }
}

/** The lines of a text file of any size, in turn. */
export class Lines {
  /** Of the last line given, from 1. */
  number = 0;
  /** Whether that line is the file's last, and has no line ending. */
  unended = false;
  private readonly decoder: InstanceType<typeof TextDecoder>;
  private offset = 0;
  private waiting: string[] = [];
  private place = 0;
  private rest = '';

  constructor(
    private readonly bytes: Bytes,
    private readonly fileName: string,
  ) {
    const start = bytes.read(0, 4096);
    const [, other] = OTHER_FORMATS.find(([signature]) => startsWith(start, signature)) ?? [];
    if (other)
      throw new FileError(fileName, undefined, `the file is ${other}. A log is a CSV file or a PX4 ULog.`);
    this.decoder = new TextDecoder(encodingOf(start));
  }

  next(): string | undefined {
    while (this.place === this.waiting.length) {
      if (this.offset >= this.bytes.size && this.rest === '') return undefined;
      this.readOn();
    }
    this.number++;
    return this.waiting[this.place++];
  }

  private readOn(): void {
    this.place = 0;
    if (this.offset >= this.bytes.size) {
      this.unended = !this.rest.endsWith('\r');
      [this.waiting, this.rest] = [[this.rest], ''];
      return;
    }
    if (this.rest.length > CHUNK_BYTES)
      throw new FileError(this.fileName, this.number + 1, 'the line is longer than 1 MB.');
    const text = this.rest + this.decoder.decode(this.bytes.read(this.offset, CHUNK_BYTES), { stream: true });
    this.offset += CHUNK_BYTES;
    // A carriage return at the very end may be half of a line ending.
    this.waiting = text.includes('\r') ? text.split(/\r\n|\n|\r(?!$)/) : text.split('\n');
    this.rest = this.waiting.pop() ?? '';
  }
}
