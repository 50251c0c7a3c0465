import type { ReactNode } from 'react';
import { color } from '../../../clip/schema/color.ts';
import { ENTRANCES, type Overlay, type Sound } from '../../../clip/schema/edit-schema.ts';
import { TEXT_SIZE } from '../../../clip/overlays/place-overlays.ts';
import type { PlacedItems, PlacedList } from '../../edits/placed.ts';
import { CommitInput } from '../controls/CommitInput.tsx';
import { ColorField, SelectField, SliderField, TextField } from '../controls/fields.tsx';

type Set = (field: string) => (value: unknown) => void;

const isColor = (text: string): boolean => color.safeParse(text).success;
/** The plan's limit, which holds the longest sequences of joined emoji. */
const MAX_EMOJI_LENGTH = 40;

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
  if ('type' in item) return <OverlayFields overlay={item} {...{ width, set }} />;
  if ('source' in item) return <SoundFields sound={item} set={set} />;
  return (
    <>
      <TextField label="Name" value={item.name} onChange={set('name')} />
      <TextField
        label="Title"
        value={item.title ?? ''}
        onChange={(title) => set('title')(title || undefined)}
      />
    </>
  );
}

function OverlayFields({
  overlay,
  width = 1,
  set,
}: {
  overlay: Overlay;
  width?: number;
  set: Set;
}): ReactNode {
  const { type } = overlay;
  const colorField = (label: string, field: string, value = ''): ReactNode => (
    <ColorField label={label} value={value} accepts={isColor} onChange={set(field)} />
  );
  if (type === 'card') {
    return (
      <>
        <TextField label="Text" value={overlay.text} onChange={set('text')} />
        <TextField label="Detail" value={overlay.detail ?? ''} onChange={set('detail')} />
      </>
    );
  }
  return (
    <>
      {type === 'emoji' && (
        <label className="field">
          <span>Emoji</span>
          <CommitInput
            label="Emoji"
            text={overlay.text}
            parse={(text) => (text && text.length <= MAX_EMOJI_LENGTH ? text : undefined)}
            onCommit={set('text')}
          />
        </label>
      )}
      {type === 'text' ? (
        <>
          <TextField label="Text" value={overlay.text} onChange={set('text')} />
          <SliderField
            label="Size"
            min={16}
            max={240}
            step={2}
            value={overlay.fontSize ?? TEXT_SIZE}
            onChange={set('fontSize')}
          />
          {colorField('Color', 'color', overlay.color)}
          {colorField('Box color', 'boxColor', overlay.boxColor)}
        </>
      ) : (
        <SliderField
          label="Size"
          min={0.05}
          max={1}
          step={0.01}
          value={overlay.width ?? width}
          onChange={set('width')}
        />
      )}
      {(type === 'box' || type === 'circle' || type === 'arrow') &&
        colorField('Color', 'color', overlay.color)}
      {type !== 'broll' && (
        <>
          <SliderField
            label="Rotation"
            unit="°"
            min={-180}
            max={180}
            step={5}
            value={overlay.rotation ?? 0}
            onChange={set('rotation')}
          />
          <SelectField
            label="Entrance"
            options={['default', ...ENTRANCES]}
            value={overlay.entrance ?? 'default'}
            onChange={(entrance) => set('entrance')(entrance === 'default' ? undefined : entrance)}
          />
        </>
      )}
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
