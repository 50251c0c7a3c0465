import { z } from 'zod';
import { aspectSchema, spellAspect } from '../clip/geometry/aspect.ts';
import { audiogramOptions } from './groups/audiogram.ts';
import { editOptions } from './groups/edits.ts';
import { outputOptions } from './groups/output.ts';
import { engineOptions } from './groups/render.ts';
import { sourceOptions } from './groups/source.ts';
import { speechOptions } from './groups/speech.ts';
import { styleOptions } from './groups/style.ts';
import { option, optional, variant, type Given, type Merged, type SettingsOf } from './option.ts';
import { name, typedAspect } from './value-schemas.ts';

// An overlay's frame rate is also that of a transcript that counts frames.
const fps = option(z.number().min(23).max(60), {
  help: "The overlay's frame rate.",
  byDefault: "the video's, or 30",
  flag: { value: '<n>' },
  service: true,
});

export const CAPTION_OPTIONS = {
  output: {
    out: option(name, {
      help: 'An .mp4, .mov or .mkv. With options.overlay, a .mov (ProRes 4444) or .webm.',
      required: true,
      flag: { value: '<file>', mandatory: true },
      path: {},
    }),
    aspect: option(aspectSchema, {
      help: 'A ratio or a size, such as 9:16 or 720x1280.',
      byDefault: "the video's size, or 16:9",
      flag: { value: '<aspect>', read: spellAspect },
      service: typedAspect,
    }),
    loudness: variant(editOptions.loudness, { byDefault: "the video's own" }),
    platform: outputOptions.platform,
  },
  overlay: {
    overlay: option(z.boolean(), { help: 'Write the captions alone, with alpha.', service: true }),
    tight: option(z.boolean(), { help: 'Crop the overlay to what the captions ever cover.', service: true }),
    fps,
  },
  source: {
    ...sourceOptions,
    media: optional(sourceOptions.media, {
      help: 'The recording: a file or a link. With options.overlay, a transcript will do.',
    }),
    fps,
  },
  speech: speechOptions,
  audiogram: audiogramOptions,
  style: styleOptions,
  render: engineOptions,
};

export type CaptionOptions = Given<Merged<typeof CAPTION_OPTIONS>>;
export type CaptionSettings = SettingsOf<typeof CAPTION_OPTIONS>;
