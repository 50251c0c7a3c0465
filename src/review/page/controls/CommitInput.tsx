import { useState, type ReactNode } from 'react';
import { endGesture } from '../state/editor.ts';

type Props<Value> = {
  label: string;
  text: string;
  placeholder?: string;
  /** Undefined for text that cannot be used. */
  parse: (text: string) => Value | undefined;
  onCommit: (value: Value) => void;
};

/** For a value that means nothing while half typed. Enter or leaving it commits, and Escape gives up. */
export function CommitInput<Value>({ label, text, placeholder, parse, onCommit }: Props<Value>): ReactNode {
  const [typed, setTyped] = useState<string>();
  const value = typed === undefined ? undefined : parse(typed.trim());
  const commit = (): void => {
    if (value !== undefined) onCommit(value);
    endGesture();
    setTyped(undefined);
  };
  return (
    <input
      type="text"
      spellCheck={false}
      placeholder={placeholder}
      aria-label={label}
      aria-invalid={typed !== undefined && value === undefined}
      data-settled={typed === undefined}
      value={typed ?? text}
      onChange={(event) => setTyped(event.target.value)}
      onFocus={(event) => event.target.select()}
      onBlur={commit}
      onKeyDown={({ key }) => {
        if (key === 'Enter' && value !== undefined) commit();
        if (key === 'Escape') setTyped(undefined);
      }}
    />
  );
}
