import type { Footage } from '../../clip/footage.ts';
import { mergeRanges } from '../../clip/time/merge-ranges.ts';
import { frameToMs, sourceRange } from '../../clip/time/timeline.ts';
import { mixTracks } from '../audio/mix-tracks.ts';
import type { CheckedClip } from '../checked-clip.ts';
import { makeProxy } from './make-proxy.ts';

/** Stretches closer than this share a file. */
const MERGE_SECONDS = 5;

/** The mix of a clip's tracks as files that a browser plays, so that a preview sounds as the render will. */
export async function playableMix(
  checked: CheckedClip,
  { urlOf, signal }: { urlOf: (file: string) => string; signal?: AbortSignal },
): Promise<Footage['mix']> {
  const { clip, rate, timeline } = checked;
  if (!clip.tracks?.length) return undefined;
  const played = timeline.spans
    .filter(({ source }) => source === clip.source)
    .map((span) => sourceRange(span));
  const files: Footage['files'] = [];
  for (const range of mergeRanges(played, MERGE_SECONDS * timeline.fps)) {
    const times = { startMs: frameToMs(range.from, timeline.fps), endMs: frameToMs(range.to, timeline.fps) };
    const { mix } = await mixTracks(checked, times, signal);
    files.push({ src: urlOf(await makeProxy(mix!, { range, rate, signal })), firstFrame: range.from });
  }
  return files;
}
