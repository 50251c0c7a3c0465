import './overlays.css';
import type { ReactNode } from 'react';
import { frameSize } from '../../../clip/geometry/aspect.ts';
import { frameToMs } from '../../../clip/time/timeline.ts';
import { itemsOf, updateItems, type PlacedItems, type PlacedList } from '../../edits/placed.ts';
import { Button } from '../controls/Button.tsx';
import { Icon } from '../controls/Icon.tsx';
import { timeText } from '../../time-text.ts';
import { useEditor } from '../state/editor.ts';
import { useOpenClip } from '../state/open-clip.tsx';
import { seek } from '../state/playback.ts';
import { framesOfItem } from '../timeline/placed-items.ts';
import { AddButtons } from './AddButtons.tsx';
import { describeItem } from './describe-item.ts';
import { ItemFields } from './ItemFields.tsx';
import { useSelectedOverlay } from './use-selected-overlay.ts';

const LISTS: PlacedList[] = ['lowerThirds', 'overlays', 'sounds'];

export function OverlaysPanel(): ReactNode {
  const { clip, aspect } = useOpenClip();
  const rows = LISTS.flatMap((list) =>
    itemsOf(clip, aspect, list).map((item, index) => (
      <ItemRow key={`${list}:${index}`} {...{ list, item, index }} />
    )),
  );
  return (
    <div className="panel-body">
      <section>
        <h3>Add at the playhead</h3>
        <AddButtons />
      </section>
      <section>
        <h3>In this clip</h3>
        {rows.length > 0 ? <ul className="items">{rows}</ul> : <p className="hint">Nothing yet.</p>}
      </section>
    </div>
  );
}

function ItemRow({
  list,
  item,
  index,
}: {
  list: PlacedList;
  item: PlacedItems[PlacedList];
  index: number;
}): ReactNode {
  const open = useOpenClip();
  const { aspect, timeline, edit } = open;
  const key = `${list}:${index}`;
  const isSelected = useEditor(({ selected }) => selected === key);
  const drawn = useSelectedOverlay();
  const { name, label, icon } = describeItem(item);
  const frames = framesOfItem(item, open);
  const { width, height } = frameSize(aspect);

  const set = (field: string) => (value: unknown) =>
    edit(
      (now) => updateItems(now, aspect, list, (items) => items.with(index, { ...item, [field]: value })),
      `${key} ${field}`,
    );
  const toggle = (): void => {
    useEditor.setState({ selected: isSelected ? undefined : key });
    if (frames && !isSelected) seek(Math.min((frames.from + frames.to) / 2, frames.from + timeline.fps));
  };
  const remove = (): void => {
    edit((now) => updateItems(now, aspect, list, (items) => items.toSpliced(index, 1)));
    useEditor.setState({ selected: undefined });
  };
  return (
    <li className={isSelected ? 'item selected' : 'item'}>
      <div className="item-head">
        <button type="button" aria-expanded={isSelected} onClick={toggle}>
          <Icon name={icon} />
          <b dir="auto">{label || name}</b>
          <span>{frames ? timeText(frameToMs(frames.from, timeline.fps), 1) : 'Its moment is cut out'}</span>
        </button>
        <Button once icon="trash" label={`Remove ${name.toLowerCase()}`} onClick={remove} />
      </div>
      {isSelected && (
        <ItemFields item={item} width={drawn && drawn.size.width / Math.min(width, height)} set={set} />
      )}
    </li>
  );
}
