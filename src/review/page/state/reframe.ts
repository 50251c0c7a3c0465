// Framing takes the server a while, so it goes on beside the editing.
import { create } from 'zustand';
import type { ClipProps } from '../../../clip/schema/plan-schema.ts';
import { within } from '../../../speech/sound/ranges.ts';
import { updateClip } from '../../edits/clips.ts';
import { withFramingOf, withoutFraming } from '../../edits/crop.ts';
import { nameSpeakers, namesOf } from '../../edits/names.ts';
import { joinRanges, ownSegments } from '../../edits/script.ts';
import { spliceFraming } from '../../edits/splice-framing.ts';
import { unframedRanges } from '../../edits/unframed.ts';
import type { Draft } from '../../protocol.ts';
import { api, Unreachable } from '../api.ts';
import { currentDraft, editClip, notifyError, rewriteDraft, useDraft } from './editor.ts';

/** `ids` are the clips whose faces are being looked for. `failed` holds the tasks that are not tried again. */
const useReframing = create<{ ids: string[]; failed: string[] }>(() => ({ ids: [], failed: [] }));

const CHECK_MS = 500;
/** A tab in the background waits longer, so that the one in which the edit was made does the work. */
const CHECKS_IN_BACKGROUND = 6;
/** Faces are matched to voices best in a whole clip, but a long one is looked at only this far round what is new. */
const CONTEXT_MS = 90_000;

const taskOf = (clip: ClipProps): string => JSON.stringify([clip.id, unframedRanges(clip)]);

const waiting = ({ plan }: Draft, failed: string[]): ClipProps[] =>
  plan.clips.filter((clip) => unframedRanges(clip).length > 0 && !failed.includes(taskOf(clip)));

/** The ids of the clips that are being framed, or soon will be. */
export function useFramingIds(): string[] {
  const { ids, failed } = useReframing();
  return [...ids, ...waiting(useDraft(), failed).map(({ id }) => id)];
}

async function frame(clip: ClipProps): Promise<ClipProps> {
  useReframing.setState(({ ids }) => ({ ids: [...ids, clip.id] }));
  try {
    return await api.frame({ ...withoutFraming(clip), doubts: undefined, areas: undefined });
  } finally {
    useReframing.setState(({ ids }) => ({ ids: ids.filter((id) => id !== clip.id) }));
  }
}

/** Gives a clip a camera that follows whoever is speaking, unless the person has moved its camera meanwhile. */
export const reframe = (clip: ClipProps): Promise<void> =>
  frame(clip).then(
    (framed) => editClip(clip.id, (now) => (now.crop === clip.crop ? withFramingOf(now, framed) : now)),
    notifyError,
  );

async function frameNewStretches(clip: ClipProps): Promise<void> {
  const around = unframedRanges(clip).map(({ startMs, endMs }) => ({
    startMs: startMs - CONTEXT_MS,
    endMs: endMs + CONTEXT_MS,
  }));
  const segments = joinRanges(around.flatMap((range) => within(ownSegments(clip), range)));
  const framed = await frame({ ...clip, segments });
  const names = clip.crop ? {} : namesOf(currentDraft(), clip.source);
  const finish = (version: ClipProps): ClipProps => {
    const spliced = spliceFraming(version, framed);
    return spliced === version ? version : nameSpeakers(spliced, names, {});
  };
  rewriteDraft((draft) => updateClip(draft, clip.id, finish));
}

function giveUp(clip: ClipProps, error: unknown): void {
  if (error instanceof Unreachable) return;
  useReframing.setState(({ failed }) => ({ failed: [...failed, taskOf(clip)] }));
  notifyError(error);
}

/** Frames whatever the plan marks as unframed, one clip at a time, once its cut has stopped changing. */
export async function keepFraming(): Promise<never> {
  let seen: { task?: string; checks: number } = { checks: 0 };
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, CHECK_MS));
    const [clip] = waiting(currentDraft(), useReframing.getState().failed);
    const task = clip && taskOf(clip);
    seen = { task, checks: task === seen.task ? seen.checks + 1 : 0 };
    if (!clip || seen.checks < (document.hasFocus() ? 1 : CHECKS_IN_BACKGROUND)) continue;
    seen.checks = 0;
    await navigator.locks.request(`framing ${task}`, { ifAvailable: true }, async (lock) => {
      if (lock) await frameNewStretches(clip).catch((error: unknown) => giveUp(clip, error));
    });
  }
}
