import path from 'node:path';
import type { Plan } from '../clip/schema/plan-schema.ts';
import { validate } from '../clip/schema/validate.ts';
import { openEdits } from '../editing/open-edits.ts';
import { prepareFolder } from '../files/prepare-folder.ts';
import { writeUnlessEdited } from '../files/write-unless-edited.ts';
import type { OnUsage } from '../highlights/select-options.ts';
import type { JobOptions } from '../job.ts';
import { formatPlan } from '../plan-file/format-plan.ts';
import { loadStyle } from '../style/load-style.ts';
import { applyStyle } from '../style/apply-style.ts';
import { keepAssStyles } from '../style/ass/keep-ass-styles.ts';
import { chooseHighlights } from './choose-highlights.ts';
import { editClips } from './edit-clips.ts';
import { checkFraming, frameClips } from './frame-clips.ts';
import { highlightToClip } from './highlight-to-clip.ts';
import { labelCaptions } from './label-captions.ts';
import { alignRanges } from './listen-to-recording.ts';
import { loadTranscript } from './load-transcript.ts';
import { openRecording } from './open-recording.ts';
import { openSpeech } from './open-speech.ts';
import { planOptionsSchema, type PlanOptions } from './plan-options.ts';

export type PlanResult = {
  plan: Plan;
  /** Where it was written: plan.json, or plan.2.json if a person has edited that. */
  file: string;
};

/**
 * Chooses clips from a recording and writes their plan.
 *
 * @example
 * const { file } = await planClips({ media: 'talk.mp4', transcript: 'talk.srt', count: 3, out: 'clips' });
 */
export async function planClips(options: PlanOptions & JobOptions & OnUsage): Promise<PlanResult> {
  const out = path.resolve(validate(planOptionsSchema, options).out ?? 'out');
  let style = await loadStyle(options);
  checkFraming(options);
  const speak = await openSpeech(options, out);
  const edits = await openEdits(options, out);
  if (edits.logo) style = { ...style, logo: undefined };

  const media = await openRecording({ ...options, out });
  const words = await loadTranscript(media, { ...options, out });
  if (words && options.assStyles === 'keep')
    ({ style, transcript: words.transcript } = keepAssStyles(words.transcript, style));
  const highlights = await chooseHighlights(media, words?.transcript, { ...options, edits });
  if (words && options.align) {
    const ranges = highlights.flatMap(({ segments }) => segments);
    words.transcript = await alignRanges(media, words.transcript, ranges, options);
  }
  const chosen = highlights.map((highlight) => highlightToClip(highlight, { media, words, out }, options));
  await prepareFolder(out);
  const { clips } = await frameClips({
    ...options,
    media,
    clips: await editClips(chosen, { media, transcript: words?.transcript, edits, out }, options),
    words: words?.transcript.words,
    outDir: out,
  });

  const spoken = await speak(words?.isOurs ? clips.map(labelCaptions) : clips, media);

  const plan: Plan = { version: 1, clips: spoken.map((clip) => applyStyle(clip, style, out)) };
  const wanted = path.join(out, 'plan.json');
  const file = await writeUnlessEdited(wanted, formatPlan(plan));
  if (file !== wanted) {
    options.onWarning?.(
      `${wanted} has been edited, so it is kept, and the new plan is ${path.basename(file)}.\nTo render the edited one, run "reelwright render" on it.`,
    );
  }
  return { plan, file };
}
