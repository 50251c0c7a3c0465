import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { frameSize, type Aspect } from '../../src/clip/geometry/aspect.ts';
import { restingWindow } from '../../src/clip/geometry/camera.ts';
import type { ClipProps } from '../../src/clip/schema/plan-schema.ts';
import { PACKAGE_ROOT } from '../../src/files/package-root.ts';
import { withWorkFolder } from '../../src/files/with-work-folder.ts';
import { fileArg } from '../../src/media/ffmpeg.ts';
import { findFfmpeg } from '../../src/media/tools/find-ffmpeg.ts';
import { AAC_ARGS, videoEncoderArgs } from '../../src/render/encoding.ts';
import { formatTranscript } from '../../src/transcript/format-transcript.ts';
import { transcriptFromWords } from '../../src/transcript/transcript-from-words.ts';
import type { Material } from './material.ts';
import { measure, type Measurement } from './measure.ts';

const SOURCE = { width: 1920, height: 1080 };
const SUBJECT = { x: 0.3, y: 0.4 };

/** The clip that the figures are about: `pop` captions, a hook, a progress bar and a lower third. */
export function standardClip({ file, words }: Material, seconds: number, startMs: number = 0): ClipProps {
  const endMs = startMs + seconds * 1000;
  return {
    id: `at-${startMs}`,
    source: file,
    segments: [{ startMs, endMs }],
    captions: words.filter((word) => word.startMs >= startMs && word.startMs < endMs),
    crop: [{ atMs: 0, ...SUBJECT }],
    template: 'pop',
    hook: { text: 'He bet his life on physics', durationMs: 3000 },
    progressBar: { position: 'bottom' },
    lowerThirds: [{ name: 'Host', title: 'Physics lecturer', clipAtMs: 1000, durationMs: 4000 }],
  };
}

/** The built command, from process start to exit, into an empty folder. It takes no parts from the cache unless told to. */
export function reelwright(
  clips: ClipProps[],
  aspects: Aspect[],
  engine: string = 'fast',
  { reuse = false } = {},
): Promise<Measurement> {
  return withWorkFolder(async (folder) => {
    await writeFile(path.join(folder, 'plan.json'), JSON.stringify({ version: 1, clips }));
    const command = path.join(PACKAGE_ROOT, 'dist/src/cli/main.js');
    return measure(
      process.execPath,
      [
        command,
        'render',
        'plan.json',
        '--aspect',
        aspects.join(),
        '--engine',
        engine,
        ...(reuse ? [] : ['--force']),
      ],
      folder,
    );
  });
}

/** ffmpeg alone: the same cut, crop, scale and encoders, with nothing drawn unless `libass` is set. */
export function floor(
  material: Material,
  seconds: number,
  aspect: Aspect,
  { libass = false } = {},
): Promise<Measurement> {
  return withWorkFolder(async (folder) => {
    const size = frameSize(aspect);
    const { x, y, width, height } = restingWindow(SUBJECT, SOURCE, size);
    const filters = [`crop=${width}:${height}:${x}:${y}`, `scale=${size.width}:${size.height}`, 'setsar=1'];
    if (libass) {
      await writeFile(
        path.join(folder, 'captions.ass'),
        await formatTranscript(transcriptFromWords(material.words), { format: 'ass', style: 'karaoke' }),
      );
      filters.push('ass=captions.ass');
    }
    const encoders = [
      ...videoEncoderArgs({ quality: 'standard' }, { numerator: 30, denominator: 1 }),
      ...AAC_ARGS,
      '-ar',
      '48000',
      '-ac',
      '2',
    ];
    const args = [
      '-v',
      'error',
      '-t',
      String(seconds),
      '-i',
      fileArg(material.file),
      '-vf',
      filters.join(),
      ...encoders,
      '-movflags',
      '+faststart',
      'out.mp4',
    ];
    return measure((await findFfmpeg()).ffmpeg, args, folder);
  });
}
