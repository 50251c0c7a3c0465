import { toFps } from '../clip/time/frame-rate.ts';
import type { TimeRange } from '../text/word.ts';
import type { JobOptions } from '../job.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { sourceRanges } from './source-ranges.ts';
import { inSourceTime, type SpeakerTurn } from './speaking/in-source-time.ts';
import { analyseRanges } from './analyse-ranges.ts';

/**
 * Which face speaks when, as speakers A, B and so on. A voice with no moving mouth on screen is left out, and so is
 * a remark too brief to cut to.
 *
 * @example
 * await findSpeakerTurns(media, { startMs: 0, endMs: 9000 });
 * // [{ startMs: 0, endMs: 4200, speaker: 'A' }, { startMs: 4200, endMs: 9000, speaker: 'B' }]
 */
export async function findSpeakerTurns(
  media: MediaInfo,
  range: TimeRange,
  options: JobOptions & { audioTrack?: number } = {},
): Promise<SpeakerTurn[]> {
  if (!media.video) return [];
  const { turns } = await analyseRanges(media, sourceRanges([range], toFps(media.video.rate)), options);
  return inSourceTime([...turns.values()].flat().filter(({ isSpeaking }) => isSpeaking));
}
