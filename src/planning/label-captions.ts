import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { labelSpeakers } from '../speech/transcribe/label-speakers.ts';

/** Gives words that we transcribed the speakers whom the framing found, so the whole recording need not be watched. */
export function labelCaptions(clip: ClipProps): ClipProps {
  const { captions, crop = [] } = clip;
  if (!captions || captions.some(({ speaker }) => speaker)) return clip;
  const keyframes = crop.toSorted((a, b) => a.atMs - b.atMs);
  const turns = keyframes.flatMap(({ atMs, speaker }, index) =>
    speaker === undefined ? [] : { speaker, startMs: atMs, endMs: keyframes[index + 1]?.atMs ?? Infinity },
  );
  return { ...clip, captions: labelSpeakers(captions, turns) };
}
