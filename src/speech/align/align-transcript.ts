import type { TimeRange, Word } from '../../text/word.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { withCues, type Cue, type Transcript } from '../../transcript/transcript.ts';
import { textOf } from '../dub/lines-to-speak.ts';
import { overlap, widenRanges } from '../sound/ranges.ts';
import { checkHasSound } from '../sound/read-sound.ts';
import { transcribeRanges } from '../transcribe/transcribe-ranges.ts';
import type { TranscriberSettings } from '../transcribe/transcriber-options.ts';
import { alignWords } from './align-words.ts';

/** How far from its cue a word is looked for. */
const MARGIN_MS = 3000;
const QUOTED_WORDS = 6;

/**
 * Times a transcript's words by the speech, and keeps their spelling. With `ranges`, only the cues that touch them
 * are listened to; without, the transcript's own times play no part. Null if the speech says something else.
 */
export async function alignTranscript(
  media: MediaInfo,
  transcript: Transcript,
  { ranges, ...options }: TranscriberSettings & { ranges?: TimeRange[] },
): Promise<Transcript | null> {
  checkHasSound(media, options);
  const cues = transcript.cues.filter(
    (cue) => cue.words.length > 0 && (ranges?.some((range) => overlap(cue, range) > 0) ?? true),
  );
  const stretches = ranges
    ? widenRanges([...cues, ...ranges], MARGIN_MS, media.durationMs)
    : [{ startMs: 0, endMs: media.durationMs }];
  const heard = await transcribeRanges(media, stretches, options);

  const aligned = new Map<Word, Word>();
  const unheard: Word[][] = [];
  for (const stretch of stretches) {
    const isInside = (range: TimeRange): boolean => !ranges || overlap(range, stretch) >= 0;
    // The cues in the margin are heard too, and must not be taken for ours.
    const words = transcript.cues.filter(isInside).flatMap((cue) => cue.words.filter(isInside));
    alignWords(words, heard.words.filter(isInside), (passage) => unheard.push(passage))?.forEach(
      (word, index) => aligned.set(words[index]!, word),
    );
  }
  if (aligned.size === 0) return null;
  if (unheard[0]) {
    const opening = textOf(unheard[0].slice(0, QUOTED_WORDS));
    options.onWarning?.(
      `${unheard.length} passage(s) were not heard, so their times are guesses. The first begins "${opening}".`,
    );
  }

  const retime = (cue: Cue): Cue => {
    if (!cue.words.some((word) => aligned.has(word))) return cue;
    const words = cue.words.map((word) => aligned.get(word) ?? word);
    return { ...cue, words, startMs: words[0]!.startMs, endMs: words.at(-1)!.endMs };
  };
  const language = transcript.language ?? heard.language;
  return withCues({ ...transcript, language, wordTimed: heard.wordTimed }, transcript.cues.map(retime));
}
