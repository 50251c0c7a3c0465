import { lastAtOrBefore } from '../../clip/time/last-at-or-before.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { runInProcesses, type Hooks } from '../../models/processes/run-in-processes.ts';
import type { Word } from '../../text/word.ts';
import { cachedResult } from '../cached-result.ts';
import { joinRanges, overlap } from '../sound/ranges.ts';
import { soundKey, type SoundOptions } from '../sound/read-sound.ts';
import { assignWords } from './assign/assign-words.ts';
import { findOverlap } from './assign/find-overlap.ts';
import { wordSlots } from './assign/word-slots.ts';
import { embedMixtures } from './embed/embed-mixtures.ts';
import { embedSpeech } from './embed/embed-speech.ts';
import { withVoiceEncoder } from './embed/with-voice-encoder.ts';
import { bestSpeechOf } from './voiceprints/take-voiceprint.ts';

type Label = Pick<Word, 'speaker' | 'overlap'>;
type Stretch = { media: MediaInfo; words: Word[]; known: Word[]; audioTrack?: number };

/** Only those who speak within this much of the new words are listened for. */
const NEAR_MS = 45_000;
/** Of each speaker, this much is heard besides, for one who says little or nothing among the new words. */
const SAMPLE_MS = 10_000;

/**
 * Labels words that were heard anew with the speakers that the recording's `known` words have. It goes by the sound,
 * since the known words may lack a short reply, or put a change of speaker a word too early.
 */
export async function labelLike(
  media: MediaInfo,
  words: Word[],
  known: Word[],
  { audioTrack, signal }: SoundOptions,
): Promise<Label[]> {
  const stretches = joinRanges(words, NEAR_MS).map((stretch): Stretch => {
    const own = words.filter((word) => overlap(word, stretch) >= 0);
    const near = known.filter((word) => overlap(word, stretch) >= -NEAR_MS);
    return { media, audioTrack, words: own, known: near.length > 0 ? near : known };
  });
  const isBrief = stretches.filter((stretch) => speakersOf(stretch).length > 1).length < 2;
  // The model is fetched once, here, and not by each process.
  if (!isBrief) await withVoiceEncoder({ signal }, async () => {});
  const task = { module: import.meta.url, run: labelStretch };
  return (await runInProcesses(task, stretches, { signal, isBrief })).flat();
}

const speakersOf = ({ known }: Stretch): string[] => [
  ...new Set(known.flatMap(({ speaker }) => speaker ?? [])),
];

export async function labelStretch(stretch: Stretch, { signal }: Hooks): Promise<Label[]> {
  const { media, words, known, audioTrack } = stretch;
  const options = { audioTrack, signal };
  const speakers = speakersOf(stretch);
  if (speakers.length < 2) return words.map(() => (speakers[0] ? { speaker: speakers[0] } : {}));
  const knownAt = (ms: number): Word =>
    known[
      Math.max(
        0,
        lastAtOrBefore(known, ms, ({ startMs }) => startMs),
      )
    ]!;
  const slots = wordSlots(words, { cues: [], wordTimed: true });
  const turns = known.map(({ startMs, endMs, speaker }) => [startMs, endMs, speaker]);

  return withVoiceEncoder(options, async (encoder) =>
    cachedResult(['labels', await soundKey(media, options), encoder.name, slots, turns], async () => {
      const samples = speakers.flatMap((speaker) => bestSpeechOf(speaker, known, SAMPLE_MS));
      const steps = await embedSpeech(media, [...words, ...samples], encoder, options);
      const owners = steps.map(({ startMs, endMs }) => {
        const middleMs = (startMs + endMs) / 2;
        const word = knownAt(middleMs);
        return middleMs <= word.endMs && !word.overlap ? word.speaker : undefined;
      });
      const heard = speakers.filter((speaker) => owners.includes(speaker));
      if (heard.length === 0) return words.map(({ startMs }) => ({ speaker: knownAt(startMs).speaker }));
      const groups = heard.map((speaker) => [...steps.keys()].filter((at) => owners[at] === speaker));
      const hasModel = encoder.name !== 'spectrum';
      const mixtures = hasModel ? await embedMixtures(media, { steps, groups }, encoder, options) : [];
      const shared = new Set(findOverlap(slots, steps, groups, mixtures));
      return assignWords(slots, steps, groups).map((group, at) => ({
        speaker: heard[group],
        ...(shared.has(at) && { overlap: true }),
      }));
    }),
  );
}
