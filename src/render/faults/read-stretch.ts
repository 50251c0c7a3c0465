import { createInterface } from 'node:readline';
import { ffprobe, fileArg } from '../../media/ffmpeg.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { decodedFile } from '../../media/probe/continuous-copy.ts';
import { isUnindexed } from '../../media/probe/is-unindexed.ts';
import { ProcessError } from '../../media/run-process.ts';
import type { TimeRange } from '../../text/word.ts';

/** When each packet of a stream starts, each frame that it gave, and each frame that came with an error. Source time. */
export type StreamReading = { packets: number[]; frames: number[]; faulty: number[] };
export type Reading = { streams: Map<number, StreamReading>; hasErrors: boolean };

/** What a decoder says of sound files too: after a seek, or about side data. */
const HARMLESS =
  /mmco|co located POCs|number of reference frames|Missing reference picture|reference picture missing|Could not find ref with POC|SEI|non-existing [PS]PS|[PS]PS id out of range|decode_slice_header|no frame!|Invalid frame dimensions 0x0|Last message repeated|non monotonically/;
/** Reading starts early, so that a decoder has settled. Without an index, a seek can land a whole GOP too late. */
const LEAD_SECONDS = { indexed: 1, unindexed: 12 };
/** Reading stops at the first packet past its end, and streams are interleaved and frames reordered. */
const TRAIL_SECONDS = 1.5;
const ERROR_LEVEL = '16';

export const hasDecodingErrors = (log: string): boolean =>
  log.split('\n').some((line) => line.trim() !== '' && !HARMLESS.test(line));

/**
 * Reads a stretch of a recording and decodes its sound. The picture, which costs far more, is decoded only if
 * `isThorough`; otherwise each of its packets counts as a frame.
 */
export async function readStretch(
  media: MediaInfo,
  { startMs, endMs }: TimeRange,
  { isThorough, signal }: { isThorough: boolean; signal?: AbortSignal },
): Promise<Reading> {
  const { container, originSeconds, video } = media;
  const from = startMs / 1000 - LEAD_SECONDS[isUnindexed(container) ? 'unindexed' : 'indexed'];
  const to = originSeconds + endMs / 1000 + TRAIL_SECONDS;
  const args = [
    ...(isThorough ? ['-show_log', ERROR_LEVEL] : ['-skip_frame:v', 'all']),
    ...['-read_intervals', `${from > 0 ? (originSeconds + from).toFixed(3) : ''}%${to.toFixed(3)}`],
    '-show_entries',
    `packet=stream_index,pts_time,dts_time:frame=stream_index,best_effort_timestamp_time${isThorough ? ':log=message' : ''}`,
    ...['-of', 'compact', fileArg(await decodedFile(media, signal))],
  ];
  const streams = new Map<number, StreamReading>();
  let last: StreamReading | undefined;

  function note(line: string): void {
    const [, kind, index] = /^(packet|frame)\|stream_index=(\d+)/.exec(line) ?? [];
    const seconds = /_time=(-?[\d.]+)/.exec(line)?.[1];
    if (kind && seconds) {
      last = streams.get(Number(index)) ?? { packets: [], frames: [], faulty: [] };
      streams.set(Number(index), last);
      last[kind === 'packet' ? 'packets' : 'frames'].push((Number(seconds) - originSeconds) * 1000);
    }
    // A frame's log follows it, on its own line or the next ones.
    const messages = [...line.matchAll(/message=([^|]*)/g)].map(([, message]) => message);
    if (hasDecodingErrors(messages.join('\n'))) last?.faulty.push(...last.frames.slice(-1));
  }

  const { stderr } = await ffprobe(args, {
    signal,
    read: (stdout) =>
      new Promise((resolve) => {
        stdout.on('close', resolve);
        createInterface({ input: stdout }).on('line', note);
      }),
  }).catch((error: unknown) => {
    if (error instanceof ProcessError) return error;
    throw error;
  });
  const picture = video && !isThorough ? streams.get(video.streamIndex) : undefined;
  if (picture) picture.frames = picture.packets;
  return { streams, hasErrors: hasDecodingErrors(stderr) };
}
