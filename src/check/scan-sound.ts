import type { TimeRange } from '../text/word.ts';
import { ffmpeg, fileArg } from '../media/ffmpeg.ts';
import { measureLoudness, type Loudness } from '../media/decode/measure-loudness.ts';
import type { MediaInfo } from '../media/media-info.ts';

/** A shorter silence is an ordinary pause. */
const LEAST_SECONDS = 2;
/** In dB under the target loudness. */
const SILENCE_DEPTH = 36;

/** Measures the first audio track's loudness and finds its silences. `errors` holds the decoder's error messages. */
export async function scanSound(
  { file, audio: [track], durationMs }: MediaInfo,
  target: number,
  signal?: AbortSignal,
): Promise<{ level?: Loudness; silence: TimeRange[]; errors: string }> {
  if (!track) return { silence: [], errors: '' };
  const input = ['-i', fileArg(file), '-map', `0:${track.streamIndex}`];
  const filters = `silencedetect=n=${target - SILENCE_DEPTH}dB:d=${LEAST_SECONDS},ametadata=mode=print:file=-`;
  const { stdout, stderr } = await ffmpeg([...input, '-af', filters, '-f', 'null', '-'], { signal });
  const times = (edge: string): number[] =>
    [...stdout.toString().matchAll(new RegExp(`^lavfi\\.silence_${edge}=(\\S+)`, 'gm'))].map(([, seconds]) =>
      Math.max(0, Math.round(Number(seconds) * 1000)),
    );
  const ends = times('end');
  return {
    level: await measureLoudness(input, { peak: 'true', signal }),
    silence: times('start').map((startMs, at) => ({ startMs, endMs: ends[at] ?? durationMs })),
    errors: stderr,
  };
}
