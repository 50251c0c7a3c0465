import type { ProbedStream } from './describe-video.ts';

const IMAGE_CODECS = ['mjpeg', 'png', 'bmp', 'gif', 'webp', 'tiff'];
/** A picture stream that lasts less than this share of the longest is a cover or a thumbnail. */
const LEAST_SHARE = 0.5;

/** The stream that holds the footage. Not every muxer flags a cover as one, and it may come first. */
export function chooseVideoStream(streams: ProbedStream[]): ProbedStream | undefined {
  const pictures = streams.filter((each) => each.codec_type === 'video' && !each.disposition?.attached_pic);
  const longest = Math.max(...pictures.map((stream) => secondsOf(stream) || 0));
  const merits = (stream: ProbedStream): number[] =>
    [
      Boolean(stream.width),
      stream.nb_frames !== '1' && !(secondsOf(stream) < longest * LEAST_SHARE),
      !IMAGE_CODECS.includes(stream.codec_name ?? ''),
      stream.disposition?.default ?? 0,
      (stream.width ?? 0) * (stream.height ?? 0),
    ].map(Number);
  return pictures.toSorted((a, b) => {
    const [ofA, ofB] = [merits(a), merits(b)];
    return ofB.map((merit, index) => merit - ofA[index]!).find(Boolean) ?? 0;
  })[0];
}

/** NaN if the file does not say. Matroska says it in a tag. */
function secondsOf({ duration, tags }: ProbedStream): number {
  const clock = tags?.DURATION?.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  return clock ?? Number(duration);
}
