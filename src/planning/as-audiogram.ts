import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { InputError } from '../errors.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { planPath } from '../plan-file/plan-path.ts';
import type { AudiogramSettings } from '../options/groups/audiogram.ts';

/** Whether the recording is shown as an audiogram. Refuses an audiogram's options if it is not. */
export function isAudiogram(
  media: MediaInfo,
  { audiogram, coverArt, title, show, visual }: AudiogramSettings,
): boolean {
  if (audiogram || !media.video) return true;
  if ((coverArt ?? title ?? show ?? visual) === undefined) return false;
  throw new InputError(
    `options.coverArt, options.title, options.show and options.visual are for audiograms, but ${media.file} is a video.\nAdd options.audiogram, or leave them out.`,
    { field: 'options.coverArt' },
  );
}

/** The clip as an audiogram, in a plan in `folder`. */
export function asAudiogram(
  clip: ClipProps,
  { coverArt, title, show, visual = 'spectrum' }: AudiogramSettings,
  folder: string,
): ClipProps {
  return {
    ...clip,
    audiogram: { coverArt: coverArt && planPath(folder, coverArt), title, show, visual },
  };
}
