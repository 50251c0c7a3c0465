import type { JobOptions } from '../../job.ts';
import type { Finder } from '../candidate-finder.ts';
import { HOOK_WIDTH } from '../wording/word-clip.ts';
import type { Answer, ModelPick } from './answer/answer.ts';
import type { Picked } from './ask-for-picks.ts';
import { refusePicks } from './load-answer.ts';
import { locatePick } from './locate-pick.ts';
import { matchPick } from './match-pick.ts';
import { transcriptId } from './questions.ts';

/** Six common words are roughly matched somewhere in any long transcript, but not this near to their number. */
const NEAR_SENTENCES = 3;
/** Nor are two quotations matched as near together as this many of the longest clip. */
const NEAR_CLIPS = 2;

/** The passages of an answer that the user brought back. Refuses one that is about another transcript. */
export function takePicks(
  finder: Finder,
  answer: Answer & { name: string },
  { onWarning }: JobOptions,
): Picked {
  const { name, clips, chapters = [] } = answer;
  const { min, max } = finder.settings;
  const all = finder.analysis.sentences.map((_, at) => at);

  if (answer.transcriptId !== transcriptId(finder.analysis.sentences)) {
    const quoting = clips.filter(({ firstWords, lastWords }) => firstWords || lastWords);
    const confirmed = quoting.filter((pick) => isConfirmed(finder, all, pick)).length;
    // Another id with the right words is this transcript after a correction, or a slip in copying the id.
    const belongs = answer.transcriptId
      ? confirmed > clips.length / 2
      : confirmed >= quoting.length / 2 &&
        (confirmed > 0 || clips.every((pick) => locatePick(finder.analysis.sentences, all, pick)));
    if (!belongs) {
      throw refusePicks(
        `The picks in ${name} are for another transcript.\nGive the one that the prompt was written from, or write a new prompt with options.promptOut.`,
      );
    }
    if (quoting.length === 0 && clips.length > 0)
      onWarning?.(`The picks in ${name} quote no words, so nothing shows that they are for this transcript.`);
  }

  const limits = `not in the transcript, excluded, or far from ${Math.ceil(min)} to ${Math.floor(max)} s long`;
  const matched = clips.map((pick) => matchPick(finder, all, pick));
  const picks = matched.filter((pick) => pick !== undefined);
  if (picks.length === 0 && clips.length > 0)
    throw refusePicks(
      `None of the picks in ${name} can be used: they are ${limits}.\nGive the same options as when the prompt was written.`,
    );
  matched.forEach((pick, at) => {
    if (!pick) onWarning?.(`Pick ${at + 1} in ${name} was left out: it is ${limits}.`);
    else if (clips[at]!.hook && pick.wording?.hook === undefined)
      onWarning?.(
        `The hook of pick ${at + 1} was left out: it is unfinished, or over ${HOOK_WIDTH} characters.`,
      );
  });
  return { picks, chapters };
}

function isConfirmed({ analysis: { sentences }, settings }: Finder, all: number[], pick: ModelPick): boolean {
  const span = locatePick(sentences, all, pick);
  if (!span?.isQuoted) return false;
  if (pick.firstWords && pick.lastWords)
    return (
      sentences[span.last]!.endMs - sentences[span.first]!.startMs <= NEAR_CLIPS * settings.max * 1000 ||
      (span.first === pick.firstSentence && span.last === pick.lastSentence)
    );
  const [found, named] = pick.firstWords ? [span.first, pick.firstSentence] : [span.last, pick.lastSentence];
  return Math.abs(found - (named ?? found)) <= NEAR_SENTENCES;
}
