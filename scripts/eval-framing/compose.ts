import { existsSync } from 'node:fs';
import path from 'node:path';
import { even } from '../../src/clip/geometry/rect.ts';
import type { Face } from '../../src/clip/schema/plan-schema.ts';
import { fingerprint } from '../../src/files/fingerprint.ts';
import { writeWhole } from '../../src/files/write-whole.ts';
import { ffmpeg, fileArg } from '../../src/media/ffmpeg.ts';
import { PEOPLE, type Case, type Person } from './truth.ts';

/** A person's recording, laid on a scene so that their face lands in a known place. */
export type Layer = {
  person: Person;
  /** The face in the composite. */
  at: Face;
  /** Seconds into the recording. */
  from?: number;
  /** How much is kept around the face, as a fraction of the composite's width. */
  width?: number;
  /** Audible, or muted and either moving as recorded or frozen on its first frame. */
  is: 'speaking' | 'muted' | 'frozen';
  /** The face goes steadily to `x` between these seconds of the scene. */
  walk?: { x: number; from: number; to: number };
};

export type Scene = {
  seconds: number;
  layers: Layer[];
  /** An ffmpeg source and filters, without its size. */
  ground?: string;
};

export type Composite = {
  name: string;
  scenes: Scene[];
  /** Whether each scene is a new shot. Otherwise they are turns in one shot. */
  areShots?: boolean;
};

const SIZE = { width: 1920, height: 1080 };
const FPS = 25;

/** Builds a composite in `folder`, unless it is there, and gives it with its truth. */
export async function compose(composite: Composite, mediaDir: string, folder: string): Promise<Case> {
  const { name, scenes, areShots } = composite;
  const inputs: string[] = [];
  const graph = scenes.flatMap((scene, index) => {
    const first = inputs.filter((arg) => arg === '-i').length;
    for (const { person, from = 0 } of scene.layers) {
      inputs.push('-ss', String(from), '-i', fileArg(path.join(mediaDir, PEOPLE[person].file)));
    }
    return sceneFilters(scene, index, first);
  });
  graph.push(
    `${scenes.map((_, index) => `[v${index}][a${index}]`).join('')}concat=n=${scenes.length}:v=1:a=1`,
  );
  const file = path.join(
    folder,
    `${name.replace(/\W+/g, '-')}-${fingerprint(graph, inputs).slice(0, 6)}.mp4`,
  );
  if (!existsSync(file)) {
    const encoding = ['-c:v', 'libx264', '-preset', 'superfast', '-crf', '21', '-pix_fmt', 'yuv420p'];
    await writeWhole(file, (temporary) =>
      ffmpeg([
        ...inputs,
        '-filter_complex',
        graph.join(';'),
        '-r',
        String(FPS),
        ...encoding,
        fileArg(temporary),
      ]),
    );
  }

  const starts = scenes.map((_, index) =>
    scenes.slice(0, index).reduce((sum, { seconds }) => sum + seconds, 0),
  );
  return {
    name,
    file,
    range: { startMs: 0, endMs: Math.round((starts.at(-1)! + scenes.at(-1)!.seconds) * 1000) },
    speakerAt(seconds) {
      const index = starts.findLastIndex((start) => start <= seconds + 1e-6);
      return scenes[index]!.layers.filter(({ is }) => is === 'speaking').map(({ at, walk }) => {
        if (!walk) return at;
        const progress = (seconds - starts[index]! - walk.from) / (walk.to - walk.from);
        return { ...at, x: at.x + (walk.x - at.x) * Math.min(1, Math.max(0, progress)) };
      });
    },
    [areShots ? 'cuts' : 'turns']: starts.slice(1),
    isStill: scenes.every(({ layers }) => layers.every(({ walk }) => !walk)),
  };
}

function sceneFilters(
  { seconds, layers, ground = 'color=c=0x30343c' }: Scene,
  scene: number,
  input: number,
): string[] {
  const [source, ...effects] = ground.split(',');
  const filters = [
    [`${source}:s=${SIZE.width}x${SIZE.height}:r=${FPS}:d=${seconds}`, ...effects].join(',') +
      `[s${scene}_0]`,
  ];
  layers.forEach(({ person, at, width = 0.5, is, walk }, index) => {
    const { face, height: shape } = PEOPLE[person];
    const height = even((SIZE.height * at.size) / face.size);
    const whole = even(height / shape);
    const kept = Math.min(whole, even(width * SIZE.width));
    const left = even(Math.min(whole - kept, Math.max(0, face.x * whole - kept / 2)));
    const travel = walk
      ? `+${(walk.x - at.x) * SIZE.width}*clip((t-${walk.from})/${walk.to - walk.from},0,1)`
      : '';
    const x = `${Math.round(at.x * SIZE.width - face.x * whole + left)}${travel}`;
    const y = Math.round(at.y * SIZE.height - face.y * height);
    const hold = is === 'frozen' ? 'trim=end_frame=1' : `trim=duration=${seconds}`;
    const out = index === layers.length - 1 ? `[v${scene}]` : `[s${scene}_${index + 1}]`;
    filters.push(
      `[${input + index}:v]fps=${FPS}:start_time=0,${hold},scale=${whole}:${height},crop=${kept}:${height}:${left}:0,setsar=1[l${scene}_${index}]`,
      `[s${scene}_${index}][l${scene}_${index}]overlay=x='${x}':y=${y},trim=duration=${seconds}${out}`,
    );
  });
  const voice = input + layers.findIndex(({ is }) => is === 'speaking');
  return [
    ...filters,
    `[${voice}:a]aformat=sample_rates=48000:channel_layouts=mono,apad,atrim=duration=${seconds}[a${scene}]`,
  ];
}
