import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { isHeard } from '../clip/words/clip-words.ts';
import { findFillers } from '../editing/tighten/find-disfluencies.ts';
import type { TightenOptions } from '../editing/tighten/tighten-clip.ts';
import { restoreWords } from '../speech/align/restore-words.ts';
import { lettersOf } from '../text/fold.ts';
import { languageOfSpeech } from '../text/languages/language-of-speech.ts';
import type { Word } from '../text/word.ts';
import { toCaption } from './highlight-to-clip.ts';

type Said = TightenOptions['transcript'];

/** An added word that the transcript has within this many words is a repeat. */
const REPEAT_WORDS = 25;

/**
 * Tightens a clip by its words together with those that only the verbatim pass `heard`. Of those, the captions gain
 * only the repeats that still play.
 */
export async function withHesitations(
  clip: ClipProps,
  { transcript, heard }: { transcript: Said; heard: Word[] },
  tighten: (clip: ClipProps, said: Said) => Promise<ClipProps>,
): Promise<ClipProps> {
  const plays = (word: Word): boolean =>
    clip.segments.some((segment) => !segment.source && isHeard(word, segment));
  const verbatim = heard.filter(plays);
  if (verbatim.length === 0) return tighten(clip, transcript);
  if (!transcript) return tighten(clip, { words: heard, cues: [], wordTimed: true });

  const language = languageOfSpeech(transcript);
  const own = clip.captions ?? transcript.words.filter(plays);
  const { words, added } = restoreWords(own, verbatim, findFillers(verbatim, language));
  const fillers = findFillers(words, language);
  const isRepeat = (word: Word, at: number): boolean =>
    words
      .slice(Math.max(0, at - REPEAT_WORDS), at + REPEAT_WORDS)
      .some((other) => !added.has(other) && lettersOf(other.text) === lettersOf(word.text));
  const captions =
    clip.captions &&
    words.flatMap((word, at) => {
      if (!added.has(word)) return word;
      return !fillers.has(word) && isRepeat(word, at) ? toCaption(word) : [];
    });

  // A word that the clip's edge cuts through is not in its captions, and still must not be taken for a pause.
  const outside = transcript.words.filter((word) => !plays(word));
  const all = [...outside, ...words].sort((a, b) => a.startMs - b.startMs);
  const whole = { ...clip, captions };
  const tightened = await tighten(whole, { ...transcript, words: all, language: language.code });
  return tightened === whole ? clip : tightened;
}
