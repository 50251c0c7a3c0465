import path from 'node:path';
import { recordedWords } from '../../clip/words/clip-words.ts';
import { decibelsToGain, placeSounds } from '../../clip/sound/place-sounds.ts';
import { levelAt } from '../../clip/time/reel.ts';
import { clipFades } from '../../clip/scene.ts';
import type { CheckedClip } from '../checked-clip.ts';
import { reuseOrMaster } from '../part-cache/reuse-or-master.ts';
import type { TemplateSound } from '../template-files/template-sounds.ts';
import { addSounds } from './add-sounds.ts';
import { addTemplateSounds } from './add-template-sounds.ts';
import { cutSound } from './cut-sound.ts';
import { DEFAULT_LOUDNESS } from './master-sound.ts';
import { loudnessOf } from './loudness-of.ts';
import { measureSteps } from './measure-steps.ts';
import {
  CHANNELS,
  CLICK_SAMPLES,
  frameToSample,
  msToSamples,
  rise,
  SAMPLE_RATE,
  SoundFile,
} from './sound-file.ts';

type Options = {
  workDir: string;
  signal: AbortSignal;
  onWarning: (message: string) => void;
  onSilence?: () => void;
  force?: boolean;
  /** What the template plays. */
  played?: TemplateSound[];
};

/** The level that sounds are set against when the recording is silent. Mastering moves the whole mix anyway. */
const NOMINAL_LOUDNESS = -20;
const BLEEP = { hertz: 1000, levelDb: -4 };
/** Padding round a censored word: its times are rarely exact, and a first consonant would reveal it. */
const BLEEP_MARGIN_MS = 30;

/** Makes a clip's whole sound as an AAC file, which all its aspects and both engines share. */
export async function mixSound(
  checked: CheckedClip,
  file: string,
  { workDir, signal, onWarning, onSilence, force, played = [] }: Options,
): Promise<void> {
  const { clip, timeline } = checked;
  const opened: SoundFile[] = [];
  const scratch = (length: number): SoundFile => {
    opened.push(new SoundFile(path.join(workDir, `sound${opened.length}.raw`), length));
    return opened.at(-1)!;
  };
  try {
    const mix = scratch(frameToSample(timeline.durationInFrames, timeline.fps));
    if (!clip.muted) await cutSound(checked, mix, signal);

    const sounds = placeSounds(clip, timeline);
    if (sounds.length > 0 || clip.bleep) {
      const { integrated } = loudnessOf(await measureSteps(mix));
      const loudness = Number.isFinite(integrated) ? integrated : NOMINAL_LOUDNESS;
      if (clip.bleep && !clip.muted) await bleep(checked, mix, loudness);
      await addSounds(checked, sounds, mix, { loudness, scratch, signal });
    }

    await addTemplateSounds(played, mix, { fps: timeline.fps, signal });

    for (const fade of clipFades(clip, timeline)) {
      const from = frameToSample(Math.min(fade.gone, fade.whole), timeline.fps);
      const to = frameToSample(Math.max(fade.gone, fade.whole) + 1, timeline.fps);
      await mix.scale(from, to, (position) => levelAt([fade], (position * timeline.fps) / SAMPLE_RATE));
    }
    await reuseOrMaster(mix, file, {
      force,
      loudness: clip.loudness ?? DEFAULT_LOUDNESS,
      signal,
      onWarning,
      onSilence,
    });
  } finally {
    for (const sound of opened) sound.close();
  }
}

async function bleep({ clip, timeline }: CheckedClip, mix: SoundFile, loudness: number): Promise<void> {
  // A full-scale 1 kHz tone in both channels is 0 LUFS.
  const amplitude = decibelsToGain(loudness + BLEEP.levelDb);
  const words = recordedWords(clip, timeline).flatMap((span) =>
    span.words.filter(({ censored }) => censored),
  );
  for (const { startMs, endMs } of words) {
    const [from, to] = [msToSamples(startMs - BLEEP_MARGIN_MS), msToSamples(endMs + BLEEP_MARGIN_MS)];
    for await (const [position, block] of mix.blocks(from, to)) {
      const replaced = block.map((heard, index) => {
        const sample = position + Math.floor(index / CHANNELS);
        const share = rise(Math.min(sample - from, to - sample), CLICK_SAMPLES) ** 2;
        return (
          heard * (1 - share) +
          share * amplitude * Math.sin((2 * Math.PI * BLEEP.hertz * sample) / SAMPLE_RATE)
        );
      });
      mix.write(position, replaced);
    }
  }
}
