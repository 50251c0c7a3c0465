import path from 'node:path';
import { clipFiles, mediaFiles, type ClipFile } from '../clip/schema/clip-files.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { blame, InputError } from '../errors.ts';
import { fileFingerprint } from '../files/fingerprint.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { probeMedia } from '../media/probe/probe-media.ts';
import { isStill, probeStill } from '../media/probe/probe-still.ts';
import { readLut } from '../media/decode/read-lut.ts';
import { checkFontFile } from '../style/check-font-file.ts';
import type { ClipOrigin } from './clip-origin.ts';
import type { CheckedClip } from './checked-clip.ts';

/** Opens each recording, image, sound, font and LUT of a clip, and refuses one that cannot serve its use. */
export async function probeClipFiles(
  clip: ClipProps,
  { folder, nameOf }: ClipOrigin,
  signal?: AbortSignal,
): Promise<Pick<CheckedClip, 'media' | 'lut' | 'fonts'>> {
  const media: Record<string, MediaInfo> = Object.create(null);
  for (const found of mediaFiles(clip)) {
    const file = path.resolve(folder, found.file);
    await blame(nameOf(found.field), async () => {
      const still = found.use === 'image' || isStill(file);
      checkUse(
        found,
        (media[found.file] ??= await (still ? probeStill(file) : probeMedia(file, { signal }))),
      );
    });
  }
  const fonts: CheckedClip['fonts'] = {};
  for (const found of clipFiles(clip).filter(({ use }) => use === 'font')) {
    const file = path.resolve(folder, found.file);
    await blame(nameOf(found.field), () => checkFontFile(file));
    fonts[found.file] = { file, version: await fileFingerprint(file) };
  }
  const lut = clipFiles(clip).find(({ use }) => use === 'lut');
  return {
    media,
    fonts,
    lut: lut && (await blame(nameOf(lut.field), () => readLut(path.resolve(folder, lut.file)))),
  };
}

function checkUse({ file, use }: ClipFile, { container, video, audio }: MediaInfo): void {
  if (use === 'sound' && audio.length === 0)
    throw new InputError(`${file} has no sound.\nGive a sound file, such as an MP3 or WAV.`);
  if ((use === 'broll' || use === 'matte') && !video)
    throw new InputError(`${file} has sound but no picture.\nGive a video or an image.`);
  if (use === 'image' && container !== 'still')
    throw new InputError(`${file} is not an image.\nFor a video, use the type "broll".`);
}
