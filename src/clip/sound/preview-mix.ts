// A render mixes by what it hears. A browser cannot, so previews duck by the captions and take levels on trust.
import { clipWords, recordedWords, voiceWords } from '../words/clip-words.ts';
import { lastAtOrBefore } from '../time/last-at-or-before.ts';
import { decibelsToGain, placeSounds, type PlacedSound } from './place-sounds.ts';
import { clamp } from '../geometry/rect.ts';
import { levelAt } from '../time/reel.ts';
import type { Scene } from '../scene.ts';
import { frameToMs } from '../time/timeline.ts';
import type { TimeRange } from '../../text/word.ts';

export type VolumeAt = (frame: number) => number;
export type PreviewMix = { recording: VolumeAt; sounds: (PlacedSound & { volumeAt: VolumeAt })[] };

const DUCK_MS = 500;
/** Published music is mastered about this much louder than speech is recorded. */
const MUSIC_EXCESS_DB = 6;

export function previewMix({ clip, timeline, fades }: Scene): PreviewMix {
  const msOf = (frame: number): number => frameToMs(frame, timeline.fps);
  const nearness = (words: TimeRange[], frame: number, reachMs: number): number => {
    const ms = msOf(frame);
    const index = lastAtOrBefore(words, ms, ({ startMs }) => startMs);
    const away = Math.min(
      ms - (words[index]?.endMs ?? -Infinity),
      (words[index + 1]?.startMs ?? Infinity) - ms,
    );
    return clamp(1 - away / reachMs, 0, 1);
  };
  const sounds = placeSounds(clip, timeline);
  const spoken = sounds.length > 0 ? clipWords(clip, timeline).flatMap(({ words }) => words) : [];
  const voices = voiceWords(clip, timeline);
  const censored = clip.bleep
    ? recordedWords(clip, timeline).flatMap(({ words }) => words.filter((word) => word.censored))
    : [];

  return {
    recording(frame) {
      if (clip.muted || nearness(censored, frame, msOf(1)) > 0) return 0;
      const ducks = sounds.map(({ role, duckDb }, index) =>
        role === 'voice' ? duckDb * nearness(voices[index]!, frame, DUCK_MS) : 0,
      );
      return levelAt(fades, frame) * decibelsToGain(-Math.max(0, ...ducks));
    },
    sounds: sounds.map((sound) => ({
      ...sound,
      volumeAt(frame) {
        const { role, levelDb, duckDb, from, to, fadeInMs, fadeOutMs } = sound;
        const duck = role === 'voice' ? 0 : duckDb * nearness(spoken, frame, DUCK_MS);
        const fade = Math.min(1, (msOf(frame - from) + 1) / fadeInMs, msOf(to - frame) / fadeOutMs);
        const gain = decibelsToGain(levelDb - duck - (role === 'music' ? MUSIC_EXCESS_DB : 0));
        return clamp(levelAt(fades, frame) * fade * gain, 0, 1);
      },
    })),
  };
}
