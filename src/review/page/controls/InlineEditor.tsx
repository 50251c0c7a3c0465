import { useRef, type ReactNode } from 'react';

type Props = {
  label: string;
  text: string;
  /** With the new text, or undefined if the person gave up. */
  onDone: (text: string | undefined) => void;
};

/** Takes the place of some text while it is retyped. */
export function InlineEditor({ label, text, onDone }: Props): ReactNode {
  const isDone = useRef(false);
  const finish = (typed?: string): void => {
    if (isDone.current) return;
    isDone.current = true;
    onDone(typed);
  };
  return (
    <input
      type="text"
      dir="auto"
      className="inline-editor"
      autoFocus
      aria-label={label}
      defaultValue={text}
      size={Math.max(4, text.length + 2)}
      maxLength={1000}
      onFocus={(event) => event.target.select()}
      onBlur={(event) => finish(event.target.value)}
      onPointerDown={(event) => event.stopPropagation()}
      onKeyDown={(event) => {
        event.stopPropagation();
        // Enter also confirms a candidate in a Chinese or Japanese input method.
        if (event.nativeEvent.isComposing || !['Enter', 'Escape'].includes(event.key)) return;
        event.preventDefault();
        finish(event.key === 'Enter' ? event.currentTarget.value : undefined);
      }}
    />
  );
}
