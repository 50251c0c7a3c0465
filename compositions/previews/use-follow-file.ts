import { useEffect } from 'react';
import { useStudioProps } from '../remotion-internals.ts';
import { differing, type Options } from './differing.ts';

/** By composition. It outlives a reload of the user's files, which a component's state may not. */
const lastInitial = new Map<string, Options>();

/**
 * Once any control is used, Studio holds a copy of them all. When a saved template or plan changes the initial options,
 * this moves the controls that were left alone with them. Remotion has no public way to set a control.
 */
export function useFollowFile(id: string, initial: Options): void {
  const [held, setHeld] = useStudioProps(id);
  useEffect(() => {
    const before = lastInitial.get(id);
    lastInitial.set(id, initial);
    if (!held || !before || JSON.stringify(before) === JSON.stringify(initial)) return;
    const edits = Object.entries(differing(held.options as Options, before)).filter(
      ([name]) => name in initial,
    );
    const options = { ...initial, ...Object.fromEntries(edits) };
    setHeld({ ...held, options });
  }, [id, initial, held, setHeld]);
}
