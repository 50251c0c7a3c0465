import { runsOf } from '../../numbers/statistics.ts';
import { lettersOf } from '../../text/fold.ts';
import { endsSentence } from '../../text/sentences/ends-sentence.ts';
import type { TimeRange, Word } from '../../text/word.ts';
import { msAt } from '../align/spread-words.ts';
import { lengthOf, totalLength, within } from '../sound/ranges.ts';

/** In source time. `unheard` is speech for which no words could be made out. */
export type Heard = { words: Word[]; unheard: TimeRange[] };

type Search = {
  /** Where the voice detector found speech. */
  runs: TimeRange[];
  /** The words beside a skipped passage are often squeezed or stretched over it, so they are heard again with it. */
  doubtful: ReadonlySet<Word>;
  hear: (gap: TimeRange) => Promise<Heard>;
  isRough?: boolean;
};

/** This much speech with no word in it was skipped. Less is a laugh or an "um". */
const SKIPPED_MS = 1000;
/** Clips can be chosen without a few words, so a first pass goes back only for a sentence. */
const ROUGH_SKIPPED_MS = 3000;
/** So many words in a row, each too short to say, were invented. */
const SQUEEZED_WORDS = 4;

export const joinHeard = (parts: Heard[]): Heard => ({
  words: parts.flatMap(({ words }) => words),
  unheard: parts.flatMap(({ unheard }) => unheard),
});

export const withoutSqueezed = (words: Word[]): Word[] =>
  runsOf(words.map((word) => lengthOf(word) < msAt([word], 'fastest'))).flatMap(({ value, from, to }) =>
    value && to - from >= SQUEEZED_WORDS ? [] : words.slice(from, to),
  );

/** Hears again each stretch of speech within the bounds that has no words under it. */
export async function fillSkipped(words: Word[], bounds: TimeRange, search: Search): Promise<Heard> {
  const parts: Heard[] = [];
  let doubtful: Word[] = [];
  let { startMs } = bounds;
  for (const next of [...words, undefined]) {
    if (next && search.doubtful.has(next)) {
      doubtful.push(next);
      continue;
    }
    parts.push(await fillGap({ startMs, endMs: next?.startMs ?? bounds.endMs }, doubtful, search));
    if (next) parts.push({ words: [next], unheard: [] });
    [startMs, doubtful] = [next?.endMs ?? startMs, []];
  }
  return joinHeard(parts);
}

async function fillGap(gap: TimeRange, doubtful: Word[], search: Search): Promise<Heard> {
  const likely = withoutSqueezed(doubtful);
  const skippedMs = totalLength(within(search.runs, gap)) - msAt(likely, 'usual');
  if (skippedMs < (search.isRough ? ROUGH_SKIPPED_MS : SKIPPED_MS)) return { words: doubtful, unheard: [] };
  const again = await search.hear(gap);
  if (again.words.length >= likely.length) return { ...again, words: withOpener(again.words, likely.at(-1)) };
  // The doubtful words stand, and may be all the speech that there was, so only what lies around them is in question.
  if (again.unheard.length > 0) return fillSkipped(likely, gap, { ...search, doubtful: new Set() });
  return { words: likely, unheard: [] };
}

/** The first word of the next sentence is cut off by the end of the gap, and Whisper then leaves it out. */
function withOpener(words: Word[], opener?: Word): Word[] {
  const last = words.at(-1);
  if (!last || !opener || !endsSentence(last.text) || !/^\s*\p{Lu}.*\p{L}$/u.test(opener.text)) return words;
  if (words.slice(-2).some(({ text }) => lettersOf(text) === lettersOf(opener.text))) return words;
  const startMs = Math.round(
    Math.max(opener.startMs, Math.min(last.endMs, (last.startMs + opener.endMs) / 2)),
  );
  if (startMs <= last.startMs || startMs >= opener.endMs) return words;
  return [...words.slice(0, -1), { ...last, endMs: Math.min(last.endMs, startMs) }, { ...opener, startMs }];
}
