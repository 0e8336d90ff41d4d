const MOST_BYTES = 5;

/** Returns where the number ends. */
function write(buffer: Buffer, start: number, value: number): number {
  let end = start;
  let rest = value;
  for (; rest > 0x7f; rest >>>= 7) buffer[end++] = (rest & 0x7f) | 0x80;
  buffer[end++] = rest;
  return end;
}

/** Whole numbers of up to 32 bits, seven bits a byte, and short texts. */
export class ByteWriter {
  length = 0;
  private buffer = Buffer.allocUnsafe(1 << 16);

  number(value: number): void {
    if (value >>> 0 !== value) throw new RangeError(`${value} cannot be stored as a whole number`);
    this.reserve(MOST_BYTES);
    this.length = write(this.buffer, this.length, value);
  }

  signed(value: number): void {
    this.number(value < 0 ? -2 * value - 1 : 2 * value);
  }

  /** As UTF-16 units, so that every string comes back as it was. */
  text(value: string): void {
    this.number(value.length);
    this.reserve(MOST_BYTES * value.length);
    const { buffer } = this;
    let end = this.length;
    for (let index = 0; index < value.length; index++) end = write(buffer, end, value.charCodeAt(index));
    this.length = end;
  }

  /** Shares its memory with the writer. */
  from(start: number): Buffer {
    return this.buffer.subarray(start, this.length);
  }

  private reserve(bytes: number): void {
    if (this.length + bytes <= this.buffer.length) return;
    const larger = Buffer.allocUnsafe(4 * (this.length + bytes));
    this.buffer.copy(larger, 0, 0, this.length);
    this.buffer = larger;
  }
}

export class ByteReader {
  private readonly buffer: Buffer;
  private offset = 0;

  constructor(buffer: Buffer) {
    this.buffer = buffer;
  }

  get done(): boolean {
    return this.offset >= this.buffer.length;
  }

  number(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 0x80) {
      const byte = this.buffer[this.offset++];
      if (byte === undefined) throw new RangeError('a batch ends too soon');
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
  }

  signed(): number {
    const value = this.number();
    return value % 2 === 0 ? value / 2 : -(value + 1) / 2;
  }

  text(): string {
    const length = this.number();
    const { buffer, offset } = this;
    // A unit below 128 is one byte, so most texts can be read as they lie.
    while (this.offset < offset + length && (buffer[this.offset] ?? 0x80) < 0x80) this.offset++;
    let text = buffer.toString('latin1', offset, this.offset);
    while (text.length < length) text += String.fromCharCode(this.number());
    return text;
  }
}
