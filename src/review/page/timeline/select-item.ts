import { useEditor } from '../state/editor.ts';
import { seek, usePlayback } from '../state/playback.ts';
import type { Item } from './item.ts';

/** Selects an item and puts the playhead in it. With `shows`, the panel that edits it opens too. */
export function selectItem(item: Item, { shows = false } = {}): void {
  useEditor.setState({ selected: item.key, ...(shows && item.shows) });
  const { frame } = usePlayback.getState();
  if (frame < item.from || frame >= item.to) seek(item.from);
}
