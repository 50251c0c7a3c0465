import { z } from 'zod';
import { grade, GRADES, isLut } from '../../clip/schema/edit-schema.ts';
import { clipSchema } from '../../clip/schema/plan-schema.ts';
import { option, type Resolved } from '../option.ts';
import { name } from '../value-schemas.ts';

export const USUAL_FADE_MS = 500;
/** Shorter than a lead-out and a lead-in together, so that no words overlap. */
export const USUAL_CROSSFADE_MS = 400;

/** True takes the usual length. */
const seconds = z.union([z.boolean(), z.number().min(0).max(10)], {
  error: 'must be a number of seconds from 0 to 10',
});

/** Edits that planning writes into every clip as ordinary fields. */
export const editOptions = {
  tighten: option(z.boolean(), { help: 'Cut long pauses, filler words and false starts.', service: true }),
  verbatim: option(z.boolean(), {
    help: 'When tightening, listen to the clips again for the fillers and repeats that the transcript leaves out.',
    byDefault: 'if the speech model is in use or already downloaded',
    flag: { negated: 'Cut only the fillers that the transcript has, which is faster.' },
    service: true,
  }),
  punchIn: option(z.boolean(), {
    help: 'Zoom in on key lines. With options.llm, the model proposes zooms and effects.',
    service: true,
  }),
  broll: option(name, {
    help: 'A folder of videos and images, each shown when the words of its name are spoken.',
    flag: { value: '<dir>' },
    path: {},
  }),
  music: option(name, {
    help: 'A music bed, looped, faded, and ducked under the speech.',
    flag: { value: '<file>' },
    path: { use: 'sound' },
    service: true,
  }),
  logo: option(name, {
    help: 'A logo for the top right corner.',
    flag: { value: '<image>' },
    path: { use: 'image' },
    service: true,
  }),
  matte: option(name, {
    help: 'Where the speaker is, for overlays that go behind them. "auto" works it out; a file is a video in step with the recording, white on black.',
    flag: { value: '<auto|file>' },
    path: { use: 'matte', when: (value) => value !== 'auto' },
    service: true,
  }),
  blurBackground: option(z.boolean(), {
    help: 'Blur all but the speaker. It makes a matte, unless options.matte gives one.',
    service: true,
  }),
  intro: option(name, {
    help: 'A video, image or sound to play first.',
    flag: { value: '<file>' },
    path: { use: 'footage' },
    service: true,
  }),
  outro: option(name, {
    help: 'A video, image or sound to play last.',
    flag: { value: '<file>' },
    path: { use: 'footage' },
    service: true,
  }),
  endCard: option(z.string().trim().min(1).max(200), {
    help: 'A call to action to end on.',
    flag: { value: '<text>' },
    service: true,
  }),
  grade: option(grade, {
    help: `A colour grade: ${GRADES.join(', ')}, or a .cube file.`,
    flag: { value: '<look>' },
    path: { use: 'lut', when: isLut },
    service: true,
  }),
  fade: option(seconds, {
    help: `Fade in and out, for ${USUAL_FADE_MS / 1000} s or the seconds given.`,
    flag: { value: '[seconds]' },
    service: true,
  }),
  crossfade: option(seconds, {
    help: `Dissolve between passages, intro and outro, for ${USUAL_CROSSFADE_MS / 1000} s or the seconds given.`,
    flag: { value: '[seconds]' },
    service: true,
  }),
  speed: option(clipSchema.shape.segments.element.shape.speed.unwrap(), {
    help: 'Play faster or slower, from 0.25 to 4, with the pitch kept.',
    default: 1,
    flag: { value: '<factor>' },
    service: true,
  }),
  denoise: option(z.boolean(), { help: 'Reduce steady background noise.', service: true }),
  loudness: option(clipSchema.shape.loudness.unwrap(), {
    help: 'The loudness to reach, in LUFS, such as -23.',
    byDefault: '-14',
    flag: { value: '<lufs>' },
    service: true,
  }),
};

export type EditSettings = Resolved<typeof editOptions>;
