import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { withWorkFolder } from '../../files/with-work-folder.ts';
import { ffmpeg, fileArg } from '../ffmpeg.ts';
import type { MediaInfo } from '../media-info.ts';

/** Interleaved, at `EXCERPT_RATE`. */
export type Excerpt = { samples: Float32Array; channels: number };

/** Enough for the band that holds most of a voice's energy. */
export const EXCERPT_RATE = 8000;
/** A longer recording is heard in this many stretches, so that the cost does not grow with it. */
const STRETCHES = 10;
const STRETCH_SECONDS = 4;

/** The same moments from each sound track, spread over the recording. Mono comes as two equal channels. */
export function sampleSound(
  { file, audio, durationMs }: MediaInfo,
  signal?: AbortSignal,
): Promise<Excerpt[]> {
  const total = durationMs / 1000;
  const [count, seconds] =
    total > 2 * STRETCHES * STRETCH_SECONDS ? [STRETCHES, STRETCH_SECONDS] : [1, total];
  const starts = Array.from({ length: count }, (_, index) => (total * (index + 0.5)) / count - seconds / 2);
  const tracks = audio.map(({ streamIndex, channels }) => ({ streamIndex, channels: Math.max(2, channels) }));

  return withWorkFolder(async (folder) => {
    const inputs = starts.flatMap((start) => [
      ...(start > 0 ? ['-ss', start.toFixed(3)] : []),
      ...['-t', seconds.toFixed(3), '-vn', '-i', fileArg(file)],
    ]);
    const outputs = tracks.flatMap(({ streamIndex, channels }) =>
      starts.flatMap((_, input) => [
        ...['-map', `${input}:${streamIndex}`, '-ac', String(channels), '-ar', String(EXCERPT_RATE)],
        ...['-f', 'f32le', `${input}-${streamIndex}.raw`],
      ]),
    );
    await ffmpeg([...inputs, ...outputs], { signal, cwd: folder });

    const excerpts: Excerpt[] = [];
    for (const { streamIndex, channels } of tracks) {
      const length = Math.ceil(seconds * EXCERPT_RATE) * channels;
      const samples = new Float32Array(length * count);
      for (const input of starts.keys()) {
        const bytes = await readFile(path.join(folder, `${input}-${streamIndex}.raw`));
        samples.set(new Float32Array(new Uint8Array(bytes).buffer).subarray(0, length), input * length);
      }
      excerpts.push({ samples, channels });
    }
    return excerpts;
  });
}
