// Makes public/demo/ from conversation.txt. It needs Python 3.9 or later, and fetches Piper and two voices.
// With a folder that already holds voice.py's output as its argument, it makes only the picture anew.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdir, readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Word } from '../../src/text/word.ts';
import { cacheDir } from '../../src/files/cache-dir.ts';
import { PACKAGE_ROOT } from '../../src/files/package-root.ts';
import { writeWhole } from '../../src/files/write-whole.ts';
import { ffmpeg, fileArg } from '../../src/media/ffmpeg.ts';
import { findFfmpeg } from '../../src/media/tools/find-ffmpeg.ts';
import { runProcess } from '../../src/media/run-process.ts';
import { CAST, FPS, HEIGHT, WIDTH } from './cast.ts';
import { paintFrames } from './paint-frames.ts';
import { perform } from './perform.ts';

const PYTHON_PACKAGES = ['piper-tts==1.8.0', 'onnx', 'huggingface_hub'];
const MAX_BYTES = 5_000_000;
const SAMPLES_PER_FRAME = 800;
/** The mouths change on every frame and are what a viewer watches, so they get a finer quantiser. */
const MOUTHS = CAST.map(({ x, y }) => `addroi=${x - 48}:${y + 84}:96:56:-1/12`).join(',');
const ENCODING = [
  `-vf scale=out_color_matrix=bt709:out_range=tv,format=yuv420p,${MOUTHS}`,
  '-colorspace bt709 -color_primaries bt709 -color_trc bt709 -color_range tv',
  `-c:v libx264 -preset medium -tune animation -crf 29.7 -g ${5 * FPS} -sc_threshold 0`,
  '-c:a aac -b:a 40k -movflags +faststart',
].flatMap((options) => options.split(' '));

async function voiceConversation(): Promise<string> {
  const folder = cacheDir('demo');
  const windows = process.platform === 'win32';
  const python = path.join(folder, 'python', windows ? 'Scripts/python.exe' : 'bin/python');
  const script = (name: string): string => path.join(import.meta.dirname, name);
  console.error(`Voicing the conversation in ${folder}`);
  await mkdir(folder, { recursive: true });
  if (!existsSync(python))
    await runProcess(windows ? 'py' : 'python3', ['-m', 'venv', path.join(folder, 'python')]);
  await runProcess(python, ['-m', 'pip', 'install', ...PYTHON_PACKAGES]);
  await runProcess(python, [script('voice.py'), script('conversation.txt'), folder]);
  return folder;
}

async function loudnessByFrame(speech: string): Promise<number[]> {
  const { stdout } = await ffmpeg([
    '-i',
    fileArg(speech),
    '-ar',
    `${SAMPLES_PER_FRAME * FPS}`,
    '-f',
    'f32le',
    '-',
  ]);
  const samples = new Float32Array(new Uint8Array(stdout).buffer);
  return Array.from({ length: Math.ceil(samples.length / SAMPLES_PER_FRAME) }, (_, frame) => {
    const part = samples.subarray(frame * SAMPLES_PER_FRAME, (frame + 1) * SAMPLES_PER_FRAME);
    return Math.hypot(...part) / Math.sqrt(SAMPLES_PER_FRAME);
  });
}

async function encode(frames: AsyncIterable<Buffer>, speech: string, file: string): Promise<void> {
  const picture = `-v error -f rawvideo -pix_fmt rgb24 -s ${WIDTH}x${HEIGHT} -r ${FPS} -i -`.split(' ');
  const args = [...picture, '-i', fileArg(speech), ...ENCODING, fileArg(file)];
  const encoder = spawn((await findFfmpeg()).ffmpeg, args, { stdio: ['pipe', 'inherit', 'inherit'] });
  const [[status]] = await Promise.all([once(encoder, 'close'), pipeline(frames, encoder.stdin)]);
  if (status !== 0) throw new Error(`ffmpeg failed (${status}).`);
}

const voiced = process.argv[2] ?? (await voiceConversation());
const speech = path.join(voiced, 'speech.wav');
const transcript = await readFile(path.join(voiced, 'words.json'), 'utf8');
const words: Word[] = JSON.parse(transcript);
const loudness = await loudnessByFrame(speech);
const performances = CAST.map((presenter) => ({
  presenter,
  poses: perform(presenter.speaker, words, loudness),
}));

const demo = path.join(PACKAGE_ROOT, 'public/demo/demo');
console.error(`Painting ${loudness.length} frames`);
await writeWhole(`${demo}.mp4`, (file) => encode(paintFrames(performances), speech, file));
await writeWhole(`${demo}.json`, transcript);

const bytes = (await stat(`${demo}.mp4`)).size + Buffer.byteLength(transcript);
console.log(`${demo}.mp4 and .json: ${bytes} bytes`);
if (bytes > MAX_BYTES)
  throw new Error(`The demo is over ${MAX_BYTES} bytes. Raise -crf, or shorten the conversation.`);
