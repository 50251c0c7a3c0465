import { z } from 'zod';
import { aspectSchema } from '../geometry/aspect.ts';
import { audiogramSchema } from '../audiogram/schema.ts';
import { doubt } from '../doubts.ts';
import { PLATFORM_NAMES } from './platforms.ts';
import { POST_PLATFORM_NAMES } from './post-platforms.ts';
import { effect, fadeLength, grade, matte, overlay, sound } from './edit-schema.ts';
import {
  area,
  duration,
  face,
  filePath,
  fraction,
  line,
  ONE_TIME,
  placed,
  time,
  timesGiven,
  word,
} from './fields.ts';
import { pictureArea } from './picture-area.ts';
import { slide } from './slide.ts';
import { fontFile, styledRange } from './word-style.ts';
import { describeFacesNeeded, FACES_NEEDED, LAYOUTS, type Layout } from '../layouts/layouts.ts';

const MAX_SEGMENTS = 20_000;
const MAX_ID_BYTES = 200;

const id = z
  .string()
  .min(1)
  .refine(
    (text) => !/[/\\]/.test(text) && !/^\.+$/.test(text),
    'is a path, but an id names one file. The folder is chosen when rendering',
  )
  .refine((text) => !/\p{Cc}/u.test(text), 'has a control character, which a file name cannot hold')
  .refine((text) => new TextEncoder().encode(text).length <= MAX_ID_BYTES, 'is too long for a file name');

