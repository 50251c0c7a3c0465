import path from 'node:path';
import { heardFinder, inOrder } from '../clip/words/clip-words.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import type { TimeRange, Word } from '../text/word.ts';
import { wordReader, type WordReader } from '../transcript/word-reader.ts';
import type { ClipOrigin } from './clip-origin.ts';

/** No clip is this short, but a length in seconds is. */
const SHORTEST_CLIP_MS = 200;
/** Planned segments have less than this before their first word and after their last. */
const LEAD_MS = 1500;
const FEWEST_MISSING_WORDS = 3;
/** A tool that splits words into tokens does it more often than this. */
const RARE_SHARE = 0.1;

/** Warnings about edits to a plan that are valid, and probably not what was meant. */
export async function findSlips(
  clip: ClipProps,
  origin: ClipOrigin,
  readWords: WordReader = wordReader(),
): Promise<string[]> {
  const lengthMs = clip.segments.reduce(
    (sum, { startMs, endMs, holdMs = 0 }) => sum + endMs - startMs + holdMs,
    0,
  );
  if (lengthMs < SHORTEST_CLIP_MS)
    return [`${origin.nameOf(['segments'])} last ${lengthMs} ms in all. A plan's times are in milliseconds.`];
  return [
    ...joinedWords(clip, origin),
    ...roughCaptions(clip, origin),
    ...(await uncaptionedSpeech(clip, origin, readWords)),
  ];
}

/** Only in a clip that we planned, whose captions were whole words. */
function joinedWords({ captions = [], transcript }: ClipProps, { nameOf }: ClipOrigin): string[] {
  if (!transcript) return [];
  const joined = captions.flatMap(({ text }, index) => {
    const before = captions[index - 1]?.text ?? ' ';
    if (!/^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]/u.test(text) || /\s$/.test(before)) return [];
    return /^\s/.test(before)
      ? `${nameOf(['captions', index, 'text'])} has no space in front, so it is shown as "${before.trim()}${text}". If it is a word of its own, write " ${text}".`
      : [];
  });
  return joined.length <= Math.ceil(captions.length * RARE_SHARE) ? joined : [];
}

/** The review page was closed before it had improved them, or they were copied from the transcript. */
function roughCaptions({ captions = [], segments }: ClipProps, { nameOf }: ClipOrigin): string[] {
  const roughIn = heardFinder(inOrder(captions.filter(({ rough }) => rough)));
  const played = segments.flatMap((segment) => (segment.source || segment.captions ? [] : roughIn(segment)));
  return played.length === 0
    ? []
    : [
        `${nameOf(['captions'])} has ${played.length} words from a quick first pass, from ${played[0]!.startMs} ms. Open the plan in "reelwright review", which transcribes them in full, or check them and remove "rough".`,
      ];
}

/** Lengthening a segment adds speech, but no captions. */
async function uncaptionedSpeech(
  clip: ClipProps,
  { folder, nameOf }: ClipOrigin,
  readWords: WordReader,
): Promise<string[]> {
  const { captions = [], transcript } = clip;
  if (!transcript || captions.length === 0 || clip.muted) return [];
  const shownIn = heardFinder(inOrder(captions));
  const edges = clip.segments.flatMap((segment, index) =>
    segment.source || segment.captions
      ? []
      : bareEdges(segment, shownIn(segment)).map((edge) => ({ edge, index })),
  );
  if (edges.length === 0) return [];

  // The transcript is only a note, and may have been moved.
  const spokenIn = heardFinder(inOrder(await readWords(path.resolve(folder, transcript)).catch(() => [])));
  return edges.flatMap(({ edge, index }) => {
    const missing = spokenIn(edge);
    return missing.length < FEWEST_MISSING_WORDS
      ? []
      : `${nameOf(['segments', index])} has ${missing.length} spoken words with no captions, from ${missing[0]!.startMs} ms. Add them to "captions", or move the cut in "reelwright review", which does so.`;
  });
}

/** The long stretches of a segment before its first caption and after its last. */
function bareEdges(segment: TimeRange, shown: Word[]): TimeRange[] {
  const edges =
    shown.length === 0
      ? [segment]
      : [
          { startMs: segment.startMs, endMs: shown[0]!.startMs },
          { startMs: shown.at(-1)!.endMs, endMs: segment.endMs },
        ];
  return edges.filter(({ startMs, endMs }) => endMs - startMs > LEAD_MS);
}
