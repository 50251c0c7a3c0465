import { dropClip, keepClip } from '../../edits/clips.ts';
import { currentDraft, editDraft, selectClip, useEditor } from '../state/editor.ts';

/** Dropping the clip on screen goes on to the next, so that a plan can be sifted with one key. */
export function toggleDropped(id: string | undefined): void {
  if (id === undefined) return;
  const { clips } = currentDraft().plan;
  const index = clips.findIndex((clip) => clip.id === id);
  editDraft((draft) => (index < 0 ? keepClip : dropClip)(draft, id));
  const next = clips[index + 1] ?? clips[index - 1];
  if (index >= 0 && next && id === useEditor.getState().clipId) selectClip(next.id);
}
