type KeyEvent = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey' | 'preventDefault'>;

/** By names such as "b", "ArrowLeft", "Alt+ArrowUp" or "Mod+z", where Mod is Ctrl or ⌘. Each is told of Shift. */
export type KeyActions = Record<string, ((withShift: boolean) => unknown) | undefined>;

/** A handler that runs the action for a key, and marks the event as used so that no outer handler does too. */
export const onKeys =
  (actions: KeyActions) =>
  (event: KeyEvent): void => {
    const key =
      event.key === 'Backspace' ? 'Delete' : event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const action =
      actions[`${event.ctrlKey || event.metaKey ? 'Mod+' : ''}${event.altKey ? 'Alt+' : ''}${key}`];
    if (!action) return;
    event.preventDefault();
    action(event.shiftKey);
  };

/** Whether a key writes part of a word, directly or through an input method. AltGr counts as Ctrl and Alt. */
export const isTyping = ({ key, ctrlKey, metaKey, altKey }: KeyEvent): boolean =>
  !metaKey && (!ctrlKey || altKey) && /^([^\s?]|Dead|Process)$/u.test(key);

/** The four arrow keys, as steps along two axes. Shift makes them longer. */
export function arrowKeys(onStep: (step: { x: number; y: number }) => void): KeyActions {
  const along = (x: number, y: number) => (isLong: boolean) =>
    onStep({ x: x * (isLong ? 5 : 1), y: y * (isLong ? 5 : 1) });
  return { ArrowLeft: along(-1, 0), ArrowRight: along(1, 0), ArrowUp: along(0, -1), ArrowDown: along(0, 1) };
}

export const MOD: string = /Mac|iP/.test(navigator.platform) ? '⌘' : 'Ctrl';
