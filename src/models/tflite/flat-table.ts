/** A table of a FlatBuffers file. Its fields are known by their place in the schema, and one that is absent is zero or empty. */
export class FlatTable {
  readonly #bytes: Buffer;
  readonly #at: number;

  /** `pointer` is where the table's offset is kept, which for the root is the start of the file. */
  constructor(bytes: Buffer, pointer = 0) {
    this.#bytes = bytes;
    this.#at = this.#follow(pointer);
  }

  byte(field: number): number {
    const at = this.#find(field);
    return at ? this.#bytes.readUInt8(at) : 0;
  }

  integer(field: number): number {
    const at = this.#find(field);
    return at ? this.#bytes.readInt32LE(at) : 0;
  }

  table(field: number): FlatTable | undefined {
    const at = this.#find(field);
    return at ? new FlatTable(this.#bytes, at) : undefined;
  }

  tables(field: number): FlatTable[] {
    const { start, count } = this.#vector(field);
    return Array.from({ length: count }, (_, index) => new FlatTable(this.#bytes, start + 4 * index));
  }

  /** A vector of integers of `size` bytes. Those of fewer than four are unsigned. */
  integers(field: number, size = 4): number[] {
    const { start, count } = this.#vector(field);
    return Array.from({ length: count }, (_, index) =>
      size === 4
        ? this.#bytes.readInt32LE(start + 4 * index)
        : this.#bytes.readUIntLE(start + size * index, size),
    );
  }

  /** A vector of bytes, or a string. */
  bytes(field: number): Buffer {
    const { start, count } = this.#vector(field);
    return this.#bytes.subarray(start, start + count);
  }

  #follow(pointer: number): number {
    return pointer + this.#bytes.readUInt32LE(pointer);
  }

  #find(field: number): number {
    const offsets = this.#at - this.#bytes.readInt32LE(this.#at);
    const slot = 4 + 2 * field;
    const offset = slot < this.#bytes.readUInt16LE(offsets) ? this.#bytes.readUInt16LE(offsets + slot) : 0;
    return offset && this.#at + offset;
  }

  #vector(field: number): { start: number; count: number } {
    const pointer = this.#find(field);
    if (!pointer) return { start: 0, count: 0 };
    const at = this.#follow(pointer);
    return { start: at + 4, count: this.#bytes.readUInt32LE(at) };
  }
}
