import { z } from 'zod';
import { languageTag } from '../../text/language-tag.ts';
import type { TimeRange } from '../../text/word.ts';
import { ModelError, quoteBriefly } from '../../llm/model-error.ts';
import { parseTranscript } from '../../transcript/parse-transcript.ts';
import { spreadWords, wordsOf } from '../align/spread-words.ts';
import { overlap, within } from '../sound/ranges.ts';
import type { Transcription } from './transcriber-options.ts';

const segment = z.object({
  start: z.number(),
  end: z.number(),
  text: z.string(),
  speaker: z.coerce.string().nullish(),
  words: z.array(z.unknown()).nullish(),
  no_speech_prob: z.number().nullish(),
  avg_logprob: z.number().nullish(),
});
const replySchema = z.object({
  text: z.string(),
  language: z.string().nullish(),
  languages: z
    .array(z.object({ code: z.string() }))
    .nullish()
    .catch(undefined),
  words: z.array(z.unknown()).nullish(),
  segments: z.array(segment).nullish(),
});

/** The API's reference calls a segment silent when it passes both of these. */
const NO_SPEECH = 0.6;
const UNSURE = -1;

/**
 * The words of a server's reply, timed from the start of the sound that was sent. Where it gives no word times,
 * the words are spread over the `sound` in each segment.
 */
export function readTranscription(reply: unknown, sound: TimeRange[]): Transcription {
  const { data } = replySchema.safeParse(reply);
  if (!data)
    throw new ModelError(
      'nonsense',
      `The server's reply is no transcript: ${quoteBriefly(String(JSON.stringify(reply)))}.`,
    );
  const language = languageTag(data.language ?? data.languages?.[0]?.code);
  if (!/[\p{L}\p{N}]/u.test(data.text)) return { words: [], wordTimed: true };

  const segments = (data.segments ?? []).map((each) => ({
    ...each,
    startMs: each.start * 1000,
    endMs: each.end * 1000,
    isInvented: (each.no_speech_prob ?? 0) > NO_SPEECH && (each.avg_logprob ?? 0) < UNSURE,
  }));
  if (data.words?.length || segments.some(({ words }) => words?.length)) {
    const { words } = parseTranscript(JSON.stringify(reply), { name: "the server's reply" });
    const kept = words.flatMap((word) => {
      const middleMs = (word.startMs + word.endMs) / 2;
      const home = segments.find((each) => overlap(each, { startMs: middleMs, endMs: middleMs }) >= 0);
      const speaker = word.speaker ?? home?.speaker;
      return home?.isInvented ? [] : speaker ? { ...word, speaker } : word;
    });
    return { words: kept, language, wordTimed: true };
  }

  if (segments.length === 0)
    return { words: spreadWords(wordsOf(data.text), sound), language, wordTimed: false };
  const words = segments.flatMap((each) => {
    const runs = within(sound, each);
    return each.isInvented
      ? []
      : spreadWords(wordsOf(each.text, each.speaker ?? undefined), runs[0] ? runs : [each]);
  });
  return { words, language, wordTimed: false };
}
