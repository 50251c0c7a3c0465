import type { TimeRange } from '../../text/word.ts';
import { msOfSample } from '../shot.ts';
import type { Turn } from './find-turns.ts';

export type SpeakerTurn = TimeRange & { speaker: string };

/** The turns that have a speaker, joined across cuts and changes of layout. */
export function inSourceTime(turns: Turn[]): SpeakerTurn[] {
  const joined: SpeakerTurn[] = [];
  for (const { shot, from, to, speaker } of turns) {
    if (speaker === undefined) continue;
    const [startMs, endMs] = [msOfSample(shot, from), msOfSample(shot, to)];
    const last = joined.at(-1);
    if (last?.speaker === speaker && last.endMs === startMs) last.endMs = endMs;
    else joined.push({ startMs, endMs, speaker });
  }
  return joined;
}
