import { createTikTokStyleCaptions } from '@remotion/captions';
import { clipWords } from '../../clip/words/clip-words.ts';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { nearestFrame, type FrameRange, type Timeline } from '../../clip/time/timeline.ts';
import type { Word } from '../../text/word.ts';
import type { WordStyle } from '../../clip/schema/word-style.ts';
import { drawableWords } from './drawable-words.ts';
import { markPageBreaks, type PageLimits } from './mark-page-breaks.ts';
import { speakerOrder } from './speaker-order.ts';
import { mainDirection, pageDirections, type Direction } from './text-direction.ts';
import { visibleWords } from './visible-words.ts';

/** A word as a template gets it. It is lit from `from` up to `to`, where the next word takes over. */
export type CaptionWord = FrameRange & {
  /** Without the space before it. */
  text: string;
  /** False for a page's first word, and in scripts without spaces. */
  spaceBefore: boolean;
  /** The frame on which its sound ends, which is before `to` if a pause follows. */
  spokenTo: number;
  emphasis: boolean;
  direction: Direction;
  /** What the plan sets for this word alone. */
  style?: WordStyle;
};

/** The words on screen together. Frames are those of the finished clip. */
export type CaptionPage = FrameRange & {
  text: string;
  words: CaptionWord[];
  direction: Direction;
  speaker?: string;
  /** A small number for each speaker, to choose a colour by. */
  speakerIndex: number;
};

/** How long a page stays after its last word, when no other follows soon. */
const LINGER_MS = 350;
/** A blank shorter than this would look like a flicker, so the page stays until the next. */
const SHORTEST_BLANK_MS = 450;

/** The clip's pages of captions, in order. None crosses a cut or a change of speaker. */
export function pageCaptions(clip: ClipProps, timeline: Timeline, limits: PageLimits): CaptionPage[] {
  const frameOf = (ms: number): number => nearestFrame(ms, timeline.fps);
  const spans = clipWords(clip, timeline);
  const all = spans.flatMap(({ words }) => words);
  const usual = mainDirection(all.map(({ text }) => text));
  const speakers = speakerOrder([
    ...(clip.speakers ?? []).map(({ id }) => id),
    ...all.flatMap(({ speaker }) => speaker ?? []),
  ]);
  return spans.flatMap(({ span, words }) => {
    const marked = markPageBreaks(visibleWords(drawableWords(words), span, timeline.fps), limits);
    const { pages } = createTikTokStyleCaptions({
      captions: marked.map((word) => ({ ...word, timestampMs: null, confidence: null })),
      combineTokensWithinMilliseconds: Infinity,
    });
    const startOf = (ms: number): number => Math.min(span.to - 1, frameOf(ms));
    let taken = 0;
    return pages
      .map(({ text, startMs, tokens }, index): CaptionPage => {
        const own = marked.slice(taken, (taken += tokens.length));
        const nextFrom = pages[index + 1] ? startOf(pages[index + 1]!.startMs) : span.to;
        const lingersTo = frameOf(own.at(-1)!.endMs + LINGER_MS);
        const to = nextFrom - lingersTo < frameOf(SHORTEST_BLANK_MS) ? nextFrom : lingersTo;
        const directions = pageDirections(
          own.map((word) => word.text),
          usual,
        );
        const { speaker } = own[0]!;
        const toCaptionWord = (word: Word, place: number): CaptionWord => {
          const from = startOf(word.startMs);
          const litTo = own[place + 1] ? startOf(own[place + 1]!.startMs) : to;
          return {
            text: word.text.trim(),
            spaceBefore: place > 0 && word.text.startsWith(' '),
            from,
            to: litTo,
            spokenTo: Math.max(from + 1, Math.min(litTo, frameOf(word.endMs))),
            emphasis: word.emphasis ?? false,
            direction: directions.words[place]!,
            style: word.style,
          };
        };
        return {
          text,
          from: startOf(startMs),
          to,
          words: own.map(toCaptionWord),
          direction: directions.page,
          speaker,
          speakerIndex: speakers.get(speaker ?? '') ?? 0,
        };
      })
      .filter((page) => page.to > page.from);
  });
}
