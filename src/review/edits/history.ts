/** The versions of a value, for undo and redo. `gesture` names the edit that made the present one. */
export type History<Value> = { past: Value[]; present: Value; future: Value[]; gesture?: string };

/** Versions share all that an edit left alone, so they cost little. */
const MOST_STEPS = 500;

export const startHistory = <Value>(present: Value): History<Value> => ({ past: [], present, future: [] });

/** Edits in a row with the same `gesture`, such as the moves of one drag, are undone as one. */
export function record<Value>(history: History<Value>, present: Value, gesture?: string): History<Value> {
  if (present === history.present) return history;
  const continues = gesture !== undefined && gesture === history.gesture;
  const past = continues ? history.past : [...history.past, history.present].slice(-MOST_STEPS);
  return { past, present, future: [], gesture };
}

export function undo<Value>(history: History<Value>): History<Value> {
  const { past, present, future } = history;
  if (past.length === 0) return history;
  return { past: past.slice(0, -1), present: past.at(-1)!, future: [present, ...future] };
}

export function redo<Value>(history: History<Value>): History<Value> {
  const { past, present, future } = history;
  if (future.length === 0) return history;
  return { past: [...past, present], present: future[0]!, future: future.slice(1) };
}

/** Changes every version, for what is no step of the person's and must not be undone. */
export const rewrite = <Value>(history: History<Value>, change: (value: Value) => Value): History<Value> => ({
  ...history,
  past: history.past.map(change),
  present: change(history.present),
  future: history.future.map(change),
});
