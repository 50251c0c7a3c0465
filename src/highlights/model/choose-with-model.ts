import { InputError } from '../../errors.ts';
import { ModelError } from '../../llm/model-error.ts';
import type { Job } from '../../options/resolve-options.ts';
import type { Candidate, Finder } from '../candidate-finder.ts';
import { chooseDistinct } from '../choose-distinct.ts';
import type { Settings } from '../select-options.ts';
import { assembleSummary } from '../summary.ts';
import { askForPicks, type Picked } from './ask-for-picks.ts';
import { loadAnswer, refusePicks } from './load-answer.ts';
import { openLines } from './open-lines.ts';
import { pickQuestion, transcriptId } from './questions.ts';
import { secondLook } from './second-look.ts';
import { takePicks } from './take-picks.ts';
import { toChapters } from './to-chapters.ts';
import { writePrompt } from './write-prompt.ts';

/** Who picked, and the error for picks that make no clip. */
type Picker = { name: string; fail: (message: string) => Error };

/**
 * The passages of each clip that a model chooses, or undefined when it fails and the offline selector must. With
 * `promptOut` there are none yet.
 */
export async function chooseWithModel(
  finder: Finder,
  settings: Settings,
  job: Job,
): Promise<Candidate[][] | undefined> {
  const { sentences } = finder.analysis;
  // Where no passage fits the options, a model can pick none either, and the offline selector says why.
  if (!sentences.some((_, first) => finder.from(first).length > 0)) {
    if (!settings.promptOut) return undefined;
    throw new InputError(
      'No passage of the transcript is within the limits, so no prompt was written.\nLower options.min, or loosen the other limits.',
      { code: 'nothing_found' },
    );
  }
  if (settings.promptOut) {
    const question = pickQuestion(finder.settings, openLines(finder), transcriptId(sentences));
    await writePrompt(settings.promptOut, question);
    return [];
  }

  const finish = ({ picks, chapters }: Picked, picker: Picker): Candidate[][] => {
    const clips = toClips(picks, { finder, settings, ...picker }, job);
    const timed = toChapters(chapters, sentences);
    if (timed.length > 0) job.onChapters?.(timed);
    return clips;
  };
  if (settings.picks) {
    const answer = await loadAnswer(settings.picks, job);
    const picked = takePicks(finder, answer, job);
    if (settings.mode !== 'summary' && picked.picks.length > settings.count)
      job.onWarning?.(
        `Using ${settings.count} of ${picked.picks.length} picks.\nRaise options.count for more.`,
      );
    return finish(picked, { name: 'the model', fail: refusePicks });
  }

  const { withModel } = await import('../../llm/with-model.ts');
  return withModel({ ...settings, ...job }, 'The clips were chosen offline instead.', async (model) => {
    const fail = (message: string): Error => new ModelError('nonsense', message);
    const clips = finish(await askForPicks(model, finder, job), { name: model.name, fail });
    if (settings.mode === 'summary' || clips.length === 0) return clips;
    return (await secondLook(model, finder, clips.flat(), job)).map((candidate) => [candidate]);
  });
}

function toClips(
  picks: Candidate[],
  { finder, settings, name, fail }: Picker & { finder: Finder; settings: Settings },
  { onWarning }: Job,
): Candidate[][] {
  const { about, brief, count, mode, min, max } = settings;
  if (picks.length === 0) {
    if (!about && !brief) throw fail(`There are no clips: ${name} picked no passage at all.`);
    const wanted = about ? `about "${about}"` : 'that fits the brief';
    onWarning?.(`No clip was found: ${name} found no passage ${wanted}.`);
    return [];
  }
  if (mode === 'summary') {
    const pieces = assembleSummary(finder, picks, settings);
    if (pieces.length > 0) return [pieces];
    throw fail(`The passages that ${name} picked do not add up to ${min} to ${max} s.`);
  }
  const chosen = [...chooseDistinct(finder.analysis, picks, ({ score }) => score)].slice(0, count);
  if (chosen.length < count)
    onWarning?.(`Found ${chosen.length} of ${count} clips: ${name} picked no others that differ from these.`);
  return chosen.map((candidate) => [candidate]);
}
