import type { ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import { CommitInput } from '../controls/CommitInput.tsx';
import { parseTime, timeText } from '../../time-text.ts';
import { useWindowKeys } from '../controls/use-window-keys.ts';
import { notify, useEditor } from '../state/editor.ts';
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
      {item.times.map(({ label, ms, least = 0, most = Infinity, set }) => (
        <label key={label}>
          {label}
          <CommitInput
            label={label}
            text={timeText(ms, 3)}
            parse={parseTime}
            onCommit={(typed) => {
              if (typed < least)
                notify(`${label} cannot be before ${timeText(least, 3)}, so it is unchanged.`);
              else if (typed > most)
                notify(`${label} cannot be after ${timeText(most, 3)}, so it is unchanged.`);
              else edit(() => set(typed));
            }}
          />
        </label>
      ))}
      <Button once icon="trash" label="Remove" shortcut="Delete" disabled={!item.remove} onClick={remove} />
    </div>
  );
}
