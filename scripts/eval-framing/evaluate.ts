import { readTranscript } from '../../src/transcript/read-transcript.ts';
import type { ClipProps } from '../../src/clip/schema/plan-schema.ts';
import type { MediaInfo } from '../../src/media/media-info.ts';
import { probeMedia } from '../../src/media/probe/probe-media.ts';
import { frameClips } from '../../src/planning/frame-clips.ts';
import { score, type Score } from './score.ts';
import type { Case } from './truth.ts';

export type Evaluation = Score & {
  media: MediaInfo;
  clip: ClipProps;
  /** The time that framing took, over the clip's duration. */
  cost: number;
};

/** Frames a case as `plan` would, and scores the keyframes against its truth. */
export async function evaluate(truth: Case, outDir: string): Promise<Evaluation> {
  const { range, transcript } = truth;
  const media = await probeMedia(truth.file);
  const words = transcript ? (await readTranscript(transcript)).words : [];
  const started = performance.now();
  const clips = [{ id: 'case', source: truth.file, segments: [range] }];
  const clip = (await frameClips({ media, clips, words, outDir })).clips[0]!;
  const cost = (performance.now() - started) / (range.endMs - range.startMs);
  return { ...score(truth, clip.crop!, media.video!), media, clip, cost };
}
