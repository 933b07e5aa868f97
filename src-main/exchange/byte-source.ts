/** Reads a stream piece by piece, holding no more than the piece asked for and one chunk. */
export class ByteSource {
  private held: Buffer = Buffer.alloc(0);

  constructor(private readonly chunks: AsyncIterator<Uint8Array>) {}

  /** The next `count` bytes, or as many as are left. */
  async take(count: number): Promise<Buffer> {
    await this.hold(count);
    const taken = this.held.subarray(0, count);
    this.held = this.held.subarray(count);
    return taken;
  }

  /** The next line without its line feed. Null if none ends within `mostBytes`. */
  async takeLine(mostBytes: number): Promise<Buffer | null> {
    await this.hold(mostBytes);
    const end = this.held.subarray(0, mostBytes).indexOf('\n');
    return end < 0 ? null : (await this.take(end + 1)).subarray(0, end);
  }

  private async hold(count: number): Promise<void> {
    if (this.held.length >= count) return;
    const parts: Uint8Array[] = [this.held];
    for (let length = this.held.length; length < count;) {
      const next = await this.chunks.next();
      if (next.done) break;
      parts.push(next.value);
      length += next.value.length;
    }
    this.held = Buffer.concat(parts);
  }
}
