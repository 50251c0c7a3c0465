import { toFps } from '../../clip/time/frame-rate.ts';
import { formatChapters } from '../../transcript/chapters.ts';
import type { MarkedRecording } from '../list-passages.ts';
import { oneLine } from './one-line.ts';
import type { Writer } from './writer.ts';

/** YouTube shows chapters only if the first is at 0:00, there are this many, and none is shorter than this. */
const FEWEST = 3;
const SHORTEST_SECONDS = 10;

/** A chapter starts with the earliest passage of each clip. */
export const writeChapters: Writer<MarkedRecording> = ({ asset, durationMs, passages }, warn) => {
  const chapters: { seconds: number; title: string }[] = [];
  const seen = new Set<string>();
  for (const { clipId, title, from } of passages) {
    if (seen.has(clipId)) continue;
    seen.add(clipId);
    const start = Math.floor(from / toFps(asset.timecode.rate));
    const seconds = start < SHORTEST_SECONDS ? 0 : start;
    const room = Math.min(seconds - (chapters.at(-1)?.seconds ?? -Infinity), durationMs / 1000 - seconds);
    if (room >= SHORTEST_SECONDS) chapters.push({ seconds, title });
    else warn(`${clipId} has no chapter, since that would make one shorter than ${SHORTEST_SECONDS} s.`);
  }
  if (chapters[0]?.seconds !== 0) chapters.unshift({ seconds: 0, title: 'Intro' });
  if (chapters.length < FEWEST)
    warn(
      `${asset.name} has ${chapters.length} chapter(s), and YouTube shows none unless there are ${FEWEST}.`,
    );

  return formatChapters(
    chapters.map(({ seconds, title }) => ({ startMs: seconds * 1000, title: oneLine(title) })),
  );
};
