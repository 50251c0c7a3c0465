import { z } from 'zod';
import { aspectSchema } from '../../clip/geometry/aspect.ts';
import { clipSchema } from '../../clip/schema/plan-schema.ts';
import { renderOptionsSchema } from '../../render/render-options.ts';
import { transcriberOptionsSchema } from '../../speech/transcribe/transcriber-options.ts';
import { styleOptionsSchema } from '../../style/style-options.ts';
import type { Transcript } from '../../transcript/transcript.ts';
import { audiogramOptionsSchema } from '../../planning/as-audiogram.ts';
import { planOptionsSchema } from '../../planning/plan-options.ts';

export const captionOptionsSchema = z.object({
  /** The recording: a file or a link. An overlay needs none if it has a transcript. */
  media: z.string().min(1).optional(),
  /** An .mp4, .mov or .mkv; for an overlay, a .mov (ProRes 4444) or .webm. */
  out: z.string().min(1),
  /** Writes the captions alone, with alpha. */
  overlay: z.boolean().optional(),
  /** Crops an overlay to what the captions ever cover. */
  tight: z.boolean().optional(),
  /** Of an overlay. By default the recording's, or 30. */
  fps: z.number().min(23).max(60).optional(),
  /** By default the video's own size, or 16:9 if there is none. */
  aspect: aspectSchema.optional(),
  /** In LUFS. By default, the recording's own. */
  loudness: clipSchema.shape.loudness,
  ...planOptionsSchema.pick({ encoding: true, audioTrack: true, platform: true, align: true }).shape,
  ...renderOptionsSchema.pick({ engine: true, quality: true, encoder: true }).shape,
  ...transcriberOptionsSchema.shape,
  ...styleOptionsSchema.shape,
  ...audiogramOptionsSchema.shape,
});

export type CaptionOptions = z.input<typeof captionOptionsSchema> & {
  /** A file or a transcript already read. By default, one beside the recording or inside it, or else its speech. */
  transcript?: string | Transcript;
};
