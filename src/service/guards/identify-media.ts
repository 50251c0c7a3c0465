import { ffprobe, fileArg } from '../../media/ffmpeg.ts';
import { ProcessError } from '../../media/run-process.ts';

/** `durationMs` is what the header says, and 0 where it says nothing. */
export type Media = { durationMs: number };

/**
 * ffmpeg's readers that open no file but the one they are given. Left out are HLS, DASH, concat, IMF, SDP and the
 * like, which name other files and addresses, and SVG, which can.
 */
const SELF_CONTAINED = [
  ...['mov', 'matroska', 'avi', 'mpegts', 'mpeg', 'flv', 'asf', 'mxf', 'ogg', 'dv', 'nut', 'yuv4mpegpipe'],
  ...['mp3', 'wav', 'w64', 'flac', 'aac', 'ac3', 'eac3', 'aiff', 'caf', 'amr'],
  ...['gif', 'apng', 'image2', 'png_pipe', 'jpeg_pipe', 'webp_pipe', 'tiff_pipe'],
].join(',');
const PROBE_TIMEOUT_MS = 60_000;

/** Null for all but self-contained media. ffmpeg turns any other kind away by its content, before reading its header. */
export async function identifyMedia(file: string): Promise<Media | null> {
  const limits = ['-format_whitelist', SELF_CONTAINED, '-protocol_whitelist', 'file'];
  try {
    const { stdout } = await ffprobe(
      [...limits, '-show_entries', 'format=duration', '-of', 'json', fileArg(file)],
      {
        signal: AbortSignal.timeout(PROBE_TIMEOUT_MS),
      },
    );
    return { durationMs: Math.round(Number(JSON.parse(stdout.toString()).format?.duration) * 1000) || 0 };
  } catch (error) {
    if (error instanceof ProcessError) return null;
    throw error;
  }
}
