import path from 'node:path';
import { mediaFiles } from '../../clip/schema/clip-files.ts';
import { buildScene, type Scene } from '../../clip/scene.ts';
import { fileFingerprint } from '../../files/fingerprint.ts';
import { writeWhole } from '../../files/write-whole.ts';
import { ffmpeg, fileArg } from '../../media/ffmpeg.ts';
import type { CheckedClip } from '../checked-clip.ts';
import { readReceipt, writeReceipt } from '../receipts.ts';
import type { RenderedFile } from '../render-result.ts';
import { chooseCover, type Cover } from './choose-cover.ts';
import { coverCandidates } from './cover-candidates.ts';

/**
 * Saves the best frame of a rendered file beside it, unless that is already done. The file is decoded only if no JPEG
 * was `chosen` during its encode. Returns the image's path.
 */
export async function writeCover(
  { clip, footage }: CheckedClip,
  rendered: RenderedFile,
  { chosen, signal }: { chosen?: Buffer; signal?: AbortSignal },
): Promise<string> {
  const file = rendered.path.replace(/\.mp4$/, '.cover.jpg');
  const inputs = await fileFingerprint(rendered.path);
  // Someone may open the clip with its own cover, which is then an input.
  const isInput = mediaFiles(clip).some((used) => path.basename(used.file) === path.basename(file));
  if (isInput || (await readReceipt(file, inputs))) return file;

  const jpeg =
    chosen ?? (await sharpestFrame(rendered.path, buildScene(clip, rendered.aspect, footage), signal));
  await writeWhole(file, jpeg);
  await writeReceipt(file, inputs, true);
  return file;
}

async function sharpestFrame(video: string, scene: Scene, signal?: AbortSignal): Promise<Buffer> {
  const { size, timeline } = scene;
  const candidates = coverCandidates(scene);
  const first = candidates[0]!.frame;
  const input = ['-ss', (Math.max(0, first - 0.5) / timeline.fps).toFixed(4), '-i', fileArg(video)];
  const chosen = candidates.map(({ frame }) => `eq(n,${frame - first})`).join('+');
  const filters = ['-vf', `select='${chosen}',scale=in_color_matrix=bt709,format=rgb24`];
  const output = [
    '-an',
    '-fps_mode',
    'passthrough',
    '-frames:v',
    String(candidates.length),
    '-f',
    'rawvideo',
  ];

  let best: Cover | undefined;
  await ffmpeg([...input, ...filters, ...output, 'pipe:1'], {
    signal,
    async read(stdout) {
      best = await chooseCover(stdout, size, candidates);
    },
  });
  if (!best) throw new Error(`${video} has no frame ${first}.`);
  return best.jpeg;
}
