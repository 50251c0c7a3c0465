import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '../../errors.ts';
import { isStill } from '../../media/probe/probe-still.ts';

/** `name` is what the file's name says that it shows: "city skyline" for CitySkyline_02.mp4. */
export type BrollFile = { file: string; name: string };

const VIDEO = /\.(mp4|m4v|mov|mkv|webm|avi|mpe?g|mts|gif)$/i;
/** What cameras, stock libraries and editors put in a name. */
const LABELS =
  /\b(img|dsc|mvi|dji|b ?roll|stock|footage|clip|final|copy|pexels|pixabay|unsplash|u?hd|fps)\b/gi;

/** The videos and images in a folder and the folders under it, in the same order on every system. */
export async function listBroll(folder: string): Promise<BrollFile[]> {
  const entries = await readdir(folder, { recursive: true }).catch(({ code }: NodeJS.ErrnoException) => {
    const cause =
      { ENOENT: 'does not exist', ENOTDIR: 'is a file' }[code ?? ''] ?? `cannot be read (${code})`;
    throw new InputError(`The B-roll folder ${folder} ${cause}.\nName a folder of videos and images.`);
  });
  const files = entries
    .filter((entry) => (VIDEO.test(entry) || isStill(entry)) && !/(^|[/\\])\./.test(entry))
    .sort()
    .map((entry) => ({ file: path.join(folder, entry), name: nameOf(entry) }));
  if (files.length === 0) {
    throw new InputError(
      `The B-roll folder ${folder} holds no videos or images.\nAdd some, each named after what it shows, such as city-skyline.mp4.`,
    );
  }
  return files;
}

const nameOf = (file: string): string =>
  path
    .parse(file)
    .name.normalize('NFC')
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, ' ')
    .replace(/\d+[kp]?(?!\p{L})|[^\p{L}\p{M}]/giu, ' ')
    .replace(LABELS, ' ')
    .replace(/\s+/g, ' ')
    .trim();
