import { useRef, type ReactNode } from 'react';
import { OVERLAY_TYPES } from '../../../clip/overlays/overlay-kinds.ts';
import { itemsOf, startingAt, updateItems, type PlacedItems, type PlacedList } from '../../edits/placed.ts';
import { api } from '../api.ts';
import { Button } from '../controls/Button.tsx';
import { notifyError, useEditor } from '../state/editor.ts';
import { useOpenClip } from '../state/open-clip.tsx';
import { pause, seek, usePlayback } from '../state/playback.ts';
import { describeItem } from './describe-item.ts';

const ANNOTATIONS = Object.values(OVERLAY_TYPES).flatMap(({ starter }) => starter ?? []);
/** Far enough into an item for its entrance to be over. */
const ENTERED_SECONDS = 0.6;

/** Each adds something at the playhead, and selects it. Music lasts the whole clip. */
export function AddButtons(): ReactNode {
  const { clip, aspect, timeline, edit } = useOpenClip();
  const picker = useRef<HTMLInputElement>(null);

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
  async function addMusic(input: HTMLInputElement): Promise<void> {
    const [file] = input.files ?? [];
    input.value = '';
    if (file) add('sounds', { source: await api.addSound(file), role: 'music' });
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
      <Button icon="music" onClick={() => picker.current!.click()}>
        Music…
      </Button>
      <input
        ref={picker}
        type="file"
        accept="audio/*"
        hidden
        onChange={({ target }) => void addMusic(target).catch(notifyError)}
      />
    </div>
  );
}
