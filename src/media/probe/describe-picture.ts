import type { VideoInfo } from '../media-info.ts';
import { describeVideo, type ProbedStream } from './describe-video.ts';
import { chooseSize, surveySizes } from './survey-sizes.ts';

type Context = { container: string; streams: ProbedStream[]; endSeconds?: number; signal?: AbortSignal };

/** Describes a recording's picture at the size that suits the whole of it, which may not be that of its start. */
export async function describePicture(
  file: string,
  stream: ProbedStream,
  { container, streams, signal, ...context }: Context,
): Promise<{ video: VideoInfo; notes: string[] }> {
  const startSeconds = Number(stream.start_time) || 0;
  const endSeconds = context.endSeconds ?? startSeconds + (Number(stream.duration) || 0);
  const durationMs = Math.round((endSeconds - startSeconds) * 1000);
  const sizes = await surveySizes(file, stream, { container, startSeconds, endSeconds, signal });
  const changesSize = sizes.some(({ width, height }) => width !== stream.width || height !== stream.height);
  const hasRivals = streams.some(
    (other) => other !== stream && other.codec_type === 'video' && !other.disposition?.attached_pic,
  );
  const atStart = describeVideo(stream, durationMs);
  if (!changesSize) return { video: { ...atStart, hasRivals }, notes: [] };

  // The matrix is guessed from the size, and an encoder keeps the one that it started with.
  const video = { ...describeVideo({ ...stream, ...chooseSize(sizes) }, durationMs), color: atStart.color };
  // ffmpeg's own rotation and crop cannot follow a change of size: see `decodeVideo`.
  const note =
    video.rotated || video.cropped
      ? 'its picture changes size and is also rotated or cropped, so a clip across a change will be wrong. First run: ffmpeg -i RECORDING steady.mp4'
      : `its picture changes size, so all of it is fitted to ${video.width}×${video.height}.`;
  return {
    video: { ...video, changesSize, hasRivals },
    notes: [note],
  };
}
