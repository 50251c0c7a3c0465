import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import path from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { makeZip } from 'client-zip';
import { HttpError } from './http-error.ts';

/** Sends files as one ZIP archive, a piece at a time. */
export async function sendArchive(files: string[], response: ServerResponse): Promise<undefined> {
  const stats = await Promise.all(files.map((file) => stat(file))).catch(() => []);
  if (stats.length === 0)
    throw new HttpError(404, 'The rendered files are not there.\nRender the clips again.');
  function* entries(): Generator<{ name: string; lastModified: Date; input: AsyncIterable<Uint8Array> }> {
    for (const [at, file] of files.entries()) {
      yield { name: path.basename(file), lastModified: stats[at]!.mtime, input: createReadStream(file) };
    }
  }
  response.writeHead(200, { 'Content-Type': 'application/zip', 'Content-Disposition': 'attachment' });
  // It fails only when the download is given up or a file goes, and the broken connection says so.
  void pipeline(Readable.from(makeZip(entries())), response).catch(() => {});
}
