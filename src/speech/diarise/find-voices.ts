import type { MediaInfo } from '../../media/media-info.ts';
import type { SoundOptions } from '../sound/read-sound.ts';
import { assignWords, type Slot } from './assign/assign-words.ts';
import { findOverlap } from './assign/find-overlap.ts';
import { clusterVoices } from './cluster/cluster-voices.ts';
import { withoutMixtures } from './cluster/without-mixtures.ts';
import { embedMixtures } from './embed/embed-mixtures.ts';
import { embedSpeech } from './embed/embed-speech.ts';
import type { VoiceEncoder } from './embed/voice-encoder.ts';

export type DiariseOptions = SoundOptions & { speakerCount?: number };

/** A number for the voice of each word, and the indexes of the words during which two talk. */
export type Voices = { voices: number[]; overlap: number[] };

/** A voice with fewer words than this is a shout or a laugh that a word was stretched over. */
const FEWEST_WORDS = 5;

/** Who says each word, by the sound alone. Null if the sound does not tell. */
export async function findVoices(
  media: MediaInfo,
  words: Slot[],
  encoder: VoiceEncoder,
  options: DiariseOptions & { isRough?: boolean },
): Promise<Voices | null> {
  const { speakerCount: count } = options;
  const hasModel = encoder.name !== 'spectrum';
  const steps = await embedSpeech(media, words, encoder, options);
  const vectors = steps.map(({ long }) => long);
  let groups = clusterVoices(vectors, { sameVoice: encoder.sameVoice, count });
  if (groups.length === 0) return null;

  const mixtures = hasModel ? await embedMixtures(media, { steps, groups }, encoder, options) : [];
  if (count === undefined) groups = withoutMixtures(vectors, groups, mixtures);
  let voices = assignWords(words, steps, groups);
  const heard = groups.filter((_, group) => voices.filter((voice) => voice === group).length >= FEWEST_WORDS);
  if (count === undefined && heard.length < groups.length)
    voices = assignWords(words, steps, (groups = heard));
  // With no model, finding one voice does not show that there is only one.
  if (!hasModel && groups.length < 2) return null;
  return { voices, overlap: findOverlap(words, steps, groups, mixtures) };
}
