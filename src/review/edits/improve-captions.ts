// A caption that came from a first pass is marked `rough` until the accurate model has heard it, or a person has changed it.
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { isHeard } from '../../clip/words/clip-words.ts';
import { maxBy } from '../../numbers/statistics.ts';
import { matchWords } from '../../speech/align/match-words.ts';
import { joinRanges, lengthOf, overlap } from '../../speech/sound/ranges.ts';
import { lettersOf } from '../../text/fold.ts';
import type { TimeRange, Word } from '../../text/word.ts';
import type { Heard } from '../protocol.ts';
import { buildScript, captionsOf, segmentFinder } from './script.ts';

const SAME_STRETCH_MS = 2000;
/** Two models time a word a little differently, so only more than this share of it is the same sound. */
const SAME_SOUND = 0.5;

/** Where a clip plays rough captions. */
export function roughRanges(clip: ClipProps): TimeRange[] {
  const lists = [clip, ...clip.segments].map(({ captions = [] }) => captions);
  if (!lists.some((captions) => captions.some(({ rough }) => rough))) return [];
  const rough = captionsOf(clip).filter((word) => word.rough);
  return joinRanges(rough.filter(segmentFinder(clip)), SAME_STRETCH_MS);
}

const isIn = ({ ranges }: Heard, word: Word): boolean => ranges.some((range) => isHeard(word, range));
const inOrder = (words: Word[]): Word[] => words.sort((a, b) => a.startMs - b.startMs);

/** A recording's words, with those that were heard again in their place. */
export const withHeard = (recording: Word[], heard: Heard): Word[] =>
  inOrder([...recording.filter((word) => !isIn(heard, word)), ...heard.words]);

/**
 * Puts accurate words in place of a clip's rough captions. What a person has corrected or removed stays so, and a
 * stress or a speaker that they set goes to the new word. `recording` has the words that they saw.
 */
export function improveCaptions(clip: ClipProps, recording: Word[], heard: Heard): ClipProps {
  const isStale = (word: Word): boolean => Boolean(word.rough) && isIn(heard, word);
  const holders = [clip, ...clip.segments];
  if (!holders.some(({ captions }) => captions?.some(isStale))) return clip;
  const segments = clip.segments.map(({ captions, ...segment }) => segment);
  const seen = recording.filter((word) => isIn(heard, word));

  const improve = <Holder extends { captions?: Word[] }>(holder: Holder): Holder => {
    if (!holder.captions?.some(isStale)) return holder;
    const plain = { ...clip, segments, captions: holder.captions };
    const captions = captionsOf(plain);
    const stale = new Set(captions.filter(isStale).map(({ startMs }) => startMs));
    const script = buildScript(plain, seen).filter((word) => isIn(heard, word));
    const plays = segmentFinder(plain);
    const tests = {
      isStale: (word: Word) => isStale(word) && stale.has(word.startMs),
      isOutside: (word: Word) => Boolean(word.rough) && !plays(word),
    };
    const replaced = replace(script, tests, heard.words, seen);
    return { ...holder, captions: inOrder([...captions.filter((word) => !isStale(word)), ...replaced]) };
  };
  return { ...improve(clip), segments: clip.segments.map(improve) };
}

type Tests = Record<'isStale' | 'isOutside', (word: Word) => boolean>;

/** The words that stand for the stale ones of a script. A rough word outside the clip is neither stale nor mended. */
function replace(script: Word[], { isStale, isOutside }: Tests, fresh: Word[], seen: Word[]): Word[] {
  const letters = (words: Word[]): string[] => words.map(({ text }) => lettersOf(text));
  const isSameSound = (a: Word, b: Word): boolean =>
    overlap(a, b) > SAME_SOUND * Math.min(lengthOf(a), lengthOf(b));
  const speakers = new Map(seen.map(({ startMs, speaker }) => [startMs, speaker]));
  const heirs = new Map<Word, Word[]>();
  const bequeath = (old: Word, word: Word): void => void heirs.set(old, [...(heirs.get(old) ?? []), word]);

  let [x, y] = [0, 0];
  const pairs = matchWords(letters(script), letters(fresh));
  for (const [toX, toY] of [...pairs, [script.length, fresh.length] as const]) {
    const [between, around] = [script.slice(x, toX), script.slice(Math.max(0, x - 1), toX + 1)];
    const stale = (between.some(isStale) ? between : around).filter(isStale);
    for (const word of fresh.slice(y, toY)) {
      const nearest = maxBy(stale, (old) => overlap(old, word));
      const others = around.filter((old) => !isStale(old) && isSameSound(old, word));
      const covered = between.filter((old) => isStale(old) && isSameSound(old, word));
      // Where the person has mended part of what this word covers, the rest of their phrase stands too.
      if (!others.every(isOutside)) {
        for (const old of covered) {
          const { rough, ...confirmed } = old;
          heirs.set(old, heirs.get(old) ?? [confirmed]);
        }
      } else if (nearest && (others.length === 0 || covered.length > 0)) bequeath(nearest, word);
    }
    if (script[toX] && isStale(script[toX])) bequeath(script[toX], fresh[toY]!);
    [x, y] = [toX + 1, toY + 1];
  }

  return [...heirs].flatMap(([{ emphasis, censored, style, pageBreakAfter, speaker, startMs }, words]) =>
    words.map((word, at) => ({
      ...word,
      ...(speakers.has(startMs) && speaker !== speakers.get(startMs) && { speaker }),
      ...(emphasis && { emphasis }),
      ...(censored && { censored }),
      ...(style && { style }),
      ...(pageBreakAfter && at === words.length - 1 && { pageBreakAfter }),
    })),
  );
}
