import type { ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import { CommitInput } from '../controls/CommitInput.tsx';
import { parseTime, timeText } from '../../time-text.ts';
import { useWindowKeys } from '../controls/use-window-keys.ts';
import { useEditor } from '../state/editor.ts';
import { useOpenClip } from '../state/open-clip.tsx';
import type { Item } from './item.ts';

/** The exact times of the selected item, or with none selected, of the segment under the playhead. */
export function Inspector({ item, isSelected }: { item: Item; isSelected: boolean }): ReactNode {
  const { edit } = useOpenClip();
  const remove = (): void => {
    if (!item.remove) return;
    edit(item.remove);
    useEditor.setState({ selected: undefined });
  };
  useWindowKeys(isSelected ? { Delete: remove } : {});
  return (
    <div className="inspector" role="group" aria-label="Selected item">
      <b>{item.name}</b>
      {item.times.map(({ label, ms, set }) => (
        <label key={label}>
          {label}
          <CommitInput
            label={label}
            text={timeText(ms, 3)}
            parse={parseTime}
            onCommit={(typed) => edit(() => set(typed))}
          />
        </label>
      ))}
      <Button icon="trash" label="Remove" shortcut="Delete" disabled={!item.remove} onClick={remove} />
    </div>
  );
}
