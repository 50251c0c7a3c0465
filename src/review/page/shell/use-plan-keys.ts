import { ASPECTS } from '../../../clip/geometry/aspect.ts';
import { toggleDropped } from '../clips/toggle-dropped.ts';
import { useWindowKeys } from '../controls/use-window-keys.ts';
import { currentDraft, redoEdit, selectClip, undoEdit, useEditor } from '../state/editor.ts';
import { saveNow } from '../state/sync.ts';

function stepClip(by: number): void {
  const { plan, dropped } = currentDraft();
  const clips = [...plan.clips, ...dropped];
  const next = clips[clips.findIndex(({ id }) => id === useEditor.getState().clipId) + by];
  if (next) selectClip(next.id);
}

/** The shortcuts that need no open clip. */
export function usePlanKeys(): void {
  const { setState, getState } = useEditor;
  const aspectKeys = ASPECTS.map((aspect, index) => [
    index + 1,
    () => setState({ aspect, showAllAspects: false }),
  ]);
  useWindowKeys({
    'Mod+z': (withShift) => (withShift ? redoEdit() : undoEdit()),
    'Mod+y': redoEdit,
    'Mod+s': saveNow,
    'Mod+Enter': () => currentDraft().plan.clips.length > 0 && setState({ dialog: 'render' }),
    '?': () => setState({ dialog: 'shortcuts' }),
    ArrowUp: () => stepClip(-1),
    ArrowDown: () => stepClip(1),
    d: () => toggleDropped(getState().clipId),
    g: () => setState({ showSafeArea: !getState().showSafeArea }),
    ...Object.fromEntries(aspectKeys),
    4: () => setState({ showAllAspects: true, comparedTemplate: undefined }),
    Escape: () => setState({ selected: undefined, comparedTemplate: undefined }),
  });
}
