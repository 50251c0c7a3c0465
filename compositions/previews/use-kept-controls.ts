import { useEffect, useEffectEvent } from 'react';
import type { z } from 'zod';
import { useStudioProps } from '../remotion-internals.ts';
import { acceptOptions } from './accept-options.ts';
import { differing, type Options } from './differing.ts';

/** By composition: the options that its controls last agreed with. It outlives a reload of the project. */
const agreed = new Map<string, Options>();

type Given = { id: string; schema: z.ZodObject; options: Options; onChange: (changes: Options) => void };

/**
 * Keeps a composition's controls in step with `options`. Once any control is used, Studio holds a copy of them all, so
 * those that were left alone are moved when a file changes. A value that is typed goes to `onChange` once it is
 * valid. Returns what is wrong with those that are not.
 */
export function useKeptControls({ id, schema, options, onChange }: Given): string[] {
  const [held, setHeld] = useStudioProps(id);
  const change = useEffectEvent(onChange);
  const typed = (held?.options ?? options) as Options;

  useEffect(() => {
    const before = agreed.get(id) ?? options;
    agreed.set(id, options);
    if (!held) return;
    const touched = Object.entries(differing(typed, before)).filter(([name]) => name in schema.shape);
    const wanted = { ...options, ...Object.fromEntries(touched) };
    if (Object.keys({ ...differing(wanted, typed), ...differing(typed, wanted) }).length > 0)
      setHeld({ ...held, options: wanted });

    const { accepted } = acceptOptions(schema, options, differing(wanted, options));
    if (Object.keys(accepted).length === 0) return;
    agreed.set(id, { ...options, ...accepted });
    change(accepted);
  }, [id, schema, options, held, typed, setHeld]);

  return acceptOptions(schema, options, differing(typed, options)).refusals;
}
