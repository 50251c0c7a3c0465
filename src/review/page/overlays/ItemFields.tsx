import type { ReactNode } from 'react';
import { kindOf } from '../../../clip/overlays/overlay-kinds.ts';
import type { Sound } from '../../../clip/schema/edit-schema.ts';
import type { PlacedItems, PlacedList } from '../../edits/placed.ts';
import { SliderField, TextField } from '../controls/fields.tsx';
import { OverlayField } from './OverlayField.tsx';

type Set = (field: string) => (value: unknown) => void;

/** What can be changed about an item, apart from its times. `width` is its present share of the frame. */
export function ItemFields({
  item,
  width,
  set,
}: {
  item: PlacedItems[PlacedList];
  width?: number;
  set: Set;
}): ReactNode {
  if ('type' in item) {
    return kindOf(item).controls.map((control) => (
      <OverlayField
        key={control.field}
        control={control}
        value={item[control.field as keyof typeof item]}
        width={width}
        onChange={set(control.field)}
      />
    ));
  }
  if ('source' in item) return <SoundFields sound={item} set={set} />;
  return (
    <>
      <TextField label="Name" value={item.name} onChange={set('name')} />
      <TextField
        label="Title"
        value={item.title ?? ''}
        onChange={(title) => set('title')(title || undefined)}
      />
      <p className="hint">Drag it on the preview to move it.</p>
    </>
  );
}

function SoundFields({ sound, set }: { sound: Sound; set: Set }): ReactNode {
  return (
    <SliderField
      label="Volume"
      unit=" dB"
      min={-24}
      max={12}
      step={1}
      value={sound.gainDb ?? 0}
      onChange={set('gainDb')}
    />
  );
}
