// The messages of a PX4 ULog, in the order of the file. @foxglove/ulog's own reader keeps an index of every message,
// which for a large log takes more memory than the log, so only its parsers of formats and fields are used.
import { startsWith } from '../files/decode-text';
import type { Bytes } from './log';

const MAGIC = [0x55, 0x4c, 0x6f, 0x67, 0x01, 0x12, 0x35];
const HEADER_BYTES = 16;
/** A uint16 for the size of what follows, and a letter for its type. */
const FRAME_BYTES = 3;
const CHUNK_BYTES = 1 << 20;

export const isUlog = (bytes: Bytes): boolean => startsWith(bytes.read(0, MAGIC.length), MAGIC);

export class Frames {
  type = '';
  /** The message is `size` bytes from `at` in `view`, and begins at `offset` in the file. */
  view: DataView = new DataView(new ArrayBuffer(0));
  at = 0;
  size = 0;
  offset = 0;
  /** Set if the messages stop before the file does. */
  trouble: string | null = null;
  private chunkOffset = 0;
  private nextOffset = HEADER_BYTES;

  /** `end` is where data that was appended after a crash begins. */
  constructor(
    private readonly bytes: Bytes,
    public end = bytes.size,
  ) {}

  next(): boolean {
    const offset = (this.offset = this.nextOffset);
    if (offset === this.end) return false;
    const start = this.reach(offset, FRAME_BYTES);
    if (start >= 0) {
      this.size = this.view.getUint16(start, true);
      this.type = String.fromCharCode(this.view.getUint8(start + 2));
      if (this.type < 'A' || this.type > 'Z') return this.stop('is damaged');
      this.at = this.reach(offset + FRAME_BYTES, this.size);
    }
    if (start < 0 || this.at < 0) return this.stop('is cut short in the middle of a message');
    this.nextOffset = offset + FRAME_BYTES + this.size;
    return true;
  }

  /** The message's text, from some bytes in. */
  text(from: number): string {
    const { buffer, byteOffset } = this.view;
    return new TextDecoder().decode(
      new Uint8Array(buffer, byteOffset + this.at + from, Math.max(0, this.size - from)),
    );
  }

  stop(why: string): false {
    this.trouble = `The log ${why} at byte ${this.offset.toLocaleString('en')}.`;
    this.nextOffset = this.end;
    return false;
  }

  /** Where these bytes are in `view`; −1 if the log ends first. */
  private reach(offset: number, length: number): number {
    if (offset + length > this.end) return -1;
    if (offset + length > this.chunkOffset + this.view.byteLength) {
      const chunk = this.bytes.read(offset, CHUNK_BYTES);
      this.view = new DataView(chunk.buffer, chunk.byteOffset, chunk.length);
      this.chunkOffset = offset;
    }
    return offset - this.chunkOffset;
  }
}
