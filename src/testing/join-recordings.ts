import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ffmpeg, fileArg } from '../media/ffmpeg.ts';

/** Joins files byte by byte, as `cat` does. */
export function joinBytes(file: string, parts: string[]) {
  writeFileSync(file, Buffer.concat(parts.map((part) => readFileSync(part))));
  return file;
}

/** Joins files of one folder without encoding, so that what differs between them changes in mid-stream. */
export async function joinStreams(file: string, parts: string[], secondsEach: number) {
  const list = parts.map((part) => `file ${path.basename(part)}\nduration ${secondsEach}\n`);
  writeFileSync(`${file}.txt`, list.join(''));
  await ffmpeg(['-f', 'concat', '-i', fileArg(`${file}.txt`), '-c', 'copy', fileArg(file)]);
  return file;
}
