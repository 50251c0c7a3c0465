import { useEffect } from 'react';
import { onKeys, type KeyActions } from './on-keys.ts';

/** Whether the element in focus has its own use for a key. */
function isNeeded({ target, key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest('dialog')) return true;
  const withMod = ctrlKey || metaKey;
  if (target.matches('input[type=text], input[type=search]')) return !withMod || /^[zy]$/i.test(key);
  if (withMod) return false;
  if (target.matches('select')) return true;
  if (target.matches('input[type=range], input[type=radio]')) return /^(Arrow|Home|End)/.test(key);
  return key === ' ' && target.matches('button, input, summary');
}

/** Shortcuts that work wherever the focus is, unless what has it needs the key. */
export function useWindowKeys(actions: KeyActions): void {
  useEffect(() => {
    const listen = (event: KeyboardEvent): void => {
      if (!event.defaultPrevented && !isNeeded(event)) onKeys(actions)(event);
    };
    addEventListener('keydown', listen);
    return () => removeEventListener('keydown', listen);
  });
}
