import { inflateRawSync } from 'node:zlib';

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const STORED = 0;

export const isZip = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4;

/** One file of a ZIP archive, if it has it. Throws if the archive is damaged or the file unpacks past `maxBytes`. */
export function readZipEntry(archive: Uint8Array, name: RegExp, maxBytes: number): Buffer | undefined {
  const zip = Buffer.from(archive.buffer, archive.byteOffset, archive.length);
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new RangeError('The archive has no directory.');
  // The directory is the only place with sizes, where a program streamed the archive as Google Docs does.
  for (let at = zip.readUInt32LE(end + 16); zip.readUInt32LE(at) === DIRECTORY_ENTRY;) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    if (name.test(zip.toString('utf8', at + 46, nameEnd))) {
      const header = zip.readUInt32LE(at + 42);
      const from = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
      const data = zip.subarray(from, from + zip.readUInt32LE(at + 20));
      return zip.readUInt16LE(at + 10) === STORED
        ? data
        : inflateRawSync(data, { maxOutputLength: maxBytes });
    }
    at = nameEnd + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  return undefined;
}
