import type { TimeRange } from '../../text/word.ts';

/** Heard on either side of a range, so that the right microphone is already open as it starts. */
const CONTEXT_MS = 2000;

/** A range to mix or to listen to. It is in whole seconds, so it starts on a sample at any rate. */
export const withContext = ({ startMs, endMs }: TimeRange): TimeRange => ({
  startMs: Math.max(0, Math.floor((startMs - CONTEXT_MS) / 1000) * 1000),
  endMs: Math.ceil((endMs + CONTEXT_MS) / 1000) * 1000,
});
