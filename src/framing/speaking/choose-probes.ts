import { runsOf } from '../../numbers/statistics.ts';
import type { TimeRange, Word } from '../../text/word.ts';

/** A probe is this long, and is taken from a turn with no longer pause than this. */
const PROBE_MS = { least: 2500, most: 6000, pause: 1500 };
const PROBES = { perVoice: 2, most: 6 };

/**
 * Stretches outside `seen` in which these voices speak alone, the longest turns first. Looking at them can settle
 * whose face a voice has, when the clips themselves show only a listener. `words` are in time order.
 */
export function chooseProbes(voices: string[], words: Word[], seen: TimeRange[]): TimeRange[] {
  const soloists = words.map(({ speaker, overlap, startMs, endMs }, at) => {
    const isSeen = seen.some((range) => range.startMs < endMs && startMs < range.endMs);
    const isAfterPause = startMs - (words[at - 1]?.endMs ?? startMs) > PROBE_MS.pause;
    return isSeen || overlap || isAfterPause ? undefined : speaker;
  });
  const turns = runsOf(soloists)
    .map(({ value, from, to }) => ({
      voice: value,
      startMs: words[from]!.startMs,
      endMs: words[to - 1]!.endMs,
    }))
    .filter(({ startMs, endMs }) => endMs - startMs >= PROBE_MS.least)
    .sort((a, b) => b.endMs - b.startMs - (a.endMs - a.startMs));
  return voices
    .flatMap((wanted) => turns.filter(({ voice }) => voice === wanted).slice(0, PROBES.perVoice))
    .slice(0, PROBES.most)
    .map(({ startMs, endMs }) => {
      // The director has usually cut to the speaker by the middle of a turn.
      const spare = Math.max(0, endMs - startMs - PROBE_MS.most) / 2;
      return { startMs: Math.round(startMs + spare), endMs: Math.round(endMs - spare) };
    });
}
