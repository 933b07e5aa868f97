/** Writes whole numbers as base-128 varints, and others as little-endian IEEE doubles. */
export class ByteWriter {
  private bytes = new Uint8Array(1024);
  private view = new DataView(this.bytes.buffer);
  private length = 0;

  whole(value: number): void {
    if (!Number.isSafeInteger(value) || value < 0)
      throw new RangeError(`its result holds ${value} where a count belongs`);
    this.reserve();
    let rest = value;
    for (; rest >= 128; rest = Math.floor(rest / 128)) this.bytes[this.length++] = 128 + (rest % 128);
    this.bytes[this.length++] = rest;
  }

  real(value: number): void {
    if (!Number.isFinite(value))
      throw new RangeError(`its result holds ${value} where a finite number belongs`);
    this.reserve();
    this.view.setFloat64(this.length, value, true);
    this.length += 8;
  }

  list<T>(items: readonly T[], write: (item: T) => void): void {
    this.whole(items.length);
    for (const item of items) write(item);
  }

  /** Hands over what was written, and starts afresh. */
  take(): Uint8Array {
    const written = this.bytes.slice(0, this.length);
    this.length = 0;
    return written;
  }

  clear(): void {
    this.length = 0;
  }

  /** Makes room for one number of either kind. */
  private reserve(): void {
    if (this.length + 8 <= this.bytes.length) return;
    const larger = new Uint8Array(2 * this.bytes.length);
    larger.set(this.bytes);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}

/** Reads what ByteWriter wrote. Anything that it could not have written is a RangeError. */
export class ByteReader {
  private readonly view: DataView;
  private position = 0;

  constructor(bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  get finished(): boolean {
    return this.position === this.view.byteLength;
  }

  whole(below = Number.MAX_SAFE_INTEGER + 1): number {
    let byte = this.view.getUint8(this.position++);
    let value = byte & 127;
    for (let scale = 128; byte >= 128; scale *= 128) {
      byte = this.view.getUint8(this.position++);
      value += (byte & 127) * scale;
    }
    if (!(value < below)) throw new RangeError(`${value} is out of range`);
    return value;
  }

  real(): number {
    const value = this.view.getFloat64(this.position, true);
    if (!Number.isFinite(value)) throw new RangeError(`${value} is not finite`);
    this.position += 8;
    return value;
  }

  list<T>(read: () => T): T[] {
    const items: T[] = [];
    for (let left = this.whole(); left > 0; left--) items.push(read());
    return items;
  }
}
