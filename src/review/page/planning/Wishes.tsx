import './planning.css';
import type { ReactNode } from 'react';
import type { ClipWishes } from '../../protocol.ts';
import { Choice } from '../controls/Choice.tsx';
import { SliderField } from '../controls/fields.tsx';

const MOST_CLIPS = 20;
const LENGTHS: Record<string, Pick<ClipWishes, 'min' | 'max'>> = {
  '10–30 s': { min: 10, max: 30 },
  Usual: { min: undefined, max: undefined },
  '1–3 min': { min: 60, max: 180 },
};

type Props = { wishes: ClipWishes & { count: number }; onChange: (wishes: Props['wishes']) => void };

/** How many clips, and how long. */
export function Wishes({ wishes, onChange }: Props): ReactNode {
  return (
    <>
      <SliderField
        label="How many"
        min={1}
        max={Math.max(MOST_CLIPS, wishes.count)}
        step={1}
        value={wishes.count}
        onChange={(count) => onChange({ ...wishes, count })}
      />
      <div className="field">
        <span>Length</span>
        <Choice
          label="Length"
          options={Object.keys(LENGTHS).map((value) => ({ value, label: value }))}
          value={Object.keys(LENGTHS).find((name) => LENGTHS[name]!.max === wishes.max)}
          onChange={(name) => onChange({ ...wishes, ...LENGTHS[name] })}
        />
      </div>
    </>
  );
}
