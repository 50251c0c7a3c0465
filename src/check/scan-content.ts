import type { TimeRange } from '../clip/word.ts';
import { ffmpeg, fileArg } from '../media/ffmpeg.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { ProcessError } from '../media/run-process.ts';

export type Lapse = 'black' | 'frozen' | 'silence';

/** Where nothing is seen, moves or is heard, and the first complaint of a decoder, if any. */
export type Content = Record<Lapse, TimeRange[]> & { damage?: string };

/** Shorter ones are a dip to black, a held frame or a pause for thought. */
const LEAST_SECONDS: Record<Lapse, number> = { black: 0.5, frozen: 2, silence: 2 };
/** Captions on a black picture light a few percent of it. */
const BLACK = 'pic_th=0.96:pix_th=0.08';
/** A mean change of a tenth of a level: more than an encoder adds to a still, less than a talking mouth makes. */
const FROZEN_NOISE = 0.0004;
/** In dB under the target loudness. */
const SILENCE_DEPTH = 36;
const PRINT = 'mode=print:file=-:direct=1';
const KEYS: Record<Lapse, string> = { black: 'black', frozen: 'freezedetect.freeze', silence: 'silence' };

/** Decodes the whole file once. */
export async function scanContent(
  media: MediaInfo,
  loudness: number,
  signal?: AbortSignal,
): Promise<Content> {
  const { video, audio, durationMs } = media;
  const picture = [
    'scale=240:240:flags=area,format=yuv420p',
    `blackdetect=${BLACK}`,
    `freezedetect=n=${FROZEN_NOISE}:d=${LEAST_SECONDS.frozen}`,
    `metadata=${PRINT}`,
  ];
  const sound = `silencedetect=n=${loudness - SILENCE_DEPTH}dB:d=${LEAST_SECONDS.silence},ametadata=${PRINT}`;
  const streams = [
    ...(video ? ['-map', `0:${video.streamIndex}`, '-vf', picture.join(',')] : []),
    ...(audio[0] ? ['-map', `0:${audio[0].streamIndex}`, '-af', sound] : []),
  ];
  const { stdout, stderr } = await ffmpeg(['-i', fileArg(media.file), ...streams, '-f', 'null', '-'], {
    signal,
  }).catch((error: unknown) => {
    if (!(error instanceof ProcessError)) throw error;
    return { stdout: '', stderr: error.stderr || error.message };
  });

  const stretches = (lapse: Lapse): TimeRange[] => {
    const times = (edge: string): number[] =>
      [...stdout.toString().matchAll(new RegExp(`^lavfi\\.${KEYS[lapse]}_${edge}=(\\S+)`, 'gm'))].map(
        ([, seconds]) => Math.max(0, Math.round(Number(seconds) * 1000)),
      );
    const ends = times('end');
    return times('start')
      .map((startMs, at) => ({ startMs, endMs: ends[at] ?? durationMs }))
      .filter(({ startMs, endMs }) => endMs - startMs >= LEAST_SECONDS[lapse] * 1000);
  };
  const damage =
    stderr
      .trim()
      .split(/\r?\n/)[0]!
      .replace(/^(\[.*?\] )+/, '') || undefined;
  return { black: stretches('black'), frozen: stretches('frozen'), silence: stretches('silence'), damage };
}
