import type { ClipProps } from '../clip/schema/plan-schema.ts';
import type { TimeRange, Word } from '../text/word.ts';
import { spreadWords, wordsOf } from '../speech/align/spread-words.ts';
import { textOf } from '../speech/dub/lines-to-speak.ts';
import { joinRanges, within } from '../speech/sound/ranges.ts';
import type { Translator } from '../speech/translate/open-translator.ts';
import { cuesFromWords, splitSentences } from '../transcript/cues/cues-from-words.ts';
import { joinLines } from '../transcript/cues/wrap-lines.ts';
import type { VoiceSettings } from '../options/groups/voice.ts';

/** Speakers pause this long in mid-sentence, which a translator needs whole. */
const SENTENCE_PAUSE_MS = 3000;
/** A translation's words keep out of pauses longer than this. */
const PAUSE_MS = 300;
/** Two lines of the small type under the captions. */
const SUBTITLE_SHAPE = { maxLineLength: 34, maxLines: 2 };

/** The clip in another language. Each sentence's words are spread over the time in which it is spoken. */
export async function translateClip(
  clip: ClipProps,
  translate: Translator,
  { translate: language, bilingual, dub }: VoiceSettings,
): Promise<ClipProps> {
  const { captions: original = [], hook } = clip;
  const sentences = splitSentences(original, SENTENCE_PAUSE_MS);
  const posts = Object.entries(clip.posts ?? {});
  const written = [
    hook?.text,
    clip.title,
    clip.description,
    ...(clip.otherHooks ?? []),
    ...posts.map(([, text]) => text),
  ];
  const notes = [...new Set(written.filter((text): text is string => !!text))];
  // Asked together, so that the hook has the clip as its context.
  const texts = await translate([
    ...notes.map((text) => ({ text })),
    ...sentences.map((words) => ({ text: textOf(words), speaker: words[0]!.speaker })),
  ]);
  const noteOf = (text: string | undefined): string | undefined => text && texts[notes.indexOf(text)];

  const played = joinRanges(clip.segments.filter(({ source }) => !source));
  const translated = sentences.flatMap((words, index) => {
    const spoken = joinRanges(words, PAUSE_MS);
    const runs = played.flatMap((segment) => within(spoken, segment));
    return spreadWords(
      wordsOf(texts[notes.length + index]!, words[0]!.speaker),
      runs.length > 0 ? runs : spoken,
    );
  });
  const [captions, other] = bilingual && !dub ? [original, translated] : [translated, original];
  return {
    ...clip,
    language,
    title: noteOf(clip.title),
    description: noteOf(clip.description),
    ...(clip.posts && { posts: Object.fromEntries(posts.map(([name, text]) => [name, noteOf(text)])) }),
    hook: hook && { ...hook, text: noteOf(hook.text) ?? '' },
    ...(clip.otherHooks && { otherHooks: clip.otherHooks.flatMap((text) => noteOf(text) || []) }),
    ...(clip.captions && { captions }),
    ...(clip.captions && bilingual && { subtitles: subtitlesOf(other) }),
  };
}

const subtitlesOf = (words: Word[]): (TimeRange & { text: string })[] =>
  cuesFromWords(words, SUBTITLE_SHAPE).map(({ text, startMs, endMs }) => ({
    text: joinLines(text),
    startMs,
    endMs,
  }));
