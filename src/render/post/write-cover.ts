import path from 'node:path';
import { mediaFiles } from '../../clip/schema/clip-files.ts';
import { buildScene, type Scene } from '../../clip/scene.ts';
import { fileFingerprint } from '../../files/fingerprint.ts';
import { writeWhole } from '../../files/write-whole.ts';
import { ffmpeg, fileArg } from '../../media/ffmpeg.ts';
import { readRawFrames } from '../../media/decode/read-raw-frames.ts';
import type { CheckedClip } from '../checked-clip.ts';
import { readReceipt, writeReceipt } from '../receipts.ts';
import type { RenderedFile } from '../render-result.ts';
import { coverCandidates } from './cover-candidates.ts';
import { measureDetail } from './measure-detail.ts';

/** Full colour resolution keeps the edges of coloured text clean. */
const JPEG = { quality: 90, chromaSubsampling: '4:4:4' };

/** Saves the best frame of a rendered file beside it, unless that is already done. Returns the image's path. */
export async function writeCover(
  { clip, footage }: CheckedClip,
  rendered: RenderedFile,
  signal?: AbortSignal,
): Promise<string> {
  const file = rendered.path.replace(/\.mp4$/, '.cover.jpg');
  const inputs = await fileFingerprint(rendered.path);
  // Someone may open the clip with its own cover, which is then an input.
  const isInput = mediaFiles(clip).some((used) => path.basename(used.file) === path.basename(file));
  if (isInput || (await readReceipt(file, inputs))) return file;

  const scene = buildScene(clip, rendered.aspect, footage);
  const [{ default: sharp }, rgb] = await Promise.all([
    import('sharp'),
    sharpestFrame(rendered.path, scene, signal),
  ]);
  await writeWhole(
    file,
    await sharp(rgb, { raw: { ...scene.size, channels: 3 } })
      .jpeg(JPEG)
      .toBuffer(),
  );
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

  const rgb = Buffer.alloc(size.width * size.height * 3);
  let best: { rgb: Buffer; detail: number } | undefined;
  await ffmpeg([...input, ...filters, ...output, 'pipe:1'], {
    signal,
    async read(stdout) {
      for await (const index of readRawFrames(stdout, rgb)) {
        const detail = measureDetail(rgb, size, candidates[index]!.face);
        if (!best || detail > best.detail) best = { rgb: Buffer.from(rgb), detail };
      }
    },
  });
  if (!best) throw new Error(`${video} has no frame ${first}.`);
  return best.rgb;
}
