import { useEffect, useRef } from 'react';
import type { Edit } from './preview.ts';

type State = { options: unknown; initial: unknown };

/** Posts the edit from the first use of a control on, so that merely opening a clip reports nothing. */
export function useReport(url: string | undefined, edit: Edit, state: State): void {
  const [options, initial, body] = [state.options, state.initial, edit].map((value) => JSON.stringify(value));
  // When a file reloads, Studio keeps the options of its earlier version for a moment. They are no edit either.
  const untouched = useRef(new Set<string | undefined>());
  const touched = useRef(false);
  useEffect(() => {
    untouched.current.add(initial);
    touched.current ||= !untouched.current.has(options);
    // It fails only once the command has ended, which Studio says itself.
    if (url && touched.current) fetch(url, { method: 'POST', body, mode: 'no-cors' }).catch(() => {});
  }, [url, options, initial, body]);
}
