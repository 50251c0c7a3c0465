import { create } from 'zustand';
import type { ClipProps } from '../../../clip/schema/plan-schema.ts';
import { withFramingOf, withoutFraming } from '../../edits/crop.ts';
import { api } from '../api.ts';
import { editClip, notifyError } from './editor.ts';

/** The ids of the clips whose faces are being looked for. */
export const useReframing = create<{ ids: string[] }>(() => ({ ids: [] }));

/** Gives a clip a camera that follows whoever is speaking, unless the person has moved its camera meanwhile. */
export async function reframe(clip: ClipProps): Promise<void> {
  useReframing.setState(({ ids }) => ({ ids: [...ids, clip.id] }));
  try {
    const framed = await api.frame(withoutFraming(clip));
    editClip(clip.id, (now) => (now.crop === clip.crop ? withFramingOf(now, framed) : now));
  } catch (error) {
    notifyError(error);
  } finally {
    useReframing.setState(({ ids }) => ({ ids: ids.filter((id) => id !== clip.id) }));
  }
}
