import { open } from 'node:fs/promises';
import type { ProbedStream } from '../media/probe/describe-video.ts';
import { ffprobe, fileArg } from '../media/ffmpeg.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { readPackets } from '../media/probe/read-packets.ts';

type Stream = ProbedStream & { profile?: string; sample_rate?: string };

/** How a file is stored, in more detail than reading it as a recording needs. */
export type Format = {
  isMp4: boolean;
  hasIndexFirst: boolean;
  video?: Stream;
  audio?: Stream;
  /** The shortest and the longest time from one frame to the next, in seconds. */
  frameGaps: { least: number; most: number };
};

/** An ordinary file has two or three boxes before its index or its data. */
const MAX_LEADING_BOXES = 100;

export async function readFormat(media: MediaInfo, signal?: AbortSignal): Promise<Format> {
  const { stdout } = await ffprobe(['-show_streams', '-show_format', '-of', 'json', fileArg(media.file)], {
    signal,
  });
  const { streams, format }: { streams: Stream[]; format: { tags?: { major_brand?: string } } } = JSON.parse(
    stdout.toString(),
  );
  const isMp4 = media.container.includes('mp4') && format.tags?.major_brand?.trim() !== 'qt';
  return {
    isMp4,
    hasIndexFirst: isMp4 && (await hasIndexFirst(media.file)),
    video: streams.find(({ index }) => index === media.video?.streamIndex),
    audio: streams.find(({ index }) => index === media.audio[0]?.streamIndex),
    frameGaps: await readFrameGaps(media, signal),
  };
}

/** A header's mean rate can hide dropped frames, so every time stamp is read. */
async function readFrameGaps({ file, video }: MediaInfo, signal?: AbortSignal): Promise<Format['frameGaps']> {
  const times: number[] = [];
  await readPackets(file, { interval: '%', signal }, ({ streamIndex, startSeconds }) => {
    if (streamIndex === video?.streamIndex) times.push(startSeconds);
  });
  times.sort((a, b) => a - b);
  const gaps = times
    .slice(1)
    .map((time, at) => time - times[at]!)
    .sort((a, b) => a - b);
  return { least: gaps[0] ?? 0, most: gaps.at(-1) ?? 0 };
}

/** Whether the `moov` box comes before the `mdat` box. */
async function hasIndexFirst(file: string): Promise<boolean> {
  const handle = await open(file);
  try {
    for (let position = 0, boxes = 0; boxes < MAX_LEADING_BOXES; boxes++) {
      const { buffer } = await handle.read(Buffer.alloc(8), 0, 8, position);
      const [size, type] = [buffer.readUInt32BE(0), buffer.toString('latin1', 4)];
      if (type === 'moov' || type === 'mdat' || size < 8) return type === 'moov';
      position += size;
    }
    return false;
  } finally {
    await handle.close();
  }
}
