import { isLut } from '../clip/schema/edit-schema.ts';
import type { Segment } from '../clip/schema/plan-schema.ts';
import { blame, InputError } from '../errors.ts';
import type { JobOptions } from '../job.ts';
import { probeMedia } from '../media/probe/probe-media.ts';
import { isStill, probeStill } from '../media/probe/probe-still.ts';
import { readLut } from '../media/decode/read-lut.ts';
import { planPath } from '../plan-file/plan-path.ts';
import { USUAL_CROSSFADE_MS, USUAL_FADE_MS, type EditSettings } from '../options/groups/edits.ts';
import { listBroll, type BrollFile } from './broll/list-broll.ts';

/** The edit options with their files checked and named as the plan names them, and lengths in milliseconds. */
export type Edits = Pick<
  EditSettings,
  'tighten' | 'verbatim' | 'punchIn' | 'music' | 'logo' | 'grade' | 'endCard' | 'denoise' | 'loudness'
> & {
  speed: number;
  fadeMs: number;
  crossfadeMs: number;
  endCardMs: number;
  intro?: Segment;
  outro?: Segment;
  broll: BrollFile[];
  brollFolder?: string;
};

const STILL_MS = 2000;
const END_CARD_MS = 3000;

/** Refuses a missing or unusable file before any slow work. `out` is the plan's folder. */
export async function openEdits(options: EditSettings, out: string, { signal }: JobOptions): Promise<Edits> {
  const { music, logo, grade, endCard, denoise, loudness, speed, tighten, punchIn } = options;
  if (music && (await blame('The music', () => probeMedia(music, { signal }))).audio.length === 0)
    throw new InputError(`The music, ${music}, has no sound.\nGive a sound file, such as an MP3 or WAV.`);
  if (logo) await blame('The logo', () => probeStill(logo));
  if (isLut(grade)) await blame('The grade', () => readLut(grade));

  const bookend = async (name: 'intro' | 'outro'): Promise<Segment | undefined> => {
    const file = options[name];
    if (!file) return undefined;
    const { durationMs } = await blame(`The ${name}`, () =>
      isStill(file) ? probeStill(file) : probeMedia(file, { signal }),
    );
    return { source: planPath(out, file), startMs: 0, endMs: isStill(file) ? STILL_MS : durationMs };
  };
  return {
    music: music && planPath(out, music),
    logo: logo && planPath(out, logo),
    grade: isLut(grade) ? planPath(out, grade) : grade,
    intro: await bookend('intro'),
    outro: await bookend('outro'),
    broll: options.broll ? await listBroll(options.broll) : [],
    brollFolder: options.broll,
    tighten,
    verbatim: options.verbatim,
    punchIn,
    endCard,
    endCardMs: endCard ? END_CARD_MS : 0,
    fadeMs: toMs(options.fade, USUAL_FADE_MS),
    crossfadeMs: toMs(options.crossfade, USUAL_CROSSFADE_MS),
    speed,
    denoise,
    loudness,
  };
}

const toMs = (seconds: number | boolean | undefined, usualMs: number): number =>
  seconds === true ? usualMs : Math.round((seconds || 0) * 1000);
