import { hasUnspacedScript, needsSpace, normalizeWords } from '../../text/normalize-words.ts';
import { shareTime } from '../../text/share-time.ts';
import { formatClock } from '../clock.ts';
import { cuesFromWords } from '../cues/cues-from-words.ts';
import { textWidth } from '../cues/wrap-lines.ts';
import { languageTag } from '../../text/language-tag.ts';
import { MAX_TIME_MS, MAX_WORDS } from '../limits.ts';
import { withCues, type Cue, type Transcript, type TranscriptFormat } from '../transcript.ts';
import { lengthOf } from './cue-words.ts';
import { cuesFromDrafts } from './cues-from-drafts.ts';
import type { Draft, ReadContext, Reading } from './draft.ts';
import { wordsFromTokens } from './words-from-tokens.ts';

/** A turn longer than this, about five lines, would not fit on a screen as one cue. */
const PARAGRAPH_WIDTH = 200;
/** Letters a word in a script with short words, so that the limit is checked before any text is split. */
const LETTERS_PER_WORD = 6;

/** The steps that every format shares, from what its reader found to a transcript. */
export function finishReading(reading: Reading, format: TranscriptFormat, context: ReadContext): Transcript {
  const language = languageTag(reading.language);
  const base = {
    ...(language && { language }),
    format,
    ...(context.timecodeFps && { fps: context.timecodeFps }),
    ...(reading.header && { header: reading.header }),
  };
  checkLength(reading, context);
  if ('tokens' in reading) {
    const words = wordsFromTokens(reading.tokens);
    return { words, cues: cuesFromWords(words), wordTimed: true, ...base };
  }
  const drafts = reading.drafts.flatMap((draft) => checkTimes(draft, format, context));
  const { cues, wordTimed } = cuesFromDrafts(drafts, { format, rolling: reading.rolling });
  const transcript = withCues(
    { wordTimed, ...base, ...(reading.stampsApartMs && { stampsApartMs: reading.stampsApartMs }) },
    reading.paragraphs ? cues.flatMap(breakParagraph) : cues,
  );
  joinUnspaced(transcript.cues);
  return { ...transcript, words: shareTime(normalizeWords(transcript.words)) };
}

/** A cue that opens with "GPS也" follows Chinese with no space, as its own text sets none. */
function joinUnspaced(cues: Cue[]): void {
  cues.forEach(({ words: [first, second] }, index) => {
    const before = cues[index - 1]?.words.at(-1);
    const isSetClose = second && hasUnspacedScript(second.text) && !second.text.startsWith(' ');
    if (first && before && isSetClose && !needsSpace(before.text, first.text))
      first.text = first.text.trimStart();
  });
}

function checkLength(reading: Reading, context: ReadContext): void {
  const lists = 'tokens' in reading ? [reading.tokens] : reading.drafts.map(({ runs }) => runs);
  const pieces = lists.reduce((sum, list) => sum + list.length, 0);
  const letters = lists.reduce((sum, list) => sum + lengthOf(list), 0);
  if (pieces > MAX_WORDS || letters > MAX_WORDS * LETTERS_PER_WORD) {
    context.fail(
      `it is longer than the limit of ${MAX_WORDS / 1e6} million words or ${(MAX_WORDS * LETTERS_PER_WORD) / 1e6} million characters`,
      'Split it into several files.',
    );
  }
}

const isInRange = ({ startMs = 0, endMs = 0 }: { startMs?: number; endMs?: number }): boolean =>
  Math.max(Math.abs(startMs), Math.abs(endMs)) <= MAX_TIME_MS;

function checkTimes(draft: Draft, format: TranscriptFormat, context: ReadContext): Draft[] {
  if (!isInRange(draft) || !draft.runs.every(isInRange)) {
    context.broken(draft.place, 'the cue has a time past the limit of 1000 hours');
    return [];
  }
  const startMs = Math.round(draft.startMs);
  let endMs = draft.endMs === undefined ? undefined : Math.round(draft.endMs);
  if (endMs !== undefined && endMs < startMs) {
    const problem = `the cue ends (${formatClock(endMs)}) before it starts (${formatClock(startMs)})`;
    context.broken(draft.place, problem, 'It now lasts until the next one.');
    endMs = undefined;
  }
  // A cue with no length would never be seen, which only in ASS is meant.
  if (endMs === startMs && format !== 'ass') endMs = undefined;
  if (startMs < 0) context.broken(draft.place, 'the cue starts before 0:00', 'It now starts at 0:00.');
  return [
    { ...draft, startMs: Math.max(0, startMs), endMs: endMs === undefined ? undefined : Math.max(0, endMs) },
  ];
}

const breakParagraph = (cue: Cue): Cue[] =>
  textWidth(cue.text) > PARAGRAPH_WIDTH && cue.words.length > 0 ? cuesFromWords(cue.words) : [cue];
