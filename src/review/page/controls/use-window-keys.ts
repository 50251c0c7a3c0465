import { useEffect } from 'react';
import { onKeys, type KeyActions } from './on-keys.ts';

/** Whether the element in focus has its own use for a key. */
function isNeeded({ target, key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  // The focus leaves a dialog when its button is disabled, but the keys are still the dialog's.
  if (document.querySelector('dialog[open]')) return true;
  const withMod = ctrlKey || metaKey;
  if (target.matches('input[type=text], input[type=search], textarea')) {
    // A field with nothing half typed in it has nothing of its own to undo.
    return !withMod || (/^[zy]$/i.test(key) && !target.matches('[data-settled=true]'));
  }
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
