import { readTranscript } from '../../src/transcript/read-transcript.ts';
import type { ClipProps } from '../../src/clip/schema/plan-schema.ts';
import type { MediaInfo } from '../../src/media/media-info.ts';
import { probeMedia } from '../../src/media/probe/probe-media.ts';
import { frameClips } from '../../src/planning/frame-clips.ts';
import type { PictureCase } from './expectation.ts';
import { scorePicture, type PictureScore } from './score-picture.ts';
import { score, type Score } from './score.ts';
import type { Case } from './truth.ts';

export type Evaluation = Score & Framed;

export type Framed = {
  media: MediaInfo;
  clip: ClipProps;
  /** The time that framing took, over the clip's duration. */
  cost: number;
};

/** Frames a case as `plan` would, and scores the keyframes against its truth. */
export async function evaluate(truth: Case, outDir: string): Promise<Evaluation> {
  const framed = await frame(truth, outDir);
  return { ...score(truth, framed.clip.crop!, framed.media.video!), ...framed };
}

export async function evaluatePicture(truth: PictureCase, outDir: string): Promise<PictureScore & Framed> {
  const framed = await frame(truth, outDir);
  return { ...scorePicture(truth, framed.clip, framed.media.video!), ...framed };
}

async function frame(
  { file, range, transcript }: Pick<Case, 'file' | 'range' | 'transcript'>,
  outDir: string,
): Promise<Framed> {
  const media = await probeMedia(file);
  const words = transcript ? (await readTranscript(transcript)).words : [];
  const started = performance.now();
  const clips = [{ id: 'case', source: file, segments: [range] }];
  const clip = (await frameClips({ media, clips, words, outDir })).clips[0]!;
  return { media, clip, cost: (performance.now() - started) / (range.endMs - range.startMs) };
}
