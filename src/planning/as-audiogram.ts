import { z } from 'zod';
import { audiogramSchema } from '../clip/audiogram/schema.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { InputError } from '../errors.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { planPath } from '../plan-file/plan-path.ts';

export const audiogramOptionsSchema = z.object({
  /** Makes an audiogram of a video too. A recording of sound alone always becomes one. */
  audiogram: z.boolean().optional(),
  ...audiogramSchema.shape,
});

type Options = z.input<typeof audiogramOptionsSchema> & { hook?: boolean | string };

/** Whether the recording is shown as an audiogram. Refuses an audiogram's options if it is not. */
export function isAudiogram(
  media: MediaInfo,
  { audiogram, coverArt, title, show, visual }: Options,
): boolean {
  if (audiogram || !media.video) return true;
  if ((coverArt ?? title ?? show ?? visual) === undefined) return false;
  throw new InputError(
    `options.coverArt, options.title, options.show and options.visual are for audiograms, but ${media.file} is a video.\nAdd options.audiogram, or leave them out.`,
    { field: 'options.coverArt' },
  );
}

/** The clip as an audiogram, in a plan in `folder`. Its title is always shown, so it gets only a hook that was asked for. */
export function asAudiogram(
  clip: ClipProps,
  { coverArt, title, show, visual = 'spectrum', hook }: Options,
  folder: string,
): ClipProps {
  return {
    ...clip,
    hook: typeof hook === 'string' ? clip.hook : undefined,
    audiogram: { coverArt: coverArt && planPath(folder, coverArt), title, show, visual },
  };
}
