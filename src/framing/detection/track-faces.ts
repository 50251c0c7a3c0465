import { readFile } from 'node:fs/promises';
import { toFps } from '../../clip/time/frame-rate.ts';
import type { FrameRange } from '../../clip/time/timeline.ts';
import { cacheDir } from '../../files/cache-dir.ts';
import { fileFingerprint, fingerprint } from '../../files/fingerprint.ts';
import { writeWhole } from '../../files/write-whole.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { loadFaceModels } from '../models/load-face-models.ts';
import { pictureReader, type PictureReadings } from '../picture/picture-reader.ts';
import { round } from '../../numbers/statistics.ts';
import { describeAppearance, type Appearance } from './describe-appearance.ts';
import { createFaceTracker } from './face-tracker.ts';
import { changeMeter, mayBeCut, type Change } from './find-cuts.ts';
import { chooseViews, isViewDue, takeView, type HeadView } from './head-views.ts';
import { measurePicture, type PictureMeasures } from './measure-picture.ts';
import { readFrames } from './read-frames.ts';

/** A face in one sample: its centre in fractions of the frame, and its height as a fraction of the frame's. */
export type Observation = { sample: number; x: number; y: number; size: number; mouth?: number };

/** The observations of one face while it was tracked without a break. */
export type Tracklet = { observations: Observation[]; appearances: Appearance[]; views: HeadView[] };

/** What was measured in a range of source frames, before anything is decided. Sample n is frame `from + n * step`. */
export type RangeMeasurements = FrameRange & {
  fps: number;
  step: number;
  /** One for each frame. */
  changes: Change[];
  pictures: (PictureMeasures & { sample: number })[];
  tracklets: Tracklet[];
  readings: PictureReadings;
};

export type TrackFacesOptions = { signal?: AbortSignal; onFrames?: (frames: number) => void };

/** Raise this when a change to the measuring makes cached results wrong. */
const CACHE_VERSION = 8;
/** Speech has up to six syllables a second, so lip movement must be sampled at 12 Hz or more. */
const MAX_SAMPLES_PER_SECOND = 15;
const MAX_PIXELS = 1920 * 1080;
const SAMPLES_PER_PICTURE = 8;
const SAMPLES_PER_APPEARANCE = 12;

/** Tracks the faces in a range and measures the rest of its picture. The result is cached. */
export async function trackFaces(
  media: MediaInfo,
  range: FrameRange,
  options: TrackFacesOptions = {},
): Promise<RangeMeasurements> {
  const key = fingerprint(CACHE_VERSION, await fileFingerprint(media.file), range.from, range.to);
  const file = cacheDir('framing', `${key}.json`);
  const cached = await readFile(file, 'utf8')
    .then((text): RangeMeasurements => JSON.parse(text))
    .catch(() => null);
  if (cached) {
    options.onFrames?.(range.to - range.from);
    return cached;
  }
  const measured = await measureRange(media, range, options);
  // It holds pictures of the people, so it is kept only where parts of clips are. A failed write costs only time.
  if (process.env.REELWRIGHT_KEEP_PARTS !== '0')
    await writeWhole(file, JSON.stringify(measured)).catch(() => {});
  return measured;
}

async function measureRange(
  media: MediaInfo,
  range: FrameRange,
  options: TrackFacesOptions,
): Promise<RangeMeasurements> {
  const fps = toFps(media.video!.rate);
  const step = Math.ceil(fps / MAX_SAMPLES_PER_SECOND);
  const trackFrame = createFaceTracker(await loadFaceModels(), fps / step);
  const measureChange = changeMeter();
  const reader = pictureReader();
  const changes: Change[] = [];
  const pictures: RangeMeasurements['pictures'] = [];
  const tracklets = new Map<number, Tracklet>();

  const reading = { step, maxPixels: MAX_PIXELS, signal: options.signal };
  await readFrames(media, range, reading, async ({ frame, miniatures }) => {
    const first = changes.length;
    const sample = first / step;
    changes.push(...miniatures.map(measureChange));
    const sinceLastSample = Array.from({ length: step }, (_, back) => first - back);
    const isNewShot = sample === 0 || sinceLastSample.some((index) => mayBeCut(changes, index, fps));
    const tracked = await trackFrame(frame, isNewShot);
    const faces = tracked.map(({ face }) => face);
    if (isNewShot || sample % SAMPLES_PER_PICTURE === 0)
      pictures.push({ sample, ...measurePicture(frame, faces) });
    reader.read(frame, { sample, isNewShot, faces });

    for (const { tracklet: id, face, mouth } of tracked) {
      const tracklet = tracklets.get(id) ?? { observations: [], appearances: [], views: [] };
      tracklets.set(id, tracklet);
      if (tracklet.observations.length % SAMPLES_PER_APPEARANCE === 0)
        tracklet.appearances.push(describeAppearance(frame, face));
      if (isViewDue(tracklet.observations.length, tracklet.views.length))
        tracklet.views.push(await takeView(frame, face, sample));
      tracklet.observations.push({
        sample,
        x: round(face.x / frame.width, 4),
        y: round(face.y / frame.height, 4),
        size: round(face.side / frame.height, 4),
        ...(mouth !== null && { mouth: round(mouth, 4) }),
      });
    }
    options.onFrames?.(miniatures.length);
  });
  return {
    from: range.from,
    to: range.to,
    fps,
    step,
    changes,
    pictures,
    tracklets: [...tracklets.values()].map((each) => ({
      ...each,
      views: chooseViews(each.views, each.observations),
    })),
    readings: reader.finish(),
  };
}
