import path from 'node:path';
import type { FoundSpeaker } from '../clip/describe-speakers.ts';
import type { ClipProps, Plan } from '../clip/schema/plan-schema.ts';
import { holdName, isHeld } from '../files/hold-name.ts';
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
  /** The plan's first clip, from `reserveClip`. */
  reserved?: ClipProps;
};

const lockOf = (out: string): string => path.join(notesFolder(out), 'plans.lock');
const reservationOf = (out: string, id: string): string => path.join(out, `${id}.reserved`);

/** Makes a styled clip what it will be in the plan. No other run takes its id until `release` is called. */
export async function reserveClip(
  styled: ClipProps,
  { out, mark, startedAt, more }: Destination,
  job: JobOptions,
): Promise<{ clip: ClipProps; release: () => Promise<void> }> {
  const clips = await checkPlacement([styled], out, job);
  const [clip, release] = await withLock(lockOf(out), async () => {
    const earlier = await listEarlierClips(out, mark);
    const busy = earlier.plans.filter((plan) => isInUse(plan, startedAt)).flatMap((plan) => plan.clips);
    const taken = earlier.clips.filter(({ isOurs }) => more || !isOurs);
    const [named] = await withFreeIds(clips, [...taken, ...busy], out);
    return [named!, await holdName(reservationOf(out, named!.id))] as const;
  });
  warnOfRenaming(clips, [clip], out, job);
  return { clip, release };
}

/**
 * Notes what the styled clips' text must cover, and writes them as a plan in the folder `out`. The plan and its
 * clips take names that no other recording, and no other run, is using there.
 */
export async function writePlan(
  styled: ClipProps[],
  { out, mark, startedAt, more, reserved }: Destination,
  job: JobOptions,
): Promise<PlanResult> {
  const clips = await checkPlacement(styled, out, job);
  const $schema = await writePlanSchema(out);
  const ahead = reserved ? [reserved] : [];
  const planOf = (named: ClipProps[]): Plan => ({ $schema, version: 1, clips: [...ahead, ...named] });

  return withLock(lockOf(out), async () => {
    const earlier = await listEarlierClips(out, mark);
    const taken = [...ahead, ...earlier.clips.filter(({ isOurs }) => more || !isOurs)];
    const alone = formatPlan(planOf(await withFreeIds(clips, taken, out)));
    const isBusy = (found: EarlierPlan): boolean => isInUse(found, startedAt) && found.text !== alone;
    const busy = earlier.plans.filter(isBusy).flatMap((each) => each.clips);
    const plan = planOf(await withFreeIds(clips, [...taken, ...busy], out));

    const whyKept = (file: string): string | undefined => {
      const found = earlier.plans.find((each) => each.file === file);
      if (!found) return undefined;
      if (!found.isOurs) return FROM_ANOTHER;
      return more ? 'has the earlier clips' : isBusy(found) ? 'belongs to another run' : undefined;
    };
    const wanted = path.join(out, 'plan.json');
    const warn = (message: string): void =>
      job.onWarning?.(
        `${path.join(out, message.replace('new one', 'new plan'))}\nTo render the one that was kept, run "reelwright render" on it.`,
      );
    const file = await writeUnlessEdited(wanted, formatPlan(plan), more ? undefined : warn, {
      recording: mark,
      whyKept,
    });
    warnOfRenaming(clips, plan.clips.slice(ahead.length), out, job);
    return { plan, file };
  });
}

const isInUse = (plan: EarlierPlan, startedAt: number): boolean => plan.isHeld || plan.writtenAt > startedAt;

function warnOfRenaming(clips: ClipProps[], named: ClipProps[], out: string, job: JobOptions): void {
  const renamed = named.flatMap(({ id }, at) =>
    id === clips[at]!.id ? [] : [`${clips[at]!.id} is now ${id}`],
  );
  if (renamed.length > 0)
    job.onWarning?.(`Other clips in ${out} have the same names and are kept, so ${renamed.join(', ')}.`);
}

async function withFreeIds(clips: ClipProps[], others: { id: string }[], out: string): Promise<ClipProps[]> {
  const taken = new Set(others.map(({ id }) => asFileName(id)));
  const isTaken = async (id: string): Promise<boolean> =>
    taken.has(asFileName(id)) || isHeld(reservationOf(out, id));
  const named: ClipProps[] = [];
  for (const clip of clips) {
    let number = 1;
    while (await isTaken(numberedStem(clip.id, number))) number++;
    const id = numberedStem(clip.id, number);
    taken.add(asFileName(id));
    named.push({ ...clip, id });
  }
  return named;
}
