/** Bytes in pieces, so that nesting a large tensor in messages does not copy it. */
export type Pieces = Uint8Array[];

function varint(value: number): Uint8Array {
  const bytes: number[] = [];
  let rest = BigInt.asUintN(64, BigInt(value));
  for (; rest > 127n; rest >>= 7n) bytes.push(Number(rest & 127n) | 128);
  return Uint8Array.of(...bytes, Number(rest));
}

/** One field of a Protocol Buffers message: a whole number, a text, or the bytes of data or of a message. */
export function field(number: number, value: number | string | Pieces): Pieces {
  if (typeof value === 'number') return [varint(number << 3), varint(value)];
  const pieces = typeof value === 'string' ? [Buffer.from(value)] : value;
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  return [varint((number << 3) | 2), varint(length), ...pieces];
}

/** A field that `field` wrote. `value` is its number, or else the length of its bytes, which lie from `start` to `end`. */
export type Field = { number: number; value: number; start: number; end: number };

/** Reads a field's heading. Its bytes may run past the buffer. */
export function readField(bytes: Buffer, at: number): Field {
  const next = (): number => {
    for (let [value, unit] = [0, 1]; ; unit *= 128) {
      const byte = bytes.readUInt8(at++);
      value += (byte & 127) * unit;
      if (byte < 128) return value;
    }
  };
  const [tag, value] = [next(), next()];
  return { number: tag >> 3, value, start: at, end: (tag & 7) === 2 ? at + value : at };
}
