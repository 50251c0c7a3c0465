import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { TimeRange } from '../../text/word.ts';
import { chooseAudioTrack } from '../../media/decode/decode-audio.ts';
import { withSound, type OpenSound } from '../../media/decode/with-sound.ts';
import { decodedFile } from '../../media/probe/continuous-copy.ts';
import { ffmpeg, fileArg } from '../../media/ffmpeg.ts';
import { measureLoudness } from '../../media/decode/measure-loudness.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { ProcessError } from '../../media/run-process.ts';
import { joinRanges } from '../sound/ranges.ts';
import type { SoundOptions } from '../sound/read-sound.ts';
import type { DUB_EXTENSIONS } from '../../options/dub-options.ts';
import type { VoiceTrack } from './lay-track.ts';

const AAC = ['-c:a', 'aac', '-b:a', '192k'];
const MP4 = [...AAC, '-movflags', '+faststart'];
const H264 = ['-c:v', 'libx264', '-preset', 'veryfast', '-crf', '21', '-pix_fmt', 'yuv420p'];
const OPUS = ['-c:a', 'libopus'];

/** For each extension, how its sound is encoded, and its picture if the recording's cannot be copied. */
const DUB_FORMATS: Record<string, { sound: string[]; picture?: string[] }> = {
  '.mp4': { sound: MP4, picture: H264 },
  '.mov': { sound: MP4, picture: H264 },
  '.mkv': { sound: AAC, picture: H264 },
  '.webm': { sound: OPUS, picture: ['-c:v', 'libvpx-vp9', '-crf', '32', '-b:v', '0', '-cpu-used', '4'] },
  '.wav': { sound: ['-rf64', 'auto'] },
  '.flac': { sound: ['-sample_fmt', 's16'] },
  '.mp3': { sound: ['-q:a', '2'] },
  '.m4a': { sound: MP4 },
  '.opus': { sound: OPUS },
  '.ogg': { sound: OPUS },
} satisfies Record<(typeof DUB_EXTENSIONS)[number], unknown>;

const RATE = 48_000;
/**
 * The voice is matched to the recording's loudness, within these bounds. Before gain it measures about `own` in
 * stereo.
 */
const LUFS = { own: -17, least: -26, most: -14 };
/** The ducking envelope has one sample per millisecond. It stays down through pauses shorter than `holdMs`. */
const DUCK = { gain: 10 ** (-18 / 20), fadeMs: 150, holdMs: 800 };
/** The limiter's ceiling of -1 dBFS, which leaves headroom for the encoder. */
const PEAK = 0.89;

export type Mix = {
  track: VoiceTrack;
  media?: MediaInfo;
  /** Where the recording's own sound is turned down. Without this it is left out. */
  ducked?: TimeRange[];
  durationMs: number;
  /** A folder for work files. */
  work: string;
};

/** Writes the new speech, over the recording's sound and with its picture if there are those. */
export const mixDub = (mix: Mix, file: string, options: SoundOptions): Promise<void> =>
  withSound((openSound) => writeMix(mix, file, options, openSound));

async function writeMix(
  { track, media, ducked, durationMs, work }: Mix,
  file: string,
  options: SoundOptions,
  openSound: OpenSound,
): Promise<void> {
  const { audioTrack, signal } = options;
  const format = DUB_FORMATS[path.extname(file).toLowerCase()]!;
  const original = media && chooseAudioTrack(media, audioTrack);
  const source = media ? ['-i', fileArg(await decodedFile(media, signal))] : [];
  const loudness = original
    ? (await measureLoudness([...source, '-map', `0:${original.streamIndex}`], { signal })).integrated
    : -Infinity;
  const gainDb = loudness > -Infinity ? Math.min(LUFS.most, Math.max(LUFS.least, loudness)) - LUFS.own : 0;
  const samples = Math.round((durationMs * RATE) / 1000);
  const stereo = `aresample=${RATE},pan=stereo|c0=c0|c1=c0`;

  const inputs = ['-copyts', ...track.input, ...source];
  let graph = `[0:a]${stereo},volume=${gainDb.toFixed(1)}dB,apad`;
  if (original && ducked) {
    const gains = path.join(work, 'gains.raw');
    await writeFile(gains, duckGains(ducked, durationMs));
    inputs.push('-f', 'f32le', '-ar', '1000', '-ac', '1', '-i', fileArg(gains));
    const under = await openSound(media, {
      firstSample: 0,
      samples,
      sampleRate: RATE,
      channels: 2,
      audioTrack,
      signal,
    });
    inputs.push(...under.input);
    graph += `[voice];[3:${under.streamIndex}]${under.filters},apad[original];[2:a]${stereo},apad[gains];[original][gains]amultiply[under];[voice][under]amix=normalize=0`;
  }
  // The picture keeps its time stamps, so the sound is given the same origin, and both are then moved to zero.
  const origin = media?.originSeconds ?? 0;
  graph += `,alimiter=limit=${PEAK}:level=0,atrim=end_sample=${samples},asetpts=N/SR/TB+(${origin})/TB[out]`;

  const write = (picture: string[]): Promise<unknown> =>
    ffmpeg(
      [
        ...inputs,
        '-filter_complex',
        graph,
        ...picture,
        '-map',
        '[out]',
        ...format.sound,
        '-output_ts_offset',
        (-origin).toFixed(6),
        fileArg(file),
      ],
      { signal },
    );
  if (!media?.video || !format.picture) return void (await write([]));
  const picture = ['-map', `1:${media.video.streamIndex}`];
  await write([...picture, '-c:v', 'copy']).catch((error: unknown) =>
    error instanceof ProcessError ? write([...picture, ...format.picture!]) : Promise.reject(error),
  );
}

function duckGains(ranges: TimeRange[], durationMs: number): Float32Array {
  const gains = new Float32Array(Math.ceil(durationMs) + DUCK.fadeMs).fill(1);
  for (const { startMs, endMs } of joinRanges(ranges, DUCK.holdMs)) {
    for (
      let ms = Math.max(0, Math.floor(startMs) - DUCK.fadeMs);
      ms < Math.min(gains.length, endMs + DUCK.fadeMs);
      ms++
    )
      gains[ms] = DUCK.gain + ((1 - DUCK.gain) * Math.max(0, startMs - ms, ms - endMs)) / DUCK.fadeMs;
  }
  return gains;
}
