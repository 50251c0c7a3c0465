// Edits of a clip's captions.
import { needsSpace, normalizeWords } from '../../text/normalize-words.ts';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { isHeard } from '../../clip/words/clip-words.ts';
import type { TimeRange, Word } from '../../text/word.ts';
import { captionFinder, captionsOf, segmentFinder } from './script.ts';

const keyOf = ({ text, startMs, endMs }: Word): string => `${startMs} ${endMs} ${text.trim()}`;

/** A word that a person has changed is theirs, and no model's word replaces it. */
const vouchedFor = ({ rough, ...word }: Word): Word => word;

/** Gives a clip that has no captions those of the words that it plays. */
export const withCaptions = (clip: ClipProps, script: Word[]): ClipProps =>
  captionsOf(clip).length > 0 ? clip : { ...clip, captions: script.filter(segmentFinder(clip)) };

/** Gives words whose captions were removed their captions again. */
export function restoreCaptions(clip: ClipProps, words: Word[]): ClipProps {
  const isCaptioned = captionFinder(clip);
  const missing = words.filter((word) => !isCaptioned(word));
  if (missing.length === 0) return clip;
  const add = (captions: Word[] = [], added = missing): Word[] =>
    [...normalizeWords(captions), ...added].sort((a, b) => a.startMs - b.startMs);
  const segments = clip.segments.map((segment) =>
    segment.captions && !segment.source
      ? {
          ...segment,
          captions: add(
            segment.captions,
            missing.filter((word) => isHeard(word, segment)),
          ),
        }
      : segment,
  );
  return { ...clip, segments, captions: add(clip.captions) };
}

/** Replaces words wherever the clip has them: in its captions, an aspect's or a segment's. */
function replaceWords(clip: ClipProps, words: Word[], replace: (word: Word) => Word[]): ClipProps {
  const wanted = new Set(words.map(keyOf));
  const edit = <Holder extends { captions?: Word[] }>(holder: Holder): Holder => {
    const captions = normalizeWords(holder.captions ?? []);
    if (!captions.some((word) => wanted.has(keyOf(word)))) return holder;
    return {
      ...holder,
      captions: captions.flatMap((word) => (wanted.has(keyOf(word)) ? replace(word) : word)),
    };
  };
  const looks = Object.entries(clip.aspects ?? {}).map(([aspect, look]) => [aspect, look && edit(look)]);
  return {
    ...edit(clip),
    segments: clip.segments.map(edit),
    ...(clip.aspects && { aspects: Object.fromEntries(looks) }),
  };
}

/** Puts typed text in place of some words. It shares their time by length; none removes them from the captions. */
export function correctWords(clip: ClipProps, words: Word[], typed: string): ClipProps {
  const first = words[0]!;
  const texts = typed.split(/\s+/).filter(Boolean);
  const spaced = (text: string, index: number): string => {
    const hasSpace = index > 0 || first.text.startsWith(' ') || needsSpace(text, text);
    return hasSpace ? ` ${text}` : text;
  };
  if (texts.length === words.length) {
    if (texts.every((text, index) => text === words[index]!.text.trim())) return clip;
    const indexOf = new Map(words.map((word, index) => [keyOf(word), index]));
    return replaceWords(clip, words, (word) => {
      const index = indexOf.get(keyOf(word))!;
      return [{ ...vouchedFor(word), text: spaced(texts[index]!, index) }];
    });
  }

  const lengthMs = words.at(-1)!.endMs - first.startMs;
  const letters = (count: number): number => texts.slice(0, count).join('').length;
  const timeAt = (count: number): number =>
    Math.round(first.startMs + (lengthMs * letters(count)) / letters(texts.length));
  const { pageBreakAfter, ...shared } = vouchedFor(first);
  const spread = texts.map((text, index) => ({
    ...shared,
    text: spaced(text, index),
    startMs: timeAt(index),
    endMs: timeAt(index + 1),
    ...(index === texts.length - 1 && words.at(-1)!.pageBreakAfter && { pageBreakAfter: true }),
  }));
  return replaceWords(clip, words, (word) => (keyOf(word) === keyOf(first) ? spread : []));
}

/** Stresses the words, or takes the stress away if they all have it. */
export function toggleStress(clip: ClipProps, words: Word[]): ClipProps {
  const stress = !words.every((word) => word.emphasis);
  return replaceWords(clip, words, ({ emphasis, ...word }) => [stress ? { ...word, emphasis: true } : word]);
}

/** Spreads words over another stretch of the recording, each keeping its share. */
export function retimeWords(clip: ClipProps, words: Word[], { startMs, endMs }: TimeRange): ClipProps {
  const fromMs = words[0]!.startMs;
  const scale = (endMs - startMs) / Math.max(1, words.at(-1)!.endMs - fromMs);
  const moved = (ms: number): number => Math.round(startMs + (ms - fromMs) * scale);
  return replaceWords(clip, words, (word) => [
    { ...vouchedFor(word), startMs: moved(word.startMs), endMs: moved(word.endMs) },
  ]);
}
