import type { ReactNode } from 'react';
import type { Control } from '../../../clip/overlays/overlay-kind.ts';
import { color } from '../../../clip/schema/color.ts';
import { CommitInput } from '../controls/CommitInput.tsx';
import { ColorField, SelectField, SliderField, TextField } from '../controls/fields.tsx';

type Props = { control: Control; value: unknown; width?: number; onChange: (value: unknown) => void };

const isColor = (text: string): boolean => color.safeParse(text).success;

/** One of the controls that an overlay's kind declares. `width` is the overlay's present share of the frame. */
export function OverlayField({ control, value, width = 1, onChange }: Props): ReactNode {
  const { label } = control;
  const text = String(value ?? '');
  switch (control.input) {
    case 'text':
      return <TextField label={label} value={text} onChange={onChange} />;
    case 'short-text':
      return (
        <label className="field">
          <span>{label}</span>
          <CommitInput
            label={label}
            text={text}
            parse={(typed) => (typed && typed.length <= control.maxLength ? typed : undefined)}
            onCommit={onChange}
          />
        </label>
      );
    case 'color':
      return <ColorField label={label} value={text} accepts={isColor} onChange={onChange} />;
    case 'width':
      return (
        <SliderField
          label={label}
          min={0.05}
          max={1}
          step={0.01}
          value={Number(value ?? width)}
          onChange={onChange}
        />
      );
    case 'slider': {
      const { min, max, step, unit, initial } = control;
      return <SliderField {...{ label, min, max, step, unit, onChange }} value={Number(value ?? initial)} />;
    }
    case 'select':
      return (
        <SelectField
          label={label}
          options={['default', ...control.options]}
          value={text || 'default'}
          onChange={(chosen) => onChange(chosen === 'default' ? undefined : chosen)}
        />
      );
  }
}
