// Labelled inputs. Each reports a change at once, and its `gesture` ends when it is left.
import type { ReactNode } from 'react';
import { endGesture } from '../state/editor.ts';
import { CommitInput } from './CommitInput.tsx';

type Field<Value> = { label: string; value: Value; onChange: (value: Value) => void };

/** The plan's limit for a line of text. */
const MAX_LINE = 1000;

/** "fontSize" and "slide-up" as a person would write them. */
export const spellOut = (name: string): string =>
  name
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replaceAll('-', ' ')
    .replace(/^./, (letter) => letter.toUpperCase());

export function TextField({
  label,
  value,
  onChange,
  placeholder,
}: Field<string> & { placeholder?: string }): ReactNode {
  return (
    <label className="field">
      <span>{label}</span>
      <input
        type="text"
        dir="auto"
        {...{ value, placeholder, maxLength: MAX_LINE }}
        onChange={(event) => onChange(event.target.value)}
        onBlur={endGesture}
      />
    </label>
  );
}

/** For several lines. Past `longest` characters, it says by how many. */
export function LongTextField({
  label,
  value,
  onChange,
  longest = Infinity,
}: Field<string> & { longest?: number }): ReactNode {
  const excess = [...value].length - longest;
  return (
    <label className="long-field">
      <span>
        {label}
        {excess > 0 && <em>{excess} too long</em>}
      </span>
      <textarea
        dir="auto"
        aria-label={label}
        value={value}
        onChange={(event) => onChange(event.target.value)}
        onBlur={endGesture}
      />
    </label>
  );
}

export function SliderField({
  label,
  value,
  onChange,
  unit = '',
  ...range
}: Field<number> & { min: number; max: number; step: number; unit?: string }): ReactNode {
  return (
    <label className="field">
      <span>{label}</span>
      <input
        type="range"
        aria-label={label}
        {...{ value, ...range }}
        onChange={(event) => onChange(event.target.valueAsNumber)}
        onPointerUp={endGesture}
        onBlur={endGesture}
      />
      <span className="readout">
        {Number(value.toFixed(2))}
        {unit}
      </span>
    </label>
  );
}

export function SelectField<Value extends string>({
  label,
  value,
  onChange,
  options,
  spell = spellOut,
}: Field<Value> & { options: readonly Value[]; spell?: (option: string) => string }): ReactNode {
  return (
    <label className="field">
      <span>{label}</span>
      <select
        aria-label={label}
        value={value}
        onChange={(event) => onChange(event.target.value as Value)}
        onBlur={endGesture}
      >
        {[...new Set([...options, value])].map((option) => (
          <option key={option} value={option}>
            {spell(option)}
          </option>
        ))}
      </select>
    </label>
  );
}

export function SwitchField({ label, value, onChange }: Field<boolean>): ReactNode {
  return (
    <label className="field switch">
      <span>{label}</span>
      <input
        type="checkbox"
        role="switch"
        checked={value}
        onChange={(event) => onChange(event.target.checked)}
      />
    </label>
  );
}

/** A picker, and the colour as text, since a picker knows no transparency. */
export function ColorField({
  label,
  value,
  onChange,
  accepts,
}: Field<string> & { accepts: (text: string) => boolean }): ReactNode {
  return (
    <div className="field">
      <span>{label}</span>
      <span className="swatch" style={{ color: value || 'transparent' }}>
        <input
          type="color"
          aria-label={`Pick: ${label}`}
          value={/^#[\da-f]{6}$/i.test(value) ? value : '#ffffff'}
          onChange={(event) => onChange(event.target.value)}
          onBlur={endGesture}
        />
      </span>
      <CommitInput
        label={label}
        text={value}
        placeholder="The template’s"
        parse={(text) => (accepts(text) ? text : undefined)}
        onCommit={onChange}
      />
    </div>
  );
}
