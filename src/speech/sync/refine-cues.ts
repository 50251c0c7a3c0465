import { clamp } from '../../clip/geometry/rect.ts';
import type { TimeRange } from '../../text/word.ts';
import { retimeCue } from '../../transcript/tools/retime-cue.ts';
import type { Cue } from '../../transcript/transcript.ts';
import { joinRanges } from '../sound/ranges.ts';

/** A shorter pause may lie inside a word. */
const PAUSE_MS = 160;
/** How far a cue's start may move to meet the speech onset: earlier across speech, or later across silence. */
const REACH_MS = { earlier: 300, later: 1500 };
/** The detector stays on this long after a word, so a cue that starts in that tail really starts in the pause. */
const TAIL_MS = 150;
/** Subtitlers start a cue a few frames before its speech, so a lead of up to this much is kept. */
const LEAD_MS = 240;
const SHORTEST_MS = 300;

/**
 * Moves each cue's start to its speech onset, where a pause reveals one. An end moves only to make way for the next
 * cue, so no text is cut short.
 */
export function refineCues(cues: Cue[], speech: TimeRange[]): Cue[] {
  const runs = joinRanges(speech, PAUSE_MS);
  let next = 0;
  const starts = cues.map(({ startMs, endMs, words }, index) => {
    while ((runs[next]?.endMs ?? Infinity) < startMs + TAIL_MS) next++;
    const onsetMs = runs[next]?.startMs ?? startMs;
    const isNear = onsetMs >= startMs - REACH_MS.earlier && onsetMs <= startMs + REACH_MS.later;
    const isOwn =
      onsetMs >= (cues[index - 1]?.startMs ?? -Infinity) + SHORTEST_MS &&
      onsetMs <= Math.min(endMs, cues[index + 1]?.startMs ?? Infinity) - SHORTEST_MS;
    return words.length > 0 && isNear && isOwn ? clamp(startMs, onsetMs - LEAD_MS, onsetMs) : startMs;
  });

  return cues.map((cue, index) => {
    const [startMs, followingMs = Infinity] = [starts[index]!, starts[index + 1]];
    const gapMs = (cues[index + 1]?.startMs ?? Infinity) - cue.endMs;
    const endMs = gapMs >= 0 && followingMs > startMs ? Math.min(cue.endMs, followingMs) : cue.endMs;
    const share = (endMs - startMs) / (cue.endMs - cue.startMs) || 1;
    return retimeCue(cue, (ms) => startMs + (ms - cue.startMs) * share);
  });
}
