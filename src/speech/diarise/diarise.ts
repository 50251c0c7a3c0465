import { lastAtOrBefore } from '../../clip/time/last-at-or-before.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { speakerLetter } from '../../text/speaker-letter.ts';
import type { Word } from '../../text/word.ts';
import { cuesFromWords } from '../../transcript/cues/cues-from-words.ts';
import type { Transcript } from '../../transcript/transcript.ts';
import { chooseAudioTrack } from '../../media/decode/decode-audio.ts';
import { cachedResult } from '../cached-result.ts';
import { soundKey } from '../sound/read-sound.ts';
import { wordSlots } from './assign/word-slots.ts';
import { withVoiceEncoder } from './embed/with-voice-encoder.ts';
import { findVoices, type DiariseOptions, type Voices } from './find-voices.ts';

/** Raise this when a change to the method makes cached labels wrong. */
const VERSION = 1;

/**
 * The transcript with each word's voice as its `speaker`: A, B and so on, in order of first speaking. The very same
 * transcript comes back if it has labels already, or if the sound does not tell.
 */
export async function diarise(
  media: MediaInfo,
  transcript: Transcript,
  options: DiariseOptions,
): Promise<Transcript> {
  const { speakerCount: count, onWarning } = options;
  const labels = new Set(transcript.words.flatMap(({ speaker }) => speaker || []));
  if (labels.size > 0 && count !== undefined && count !== labels.size) {
    onWarning?.(`The transcript's own speaker labels are kept, so options.speakerCount is not used.`);
  }
  if (labels.size > 0 || transcript.words.length === 0 || !chooseAudioTrack(media, options.audioTrack))
    return transcript;

  const words = transcript.words.toSorted((a, b) => a.startMs - b.startMs);
  const slots = wordSlots(words, transcript);
  const isRough = words.every(({ rough }) => rough);
  const found: Voices | null =
    count === 1
      ? { voices: words.map(() => 0), overlap: [] }
      : await withVoiceEncoder(options, async (encoder) =>
          cachedResult(
            ['voices', VERSION, await soundKey(media, options), encoder.name, count, slots, isRough],
            () => findVoices(media, slots, encoder, { ...options, isRough }),
          ),
        );
  const order = [...new Set(found?.voices)];
  if (count !== undefined && order.length < count) {
    onWarning?.(
      `options.speakerCount is ${count}, but this speech has too little to tell so many voices apart.`,
    );
  }
  if (!found) return transcript;

  const overlap = new Set(found.overlap);
  // A cue holds its own copies of the words, so they are looked up by time.
  return withWords(transcript, (word) => {
    const at = Math.max(
      0,
      lastAtOrBefore(words, word.startMs, ({ startMs }) => startMs),
    );
    const speaker = speakerLetter(order.indexOf(found.voices[at]!));
    return { ...word, speaker, ...(overlap.has(at) && { overlap: true }) };
  });
}

/** Cues keep their text and times, except that one with two speakers is split. */
function withWords(transcript: Transcript, relabel: (word: Word) => Word): Transcript {
  const cues = transcript.cues.flatMap((cue) => {
    const words = cue.words.map(relabel);
    const speaker = words[0]?.speaker;
    if (words.some((word) => word.speaker !== speaker)) return cuesFromWords(words);
    return { ...cue, words, ...(speaker !== undefined && { speaker }) };
  });
  return { ...transcript, words: transcript.words.map(relabel), cues };
}
