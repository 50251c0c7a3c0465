import { useMemo } from 'react';
import type { PlacedOverlay } from '../../../clip/overlays/place-overlays.ts';
import { buildScene } from '../../../clip/scene.ts';
import { useEditor } from '../state/editor.ts';
import { useOpenClip } from '../state/open-clip.tsx';

/** Where the selected overlay is drawn, if one is selected and it is drawn at all. */
export function useSelectedOverlay(): PlacedOverlay | undefined {
  const { clip, aspect, playable } = useOpenClip();
  const selected = useEditor((editor) => editor.selected);
  return useMemo(() => {
    if (!playable || !selected?.startsWith('overlays')) return undefined;
    return buildScene(clip, aspect, playable.footage).overlays.find(
      ({ index }) => selected === `overlays:${index}`,
    );
  }, [clip, aspect, playable, selected]);
}
