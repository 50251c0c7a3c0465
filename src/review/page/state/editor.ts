// The plan being edited, and which part of it is being looked at.
import { create } from 'zustand';
import type { StandardAspect } from '../../../clip/geometry/aspect.ts';
import type { ClipProps } from '../../../clip/schema/plan-schema.ts';
import type { TimeRange } from '../../../text/word.ts';
import { messageOf } from '../../../errors.ts';
import { allClips, findClip, updateClip } from '../../edits/clips.ts';
import { record, redo, rewrite, startHistory, undo, type History } from '../../edits/history.ts';
import type { Draft } from '../../protocol.ts';
import { rewind } from './playback.ts';

export type Panel = 'transcript' | 'style' | 'framing' | 'overlays' | 'post';

export type Editor = {
  history: History<Draft>;
  clipId?: string;
  /** The key of an item on the timeline. */
  selected?: string;
  /** Words that the transcript is asked to select and show. */
  reveal?: TimeRange;
  panel: Panel;
  /** The aspect that is shown, or that is edited while all are. */
  aspect: StandardAspect;
  showAllAspects: boolean;
  showSafeArea: boolean;
  /** A template that is shown beside the clip's own. */
  comparedTemplate?: string;
  dialog?: 'render' | 'shortcuts' | 'people' | 'more';
  notice?: { text: string; isError?: boolean };
};

export const useEditor = create<Editor>(() => ({
  history: startHistory({ plan: { version: 1, clips: [] }, dropped: [] }),
  panel: 'transcript',
  aspect: '9:16',
  showAllAspects: false,
  showSafeArea: false,
}));

export const useDraft = (): Draft => useEditor(({ history }) => history.present);
export const currentDraft = (): Draft => useEditor.getState().history.present;

export function selectClip(clipId: string | undefined): void {
  if (clipId === useEditor.getState().clipId) return;
  rewind();
  useEditor.setState({ clipId, selected: undefined, reveal: undefined, comparedTemplate: undefined });
}

function setHistory(history: History<Draft>): void {
  const { plan } = history.present;
  if (!findClip(history.present, useEditor.getState().clipId)) selectClip(plan.clips[0]?.id);
  useEditor.setState({ history });
}

export const loadDraft = (draft: Draft): void => setHistory(startHistory(draft));

/** For a change that is not the person's own step, and so holds in every version. */
export const rewriteDraft = (change: (draft: Draft) => Draft): void =>
  setHistory(rewrite(useEditor.getState().history, change));

/** Edits in a row with the same `gesture` are one step to undo. */
export const editDraft = (edit: (draft: Draft) => Draft, gesture?: string): void =>
  setHistory(record(useEditor.getState().history, edit(currentDraft()), gesture));

export const editClip = (id: string, edit: (clip: ClipProps) => ClipProps, gesture?: string): void =>
  editDraft((draft) => updateClip(draft, id, edit), gesture && `${id} ${gesture}`);

export function endGesture(): void {
  const { history } = useEditor.getState();
  if (history.gesture) useEditor.setState({ history: { ...history, gesture: undefined } });
}

/** Shows the clip that the step changes, so that nothing is undone out of sight. */
function travel(step: (history: History<Draft>) => History<Draft>): void {
  const before = new Set(allClips(currentDraft()));
  const history = step(useEditor.getState().history);
  const changed = allClips(history.present).find((clip) => !before.has(clip));
  setHistory(history);
  if (changed) selectClip(changed.id);
}

export const undoEdit = (): void => travel(undo);
export const redoEdit = (): void => travel(redo);

export const notify = (text: string): void => useEditor.setState({ notice: { text } });
export const notifyError = (error: unknown): void =>
  useEditor.setState({ notice: { text: messageOf(error), isError: true } });
