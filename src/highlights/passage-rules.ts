import { InputError } from '../errors.ts';
import { fold } from '../text/fold.ts';
import type { Analysis, Span } from './analysis/analyze.ts';
import { runningTotal } from './scoring/running-total.ts';
import type { Settings } from './select-options.ts';

/** Leaves room for a short question, or another's "right". */
const LEAST_SPEAKER_SHARE = 0.85;
/** A recogniser may put the end of the last word a little past the end of the recording. */
const OVERRUN_MS = 500;
/** No clip sits through a longer silence. */
const LONGEST_SILENCE_MS = 20_000;

/** Prepares to tell whether the user's options let a run of sentences be in a clip. */
export function passageRules({ sentences }: Analysis, settings: Settings): (span: Span) => boolean {
  const { exclude, durationMs = Infinity } = settings;
  const excluded = (startMs: number, endMs: number): boolean =>
    exclude.some((range) => range.startMs < endMs && startMs < range.endMs);
  const barred = runningTotal(
    sentences.map(({ startMs, endMs, words }) =>
      Number(
        excluded(startMs, endMs) || endMs > durationMs + OVERRUN_MS || words.at(-1)!.startMs >= durationMs,
      ),
    ),
  );
  const barredPauses = runningTotal(
    sentences.map(({ startMs }, at) => {
      const fromMs = sentences[at - 1]?.endMs ?? startMs;
      return Number(excluded(fromMs, startMs) || startMs - fromMs > LONGEST_SILENCE_MS);
    }),
  );
  const speaker = settings.speaker && findSpeaker(sentences, settings.speaker);
  const words = runningTotal(sentences.map((sentence) => sentence.words.length));
  const theirs = runningTotal(
    sentences.map((sentence) => (sentence.speaker === speaker ? sentence.words.length : 0)),
  );

  return (span) =>
    barred(span) === 0 &&
    barredPauses({ first: span.first + 1, last: span.last }) === 0 &&
    (!speaker ||
      (theirs(span) >= words(span) * LEAST_SPEAKER_SHARE && sentences[span.last]!.speaker === speaker));
}

/** The speaker with this name in any case, or else the only one who has it as a part of theirs. */
function findSpeaker(sentences: Analysis['sentences'], name: string): string {
  const all = [...new Set(sentences.flatMap(({ speaker }) => speaker ?? []))];
  if (all.length === 0) {
    throw new InputError(
      `The speaker "${name}" was asked for, but the transcript names no speakers.\nUse a transcript that does, or leave the speaker out.`,
    );
  }
  const partial = all.filter((speaker) =>
    ` ${fold(speaker).replace(/[_-]/g, ' ')} `.includes(` ${fold(name)} `),
  );
  const found = all.find((speaker) => fold(speaker) === fold(name)) ?? (partial.length === 1 && partial[0]);
  if (found) return found;
  const [cause, choices] =
    partial.length > 1 ? ['More than one speaker is', partial] : ['No speaker is', all];
  throw new InputError(`${cause} called "${name}".\nChoose one of: ${choices.slice(0, 20).join(', ')}.`);
}
