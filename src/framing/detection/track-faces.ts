import { readFile } from 'node:fs/promises';
import { toFps } from '../../clip/time/frame-rate.ts';
import type { FrameRange } from '../../clip/time/timeline.ts';
import { cacheDir } from '../../files/cache-dir.ts';
import { fileFingerprint, fingerprint } from '../../files/fingerprint.ts';
import { writeWhole } from '../../files/write-whole.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { loadFaceModels } from '../models/load-face-models.ts';
import { round } from '../statistics.ts';
import { describeLook, type Look } from './describe-look.ts';
import { faceFollower } from './face-follower.ts';
import { changeMeter, mayBeCut, type Change } from './find-cuts.ts';
import { measurePicture, type PictureMeasures } from './measure-picture.ts';
import { readFrames } from './read-frames.ts';

/** A face in one sample: its centre in fractions of the frame, and its height as a fraction of the frame's. */
export type Sighting = { sample: number; x: number; y: number; size: number; mouth?: number };

/** A face for as long as it was followed without a break. */
export type Trail = { sightings: Sighting[]; looks: Look[] };

/** What was measured in a range of source frames, before anything is decided. Sample n is frame `from + n * step`. */
export type Watched = FrameRange & {
  fps: number;
  step: number;
  /** One for each frame. */
  changes: Change[];
  pictures: (PictureMeasures & { sample: number })[];
  trails: Trail[];
};

export type WatchOptions = { signal?: AbortSignal; onFrames?: (frames: number) => void };

/** Raise this when a change to the measuring makes cached results wrong. */
const CACHE_VERSION = 2;
/** Syllables come at up to six a second, so lips need twelve samples or more. */
const MAX_SAMPLES_PER_SECOND = 15;
const MAX_PIXELS = 1920 * 1080;
const SAMPLES_PER_PICTURE = 8;
const SAMPLES_PER_LOOK = 12;

/** Measures a range of a recording, or reads the measurements from the cache. */
export async function trackFaces(
  media: MediaInfo,
  range: FrameRange,
  options: WatchOptions = {},
): Promise<Watched> {
  const key = fingerprint(CACHE_VERSION, await fileFingerprint(media.file), range.from, range.to);
  const file = cacheDir('framing', `${key}.json`);
  const cached = await readFile(file, 'utf8')
    .then((text): Watched => JSON.parse(text))
    .catch(() => null);
  if (cached) {
    options.onFrames?.(range.to - range.from);
    return cached;
  }
  const watched = await watch(media, range, options);
  // A cache that cannot be written costs only time.
  await writeWhole(file, JSON.stringify(watched)).catch(() => {});
  return watched;
}

async function watch(media: MediaInfo, range: FrameRange, options: WatchOptions): Promise<Watched> {
  const fps = toFps(media.video!.rate);
  const step = Math.ceil(fps / MAX_SAMPLES_PER_SECOND);
  const follow = faceFollower(await loadFaceModels(), fps / step);
  const measureChange = changeMeter();
  const changes: Change[] = [];
  const pictures: Watched['pictures'] = [];
  const trails = new Map<number, Trail>();

  const reading = { step, maxPixels: MAX_PIXELS, signal: options.signal };
  await readFrames(media, range, reading, async ({ frame, miniatures }) => {
    const first = changes.length;
    const sample = first / step;
    changes.push(...miniatures.map(measureChange));
    const sinceLastSample = Array.from({ length: step }, (_, back) => first - back);
    const isNewShot = sample === 0 || sinceLastSample.some((index) => mayBeCut(changes, index, fps));
    const followed = await follow(frame, isNewShot);
    if (isNewShot || sample % SAMPLES_PER_PICTURE === 0) {
      const faces = followed.map(({ face }) => face);
      pictures.push({ sample, ...measurePicture(frame, faces) });
    }

    for (const { trail: id, face, mouth } of followed) {
      const trail = trails.get(id) ?? { sightings: [], looks: [] };
      trails.set(id, trail);
      if (trail.sightings.length % SAMPLES_PER_LOOK === 0) trail.looks.push(describeLook(frame, face));
      trail.sightings.push({
        sample,
        x: round(face.x / frame.width, 4),
        y: round(face.y / frame.height, 4),
        size: round(face.side / frame.height, 4),
        ...(mouth !== null && { mouth: round(mouth, 4) }),
      });
    }
    options.onFrames?.(miniatures.length);
  });
  return { from: range.from, to: range.to, fps, step, changes, pictures, trails: [...trails.values()] };
}
