import type { ClipProps } from '../clip/schema/plan-schema.ts';
import type { PlanSettings } from '../options/plan-options.ts';
import type { Job } from '../options/resolve-options.ts';
import type { Transcript } from '../transcript/transcript.ts';
import { reserveClip, writePlan, type Destination, type PlanResult } from './write-plan.ts';

type Steps = {
  frame: (clips: ClipProps[], job: Job) => Promise<ClipProps[]>;
  /** All that follows framing, for clips of which the first has this index in the plan. */
  finish: (clips: ClipProps[], firstAt: number) => Promise<ClipProps[]>;
  destination: Destination;
  onFirstClip?: (clip: ClipProps, folder: string) => void;
};

/**
 * Whether there is a wait for framing that the first clip can be spared. Cameras' roles, the voices of a dub and
 * speakers who are known only by their lips are worked out for all clips together.
 */
export function mayGoAhead(
  [first, ...others]: ClipProps[],
  transcript: Transcript | undefined,
  { framing, voice }: Pick<PlanSettings, 'framing' | 'voice'>,
): boolean {
  const isWatched = (framing.crop ?? 'auto') === 'auto' && !first?.audiogram;
  const isLabelled = Boolean(transcript?.words.some(({ speaker }) => speaker));
  return others.length > 0 && isWatched && isLabelled && !first!.tracks && !voice.dub && !voice.voiceOver;
}

/**
 * Frames and finishes the clips, and writes their plan, whole or not at all. With `onFirstClip`, the first is framed
 * alone and handed over, unless that leaves a doubt about who speaks, which the other clips may settle.
 */
export async function finishClips(
  clips: ClipProps[],
  { frame, finish, destination, onFirstClip }: Steps,
  job: Job,
): Promise<PlanResult> {
  // Framing them all warns of this clip too.
  const [alone] = onFirstClip ? await frame(clips.slice(0, 1), aboutFirst(job)) : [];
  if (!alone || alone.doubts?.some(({ kind }) => kind === 'speaker'))
    return writePlan(await finish(await frame(clips, job), 0), destination, job);

  const [first] = await finish([alone], 0);
  const { clip: reserved, release } = await reserveClip(first!, destination, job);
  try {
    onFirstClip!(reserved, destination.out);
    // The first clip's picture is in the cache by now, and helps to match voices to faces in the others.
    const others = (await frame(clips, job)).slice(1);
    return await writePlan(await finish(others, 1), { ...destination, reserved }, job);
  } finally {
    await release();
  }
}

const aboutFirst = (job: Job): Job => ({
  ...job,
  onWarning: undefined,
  onProgress: (progress) => job.onProgress?.({ ...progress, task: `${progress.task} in the first clip` }),
});
