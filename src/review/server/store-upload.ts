import { createWriteStream } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError } from '../../errors.ts';
import { writeWhole } from '../../files/write-whole.ts';
import { probeMedia } from '../../media/probe/probe-media.ts';
import { probeStill } from '../../media/probe/probe-still.ts';
import { isRecordingName } from '../../files/is-recording-name.ts';
import { freeName } from './free-name.ts';
import { checkLength } from './read-json-body.ts';

type Kind = {
  maxBytes: number;
  hasName: (name: string) => boolean;
  isUsable?: (file: string) => Promise<boolean>;
  advice: string;
};

const hasSound = async (file: string): Promise<boolean> => (await probeMedia(file)).audio.length > 0;

const KINDS = {
  // Over half an hour of uncompressed sound.
  'sound file': {
    maxBytes: 512 * 2 ** 20,
    hasName: (name) => /\.(mp3|m4a|aac|wav|flac|ogg|opus)$/i.test(name),
    isUsable: hasSound,
    advice: 'Choose an MP3, M4A, WAV, FLAC or Ogg file.',
  },
  picture: {
    maxBytes: 32 * 2 ** 20,
    hasName: (name) => /\.(png|jpe?g|webp)$/i.test(name),
    isUsable: (file) => probeStill(file).then(Boolean),
    advice: 'Choose a PNG, JPEG or WebP file.',
  },
  recording: {
    maxBytes: 64 * 2 ** 30,
    hasName: isRecordingName,
    isUsable: hasSound,
    advice: 'Choose a video or sound file with speech in it, such as an MP4, MOV or MP3.',
  },
  transcript: {
    maxBytes: 128 * 2 ** 20,
    hasName: (name) => !/\.(ya?ml|[cm]?[jt]sx?)$/i.test(name),
    advice: 'Choose subtitles or a transcript, such as an SRT, VTT, TXT or DOCX file.',
  },
} satisfies Record<string, Kind>;

/** Copies a file that the user picked into a folder, under a free name, and gives its path. */
export async function storeUpload(
  request: IncomingMessage,
  { name, kind, folder }: { name: string; kind: keyof typeof KINDS; folder: string },
): Promise<string> {
  const { maxBytes, hasName, isUsable, advice }: Kind = KINDS[kind];
  checkLength(request, maxBytes);
  const unusable = new InputError(`${name} is not a ${kind}.\n${advice}`);
  if (!hasName(name)) throw unusable;
  const file = freeName(path.join(folder, name.replace(/[\\/:*?"<>|\p{Cc}]|^\./gu, '_')));
  await writeWhole(file, async (temporary) => {
    await pipeline(request, createWriteStream(temporary));
    if (isUsable && !(await isUsable(temporary).catch(() => false))) throw unusable;
  });
  return file;
}
