import { ffmpeg, ffprobe, fileArg } from '../media/ffmpeg.ts';

export type Frame = { data: Buffer; width: number; height: number; at: (x: number, y: number) => number[] };

/** Every frame as RGB. `filters` must leave them at this size; by default they are scaled to it. */
export async function readFrames(
  file: string,
  { width, height, filters }: { width: number; height: number; filters?: string },
) {
  const chain = `${filters ?? 'null'},scale=${width}:${height}:flags=area+accurate_rnd+full_chroma_int,format=rgb24`;
  const { stdout } = await ffmpeg([
    '-i',
    fileArg(file),
    '-an',
    '-vf',
    chain,
    '-fps_mode',
    'passthrough',
    '-f',
    'rawvideo',
    'pipe:1',
  ]);
  const bytes = width * height * 3;
  return Array.from({ length: stdout.length / bytes }, (_, index): Frame => {
    const data = stdout.subarray(index * bytes, (index + 1) * bytes);
    const start = (x: number, y: number) => 3 * (Math.floor(y) * width + Math.floor(x));
    return { data, width, height, at: (x, y) => [...data.subarray(start(x, y), start(x, y) + 3)] };
  });
}

/** The left channel at 48 kHz. */
export async function readSamples(file: string) {
  const { stdout } = await ffmpeg([
    '-i',
    fileArg(file),
    '-vn',
    '-af',
    'pan=mono|c0=c0',
    '-ar',
    '48000',
    '-f',
    'f32le',
    'pipe:1',
  ]);
  return new Float32Array(new Uint8Array(stdout).buffer);
}

export async function readStreams(file: string) {
  const { streams } = JSON.parse(
    (await ffprobe(['-show_streams', '-of', 'json', fileArg(file)])).stdout.toString(),
  );
  const of = (type: string) => streams.find((stream: { codec_type: string }) => stream.codec_type === type);
  return { video: of('video'), audio: of('audio') };
}

/** The mean difference of two frames, out of 255: over all, and in the 12-pixel block where it is worst. */
export function difference(a: Frame, b: Frame) {
  const block = 12;
  const columns = Math.ceil(a.width / block);
  const sums = new Float64Array(columns * Math.ceil(a.height / block));
  for (let index = 0; index < a.data.length; index++) {
    const pixel = Math.floor(index / 3);
    const cell = Math.floor(pixel / a.width / block) * columns + Math.floor((pixel % a.width) / block);
    sums[cell]! += Math.abs(a.data[index]! - b.data[index]!);
  }
  return {
    mean: sums.reduce((x, y) => x + y) / a.data.length,
    worst: Math.max(...sums) / (block * block * 3),
  };
}

/** The amplitude of one frequency between two times, in seconds. */
export function toneLevel(samples: Float32Array, hertz: number, from: number, to: number) {
  const part = samples.subarray(Math.round(from * 48_000), Math.round(to * 48_000));
  const sum = (wave: (angle: number) => number) =>
    part.reduce((total, sample, index) => total + sample * wave((2 * Math.PI * hertz * index) / 48_000), 0);
  return (2 * Math.hypot(sum(Math.sin), sum(Math.cos))) / part.length;
}
