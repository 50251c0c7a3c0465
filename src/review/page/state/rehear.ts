// Words from a first pass are transcribed again once a clip plays them, beside the editing.
import { create } from 'zustand';
import type { ClipProps } from '../../../clip/schema/plan-schema.ts';
import type { TimeRange, Word } from '../../../text/word.ts';
import { allClips, updateClip } from '../../edits/clips.ts';
import { improveCaptions, roughRanges, withHeard } from '../../edits/improve-captions.ts';
import type { Draft, Heard } from '../../protocol.ts';
import { api, Unreachable } from '../api.ts';
import { currentDraft, notifyError, rewriteDraft, useDraft } from './editor.ts';

/** `words` has each transcript that was improved, by its path. `tried` holds the tasks that are not begun again. */
const useHearing = create<{ words: Record<string, Word[]>; tried: string[] }>(() => ({
  words: {},
  tried: [],
}));

const CHECK_MS = 500;

const taskOf = (clip: ClipProps): string => JSON.stringify([clip.id, roughRanges(clip)]);

const waiting = ({ plan }: Draft, tried: string[]): ClipProps[] =>
  plan.clips.filter((clip) => roughRanges(clip).length > 0 && !tried.includes(taskOf(clip)));

/** The ids of the clips whose words are being improved, or soon will be. */
export const useHearingIds = (): string[] => waiting(useDraft(), useHearing().tried).map(({ id }) => id);

/** A transcript's words, if any have been improved since the page opened. */
export const useImprovedWords = (transcript = ''): Word[] | undefined =>
  useHearing(({ words }) => words[transcript]);

/** Improves these ranges in the transcript that is shown and in every clip of it. It is no step to undo. */
export async function rehear(like: ClipProps, ranges: TimeRange[]): Promise<Heard> {
  const heard = await api.hear({ like, ranges });
  const transcript = like.transcript!;
  const known = (): Word[] | undefined => useHearing.getState().words[transcript];
  const stored = known() ?? (await api.words(transcript));
  const seen = known() ?? stored;
  rewriteDraft((draft) =>
    allClips(draft)
      .filter((clip) => clip.transcript === transcript)
      .reduce((all, { id }) => updateClip(all, id, (clip) => improveCaptions(clip, seen, heard)), draft),
  );
  useHearing.setState(({ words }) => ({ words: { ...words, [transcript]: withHeard(seen, heard) } }));
  return heard;
}

/** Improves the rough captions that the plan plays, one clip at a time, once its cut has stopped changing. */
export async function keepHearing(): Promise<never> {
  let last: string | undefined;
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, CHECK_MS));
    const [clip] = waiting(currentDraft(), useHearing.getState().tried);
    const task = clip && taskOf(clip);
    const isSteady = task === last;
    last = task;
    if (!clip || !isSteady) continue;
    try {
      await rehear(clip, roughRanges(clip));
    } catch (error) {
      if (error instanceof Unreachable) continue;
      notifyError(error);
    }
    useHearing.setState(({ tried }) => ({ tried: [...tried, task!] }));
  }
}
