import type { TimeRange } from '../../text/word.ts';
import type { Levels } from '../../media/decode/read-levels.ts';

/** With less between its loud and quiet moments, a recording is all noise or music, and its level says nothing. */
const LEAST_CONTRAST_DB = 15;
/** Silence is this share of the way from the room's noise to speech, and at least this far under speech. */
const SILENCE_SHARE = 0.3;
const SILENCE_DB = 35;
/** Between words, what is this far under speech is a breath or a rustle. Laughter and applause are louder. */
const RUSTLE_DB = 20;
/** A sound this short is a click. */
const CLICK_MS = 50;
/** A word that lasts longer has been stretched over a pause, which only the sound can find. */
const LONGEST_WORD_MS = 1000;

/**
 * For each step, whether nothing is said in it. `words` is undefined without a transcript, and `exact` is false where
 * their times are guesses.
 */
export function findQuiet(levels: Levels, words: TimeRange[] | undefined, exact: boolean): boolean[] {
  const { startMs, stepMs, decibels } = levels;
  const covered = (ranges: TimeRange[] = []): boolean[] => {
    const steps = decibels.map(() => false);
    const stepOf = (ms: number): number => Math.max(0, (ms - startMs) / stepMs);
    for (const range of ranges)
      steps.fill(true, Math.floor(stepOf(range.startMs)), Math.ceil(stepOf(range.endMs)));
    return steps;
  };
  const inWord = words ? covered(words) : decibels.map(() => true);
  const sorted = Float32Array.from(decibels).sort();
  const [noise, speech] = [0.05, 0.97].map((share) => sorted[Math.floor(sorted.length * share)]!) as [
    number,
    number,
  ];
  if (speech - noise < LEAST_CONTRAST_DB) return inWord.map((spoken) => !spoken);

  const silence = Math.max(noise + SILENCE_SHARE * (speech - noise), speech - SILENCE_DB);
  const quiet = decibels.map((level, at) => level < silence || (!inWord[at] && level < speech - RUSTLE_DB));
  let loudFrom = 0;
  quiet.forEach((isQuiet, at) => {
    if (!isQuiet) return;
    if ((at - loudFrom) * stepMs <= CLICK_MS) quiet.fill(true, loudFrom, at);
    loudFrom = at + 1;
  });
  const sure = covered(exact ? words?.filter((word) => word.endMs - word.startMs <= LONGEST_WORD_MS) : []);
  return quiet.map((isQuiet, at) => isQuiet && !sure[at]);
}
