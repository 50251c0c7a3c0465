import { deflateRawSync } from 'node:zlib';

/** A Word document with this XML as its body, and no other part. Its checksum is left at 0. */
export function makeDocx(body: string): Buffer {
  const name = Buffer.from('word/document.xml');
  const xml = Buffer.from(`<?xml version="1.0"?><w:document><w:body>${body}</w:body></w:document>`);
  const data = deflateRawSync(xml);
  const record = (signature: number, length: number, fields: Record<number, number>): Buffer => {
    const bytes = Buffer.alloc(length);
    bytes.writeUInt32LE(signature);
    for (const [at, value] of Object.entries(fields)) bytes.writeUInt32LE(value, Number(at));
    return bytes;
  };
  const file = Buffer.concat([record(0x04034b50, 30, { 8: 8, 26: name.length }), name, data]);
  const entry = record(0x02014b50, 46, { 10: 8, 20: data.length, 24: xml.length, 28: name.length });
  const end = record(0x06054b50, 22, { 8: 0x10001, 12: 46 + name.length, 16: file.length });
  return Buffer.concat([file, entry, name, end]);
}
