import { useId, type ReactNode } from 'react';

type Props<Value extends string> = {
  label: string;
  options: { value: Value; label: ReactNode }[];
  value: Value | undefined;
  onChange: (value: Value) => void;
  className?: string;
};

/** One of a few. They are radio buttons underneath, so the arrow keys move among them. */
export function Choice<Value extends string>({
  label,
  options,
  value,
  onChange,
  className = 'segmented',
}: Props<Value>): ReactNode {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={label} className={`choice ${className}`}>
      {options.map((option) => (
        <label key={option.value}>
          <input
            type="radio"
            // After a click with the mouse, the arrow keys should move the playhead.
            onClick={({ detail, currentTarget }) => detail > 0 && currentTarget.blur()}
            name={name}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
          {option.label}
        </label>
      ))}
    </div>
  );
}
