import { stat } from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '../../errors.ts';
import { prepareFolder } from '../../files/prepare-folder.ts';
import { OVERLAY_FORMATS } from '../../render/overlay/overlay-formats.ts';
import type { CaptionOptions } from '../../options/caption-options.ts';

const VIDEO_EXTENSIONS = ['.mp4', '.m4v', '.mov', '.mkv'];

/** Refuses a result that cannot be written as asked, or that would replace an input. */
export async function checkCaptionOutput({
  out,
  overlay,
  tight,
  fps,
  media,
  transcript,
}: CaptionOptions): Promise<void> {
  if (!overlay && (tight || fps !== undefined))
    throw new InputError(
      `options.${tight ? 'tight' : 'fps'} is for an overlay.\nAdd options.overlay, or leave it out.`,
    );
  if (
    !(overlay ? Object.keys(OVERLAY_FORMATS) : VIDEO_EXTENSIONS).includes(path.extname(out).toLowerCase())
  ) {
    throw new InputError(
      overlay
        ? `${out}: an overlay needs a format with alpha.\nEnd the name with .mov (ProRes 4444) or .webm.`
        : `${out}: a captioned video is H.264.\nEnd the name with .mp4, .mov or .mkv.`,
    );
  }
  const present = await stat(out, { bigint: true }).catch(() => null);
  if (present?.isDirectory()) throw new InputError(`${out} is a folder.\nName the file to write.`);
  for (const input of [media, transcript].filter((each) => typeof each === 'string')) {
    const found = await stat(input, { bigint: true }).catch(() => null);
    if (present && found?.ino === present.ino && found.dev === present.dev)
      throw new InputError(
        `${out} is an input, and would be overwritten.\nChoose another name for options.out.`,
        { code: 'would_overwrite', field: 'options.out' },
      );
  }
  await prepareFolder(path.dirname(out));
}
