import path from 'node:path';
import type { FoundSpeaker } from '../clip/describe-speakers.ts';
import type { ClipProps, Plan } from '../clip/schema/plan-schema.ts';
import { asFileName, notesFolder } from '../files/notes.ts';
import type { RecordingMark } from '../files/recording-mark.ts';
import { numberedStem } from '../files/stem-notes.ts';
import { withLock } from '../files/with-lock.ts';
import { FROM_ANOTHER, writeUnlessEdited } from '../files/write-unless-edited.ts';
import type { JobOptions } from '../job.ts';
import { formatPlan } from '../plan-file/format-plan.ts';
import { writePlanSchema } from '../plan-file/write-plan-schema.ts';
import { checkPlacement } from './check-placement.ts';
import { listEarlierClips, type EarlierPlan } from './list-earlier-clips.ts';

export type PlanResult = {
  plan: Plan;
  /** Where it was written: plan.json, or plan.2.json if that must be kept. With `promptOut`, the prompt. */
  file: string;
  /** The file of the recording's chapters, if a language model wrote them. */
  chapters?: string;
  /** Who was found in the recording, if its words have speakers. */
  speakers?: FoundSpeaker[];
};

export type Destination = {
  out: string;
  mark: RecordingMark;
  /** When planning began. A plan that has appeared since is another run's. */
  startedAt: number;
  /** The clips add to the recording's earlier ones, and do not replace them. */
  more?: boolean;
  /** This run's own plan so far, to which the clips are added. */
  begun?: PlanResult;
};

/**
 * Notes what the styled clips' text must cover, and writes them as a plan in the folder `out`. The plan and its
 * clips take names that no other recording, and no other run, is using there.
 */
export async function writePlan(
  styled: ClipProps[],
  { out, mark, startedAt, more, begun }: Destination,
  job: JobOptions,
): Promise<PlanResult> {
  const clips = await checkPlacement(styled, out, job);
  const $schema = await writePlanSchema(out);
  const ahead = begun?.plan.clips ?? [];
  const planOf = (named: ClipProps[]): Plan => ({ $schema, version: 1, clips: [...ahead, ...named] });

  return withLock(path.join(notesFolder(out), 'plans.lock'), async () => {
    const earlier = await listEarlierClips(out, mark);
    const taken = [...ahead, ...earlier.clips.filter(({ isOurs }) => more || !isOurs)];
    const alone = formatPlan(planOf(withFreeIds(clips, taken)));
    const isBusy = ({ file, text, writtenAt, isHeld }: EarlierPlan): boolean =>
      (isHeld || writtenAt > startedAt) && text !== alone && file !== begun?.file;
    const busy = earlier.plans.filter(isBusy).flatMap((each) => each.clips);
    const plan = planOf(withFreeIds(clips, [...taken, ...busy]));

    const whyKept = (file: string): string | undefined => {
      const found = earlier.plans.find((each) => each.file === file);
      if (!found || file === begun?.file) return undefined;
      if (!found.isOurs) return FROM_ANOTHER;
      return more ? 'has the earlier clips' : isBusy(found) ? 'belongs to another run' : undefined;
    };
    const wanted = begun?.file ?? path.join(out, 'plan.json');
    const warn = (message: string): void =>
      job.onWarning?.(
        `${path.join(out, message.replace('new one', 'new plan'))}\nTo render the one that was kept, run "reelwright render" on it.`,
      );
    const file = await writeUnlessEdited(wanted, formatPlan(plan), more ? undefined : warn, {
      recording: mark,
      whyKept,
    });
    const renamed = plan.clips
      .slice(ahead.length)
      .flatMap(({ id }, at) => (id === clips[at]!.id ? [] : [`${clips[at]!.id} is now ${id}`]));
    if (renamed.length > 0)
      job.onWarning?.(`Other clips in ${out} have the same names and are kept, so ${renamed.join(', ')}.`);
    return { plan, file };
  });
}

function withFreeIds(clips: ClipProps[], others: { id: string }[]): ClipProps[] {
  const taken = new Set(others.map(({ id }) => asFileName(id)));
  return clips.map((clip) => {
    let number = 1;
    while (taken.has(asFileName(numberedStem(clip.id, number)))) number++;
    const id = numberedStem(clip.id, number);
    taken.add(asFileName(id));
    return { ...clip, id };
  });
}
