import type { ReactNode } from 'react';
import { OVERLAY_TYPES } from '../../../clip/overlays/overlay-kinds.ts';
import { updateAllClips } from '../../edits/clips.ts';
import { withLogo } from '../../edits/in-look-of.ts';
import { itemsOf, startingAt, updateItems, type PlacedItems, type PlacedList } from '../../edits/placed.ts';
import { api } from '../api.ts';
import { Button } from '../controls/Button.tsx';
import { FileButton } from '../controls/FileButton.tsx';
import { editDraft, notify, useEditor } from '../state/editor.ts';
import { useOpenClip } from '../state/open-clip.tsx';
import { pause, seek, usePlayback } from '../state/playback.ts';
import { describeItem } from './describe-item.ts';

const ANNOTATIONS = Object.values(OVERLAY_TYPES).flatMap(({ starter }) => starter ?? []);
/** Far enough into an item for its entrance to be over. */
const ENTERED_SECONDS = 0.6;

/** Each adds something at the playhead, and selects it. Music and a logo last the whole clip. */
export function AddButtons(): ReactNode {
  const { clip, aspect, timeline, edit } = useOpenClip();

  function add<List extends PlacedList>(list: List, item: PlacedItems[List]): void {
    edit((now) => updateItems(now, aspect, list, (items) => [...items, item]));
    useEditor.setState({ selected: `${list}:${itemsOf(clip, aspect, list).length}` });
  }
  function addHere<List extends PlacedList>(list: List, item: PlacedItems[List]): void {
    pause();
    const { frame } = usePlayback.getState();
    add(list, { ...item, ...startingAt(clip, timeline, frame) });
    seek(Math.min(frame + ENTERED_SECONDS * timeline.fps, timeline.durationInFrames - 1));
  }
  const addMusic = async (file: File): Promise<void> =>
    add('sounds', { source: await api.addSound(file), role: 'music' });
  async function addLogo(file: File): Promise<void> {
    const source = await api.addImage(file);
    editDraft((draft) => updateAllClips(draft, (each) => withLogo(each, source)));
    notify('Every clip now has this logo. Drag it on the preview to move it.');
  }

  return (
    <div className="add-buttons" role="group" aria-label="Add">
      <Button
        icon="lowerThird"
        onClick={() => addHere('lowerThirds', { name: 'Name', title: 'What they do' })}
      >
        Lower third
      </Button>
      {ANNOTATIONS.map((overlay) => (
        <Button
          key={overlay.type}
          icon={describeItem(overlay).icon}
          onClick={() => addHere('overlays', overlay)}
        >
          {describeItem(overlay).name}
        </Button>
      ))}
      <FileButton icon="music" accept="audio/*" onFile={addMusic}>
        Music…
      </FileButton>
      <FileButton icon="layers" accept="image/png,image/jpeg,image/webp" onFile={addLogo}>
        Logo…
      </FileButton>
    </div>
  );
}