export const groundColor = z.string().regex(/^#[\da-f]{6}$/i, 'must be a colour written as #rrggbb');

const keyframe = z
  .strictObject({
    atMs: time,
    /** The id of the track that it shows. Left out, the first that has a picture. */
    track: z.string().min(1).optional(),
    x: fraction.optional(),
    y: fraction.optional(),
    zoom: z.number().min(1).max(20).optional(),
    transition: z.enum(['cut', 'linear', 'ease']).optional(),
    layout: z.enum(LAYOUTS).optional(),
    /** The part of the frame that a layout other than solo may show. */
    area: area.optional(),
    /** The colour behind panes that leave the frame bare, in place of the blurred picture. */
    ground: groundColor.optional(),
    /** For screen and presenter: a slide's content, shown in place of `area`. */
    slide: slide.optional(),
    speaker: z.string().optional(),
    /** The subject first. */
    faces: z.array(face).max(20).optional(),
  })
  .refine(({ layout = 'solo', faces = [] }) => faces.length >= FACES_NEEDED[layout], {
    path: ['faces'],
    error: `lists too few faces for its layout: ${describeFacesNeeded()}`,
  });

/** Whose voice is whose face. `face` is an id in the keyframes' `faces`; a voice off screen has none. */
const speaker = z.strictObject({
  id: z.string(),
  face: z.string().min(1).optional(),
  thumbnail: filePath.optional(),
  /** As given in the review page. Only `lowerThirds` are drawn. */
  name: line.optional(),
  title: line.optional(),
});

const segment = z
  .strictObject({
    startMs: time,
    endMs: time,
    source: filePath.optional(),
    captions: z.array(word).optional(),
    crop: z.array(keyframe).optional(),
    /** Punches in on the subject, on top of the crop. */
    zoom: z.number().min(1).max(4).optional(),
    speed: z.number().min(0.25).max(4).optional(),
    /** How many times it plays. */
    loop: z.int().min(1).max(100).optional(),
    /** Its last frame stays this much longer, in silence. */
    holdMs: z.number().min(0).max(600_000).optional(),
    /** It starts this long before the segment before it ends, and the two dissolve. */
    crossfadeMs: fadeLength,
  })
  .refine(({ startMs, endMs }) => endMs > startMs, { path: ['endMs'], error: 'must be after startMs' });

const hook = z.strictObject({
  text: line,
  durationMs: duration.optional(),
  size: z.enum(['small', 'medium', 'large']).optional(),
  position: z.enum(['top', 'center', 'bottom']).optional(),
});

const progressBar = z.strictObject({
  position: z.enum(['top', 'bottom']).optional(),
});

const lowerThird = z
  .strictObject({
    name: line,
    title: line.optional(),
    ...placed,
    /** Its centre, as fractions of the finished frame. With neither, it is placed by its owner. */
    x: fraction.optional(),
    y: fraction.optional(),
  })
  .refine((each) => timesGiven(each) === 1, ONE_TIME);

/** The fields that one aspect may replace. They leave the cut and the sound alone, which all aspects share. */
const look = {
  captions: z.array(word).optional(),
  crop: z.array(keyframe).optional(),
  /** Whole lines in a second language, drawn under the captions. */
  subtitles: z.array(z.strictObject({ text: line, startMs: time, endMs: time })).optional(),
  template: z.string().min(1).optional(),
  templateOptions: z.record(z.string(), z.unknown()).optional(),
  wordStyles: z.array(styledRange).max(1000).optional(),
  hook: hook.nullable().optional(),
  progressBar: progressBar.nullable().optional(),
  lowerThirds: z.array(lowerThird).max(1000).optional(),
  overlays: z.array(overlay).max(1000).optional(),
  effects: z.array(effect).max(5000).optional(),
};

/** One clip of a plan, and the props of the `Clip` composition. */
export const clipSchema = z.strictObject({
  id,
  source: filePath,
  segments: z.array(segment).min(1).max(MAX_SEGMENTS),
  audioTrack: z.int().min(1).optional(),
  /** The files of a recording that was made with several. Their sound is mixed, and keyframes choose the picture. */
  tracks: z.array(trackSchema).max(MAX_TRACKS).optional(),
  speakers: z.array(speaker).max(1000).optional(),
  /** The text and regions in the recording's own picture. */
  areas: z.array(pictureArea).max(5000).optional(),
  fonts: z.array(fontFile).max(50).optional(),
  /** The app whose safe area and length limit the clip keeps to. */
  platform: z.enum(PLATFORM_NAMES).optional(),
  ...look,
  audiogram: audiogramSchema.optional(),
  grade: grade.optional(),
  matte: matte.optional(),
  /** Fades of picture and sound, from and to black. */
  fadeInMs: fadeLength,
  fadeOutMs: fadeLength,
  sounds: z.array(sound).max(5000).optional(),
  /** Leaves out the segments' own sound. */
  muted: z.boolean().optional(),
  denoise: z.boolean().optional(),
  /** Replaces the sound of words marked `censored` with a tone. */
  bleep: z.boolean().optional(),
  /** In LUFS. */
  loudness: z.number().min(-40).max(-8).optional(),
  aspects: z.partialRecord(aspectSchema, z.strictObject(look)).optional(),
  title: z.string().optional(),
  score: z.number().optional(),
  reason: z.string().optional(),
  /** What to look at before posting. They change nothing that is drawn. */
  doubts: z.array(doubt).optional(),
  /** Lines that could open the clip in place of its hook. They are not drawn. */
  otherHooks: z.array(line).optional(),
  description: z.string().optional(),
  hashtags: z.array(z.string()).optional(),
  /** The text to post it with on single platforms. */
  posts: z.partialRecord(z.enum(POST_PLATFORM_NAMES), z.string()).optional(),
  language: z.string().optional(),
  transcript: filePath.optional(),
});

/** A plan file. `z.toJSONSchema(planSchema)` gives its JSON Schema. */
export const planSchema = z.strictObject({
  $schema: z.string().optional(),
  version: z.literal(1),
  clips: z.array(clipSchema),
});

export type Plan = z.infer<typeof planSchema>;
export type ClipProps = z.infer<typeof clipSchema>;
export type Segment = z.infer<typeof segment>;
export type Keyframe = z.infer<typeof keyframe>;
export type Speaker = z.infer<typeof speaker>;
export type Hook = z.infer<typeof hook>;
export type LowerThird = z.infer<typeof lowerThird>;
export type { Face, Placed } from './fields.ts';
export type { PictureArea } from './picture-area.ts';
import { MAX_TRACKS, trackSchema } from '../tracks/schema.ts';
export { FACES_NEEDED, LAYOUTS, type Layout };
