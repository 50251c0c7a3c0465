import { InputError } from '../../errors.ts';
import type { ProbedStream } from './describe-video.ts';
import { isUnindexed } from './is-unindexed.ts';
import { readEnds } from './read-ends.ts';

type Header = {
  format: { format_name?: string; start_time?: string; duration?: string };
  streams: ProbedStream[];
  /** The picture and sound among them. */
  used: ProbedStream[];
  originSeconds: number;
};
type Length = { durationMs: number; ends: Map<number, number>; notes: string[] };

/** How far the stated duration may be off. Headers round it, and some include a held last frame. */
const TOLERANCE_SECONDS = 0.5;

/** How long a recording really is. Refuses one whose data breaks off; a header that is merely wrong gets a note. */
export async function measureLength(file: string, header: Header, signal?: AbortSignal): Promise<Length> {
  const { format, used, originSeconds } = header;
  const container = format.format_name ?? '';
  const statedEnd = statedEndOf(header);
  const { ends, restarts, isBroken } = await readEnds(file, statedEnd, signal);
  const foundEnd = Math.max(originSeconds, ...used.map((stream) => ends.get(stream.index) ?? 0));
  // A subtitle may outlast the picture, and an MP3 or AAC stream with no header has only a guessed length.
  const anyEnd = Math.max(foundEnd, ...ends.values());
  const isGuess =
    ['aac', 'ac3'].includes(container) || isUnindexed(container) || (container === 'mp3' && !originSeconds);
  const isShort = !isGuess && statedEnd - anyEnd > TOLERANCE_SECONDS;
  const inSeconds = (end: number): string => `${(end - originSeconds).toFixed(1)} s`;

  if (foundEnd <= originSeconds || (isShort && isBroken)) {
    const stated = statedEnd > 0 ? `it should be ${inSeconds(statedEnd)} long, but ` : '';
    throw new InputError(
      `${file} is truncated: ${stated}its data ends at ${inSeconds(foundEnd)}.\n` +
        'Copy or download it again. To use what is there, run: ffmpeg -i RECORDING -c copy whole.mkv',
    );
  }
  const notes: string[] = [];
  if (isShort) {
    notes.push(
      `its header says ${inSeconds(statedEnd)}, but its data ends at ${inSeconds(foundEnd)}, so that much is used. If there should be more, copy or download it again.`,
    );
  }
  if (restarts && !isUnindexed(container)) {
    notes.push(
      `its time stamps restart, as in files joined end to end, so only ${inSeconds(foundEnd)} of it can be reached. Give the parts one by one, or join them with: ffmpeg -f concat -i LIST -c copy whole.mkv`,
    );
  }
  const isRight = !isGuess && anyEnd === foundEnd && Math.abs(statedEnd - foundEnd) <= TOLERANCE_SECONDS;
  return { durationMs: Math.round(((isRight ? statedEnd : foundEnd) - originSeconds) * 1000), ends, notes };
}

/** NaN if the header gives no length. */
function statedEndOf({ format, streams }: Header): number {
  const container = format.format_name ?? '';
  // Matroska gives the time stamp of its end, where others give a length.
  const offset = container.startsWith('matroska') ? 0 : Number(format.start_time) || 0;
  // So does an MP4 that starts late, in some versions of ffmpeg, though its streams give their lengths.
  const streamEnd = Math.max(
    ...streams.map((stream) => Number(stream.start_time) + Number(stream.duration) || 0),
  );
  const isLateMp4 = container.includes('mp4') && offset > 0 && streamEnd > 0;
  return isLateMp4 ? streamEnd : Number(format.duration) + offset;
}
