import type { MediaInfo } from '../../../media/media-info.ts';
import { centroid, type Vector } from '../../../numbers/vectors.ts';
import { runsOf } from '../../../numbers/statistics.ts';
import type { TimeRange, Word } from '../../../text/word.ts';
import { lengthOf } from '../../sound/ranges.ts';
import type { SoundOptions } from '../../sound/read-sound.ts';
import { embedSpeech } from '../embed/embed-speech.ts';
import { STEP_SECONDS, type VoiceEncoder } from '../embed/voice-encoder.ts';

/** More speech than `most` no longer moves the mean embedding. */
export const VOICEPRINT_MS = { least: 2000, most: 60_000 };
/** A speaker's print is taken from this many turns at most, so that no one mood makes it. */
const MOST_TURNS = 6;

/** The mean embedding of the speech in these ranges. Undefined if there is too little of it. */
export async function takeVoiceprint(
  media: MediaInfo,
  ranges: TimeRange[],
  encoder: VoiceEncoder,
  { audioTrack, signal }: SoundOptions,
): Promise<Vector | undefined> {
  const steps = await embedSpeech(media, ranges, encoder, { audioTrack, signal });
  if (steps.length * STEP_SECONDS * 1000 < VOICEPRINT_MS.least) return undefined;
  return centroid(steps.map(({ long }) => long));
}

/** The starts of a speaker's longest turns alone, as words, which leave out what lies in the pauses. */
export function bestSpeechOf(speaker: string, words: Word[], mostMs: number = VOICEPRINT_MS.most): Word[] {
  const turns = runsOf(words.map((word) => word.speaker === speaker && !word.overlap))
    .filter(({ value }) => value)
    .sort((a, b) => b.to - b.from - (a.to - a.from))
    .slice(0, MOST_TURNS);
  return turns.flatMap(({ from, to }) => {
    let leftMs = mostMs / turns.length;
    return words.slice(from, to).filter((word) => (leftMs -= lengthOf(word)) >= 0);
  });
}
