import { checkPlatformLength } from '../clip/check-platform.ts';
import { PLATFORMS } from '../clip/platforms.ts';
import { InputError } from '../errors.ts';
import { describeRange } from '../highlights/describe-range.ts';
import type { Highlight } from '../highlights/highlight.ts';
import { selectHighlights } from '../highlights/select-highlights.ts';
import { resolveSelectOptions } from '../highlights/select-options.ts';
import type { JobOptions } from '../job.ts';
import type { MediaInfo } from '../media/media-info.ts';
import type { Transcript } from '../transcript/transcript.ts';
import type { PlanOptions } from './plan-options.ts';

/** People round the length of a recording up when they type it. */
const END_TOLERANCE_MS = 500;

/** The ranges that the user gave, or else the best moments of the transcript. */
export async function chooseHighlights(
  media: MediaInfo,
  transcript: Transcript | undefined,
  options: PlanOptions & JobOptions,
): Promise<Highlight[]> {
  const { durationMs } = media;
  if (options.range?.length) {
    return options.range.map(({ startMs, endMs }, index) => {
      if (startMs >= durationMs || endMs > durationMs + END_TOLERANCE_MS) {
        throw new InputError(
          `The range ${startMs / 1000}-${endMs / 1000} ends past ${options.media}, which is ${durationMs / 1000} s long.\nShorten it, or check that this is the right file.`,
        );
      }
      checkPlatformLength(
        options.platform,
        (endMs - startMs) / 1000,
        `The range ${startMs / 1000}-${endMs / 1000}`,
      );
      return describeRange(transcript, { startMs, endMs: Math.min(endMs, durationMs) }, index);
    });
  }
  const highlights = await selectHighlights(transcript!, {
    ...options,
    max: longestClip(options),
    media: media.file,
    durationMs,
  });
  if (highlights.length === 0) {
    throw new InputError(
      `No clip could be chosen from ${options.media}.\nLower --min, loosen the other limits, or give a --range.`,
    );
  }
  return highlights;
}

/** A length that the user asked for must suit the platform. One that they did not ask for gives way to it. */
function longestClip({ platform, min, max }: PlanOptions): number | undefined {
  if (!platform) return max;
  checkPlatformLength(platform, max ?? min ?? 0, max === undefined ? '--min' : '--max');
  return Math.min(resolveSelectOptions({ min, max }).max, PLATFORMS[platform].maxSeconds);
}
