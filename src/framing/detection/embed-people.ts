import { readFile, writeFile } from 'node:fs/promises';
import { cachedFile } from '../../files/cached-file.ts';
import { fileFingerprint, fingerprint } from '../../files/fingerprint.ts';
import type { JobOptions } from '../../job.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { centroid, type Vector } from '../../numbers/vectors.ts';
import { round } from '../../numbers/statistics.ts';
import { openHeadEncoder, type HeadEncoder } from '../models/open-head-encoder.ts';
import { frameOfSample, type FaceTrack, type Shot } from '../shot.ts';
import { readFrames } from './read-frames.ts';

/** In face heights: a square that holds the hair and the shoulders, and how far below the face its centre is. */
const VIEW = { side: 2.6, down: 0.4 };
/** When in a track its pictures are taken. */
const MOMENTS = [0.25, 0.75];
/** Each shot costs two seeks, so of a montage only the longest are embedded. */
const MOST_SHOTS = 150;
const MAX_PIXELS = 1920 * 1080;

/** An embedding of each track's head and shoulders. It is empty where there is no model, or only one shot has people. */
export async function embedPeople(
  media: MediaInfo,
  shots: Shot[],
  job: JobOptions,
): Promise<Map<FaceTrack, Vector>> {
  const embeddings = new Map<FaceTrack, Vector>();
  const peopled = shots.filter(({ tracks }) => tracks.length > 0);
  const encoder = peopled.length > 1 && (await openHeadEncoder(job));
  if (!encoder) return embeddings;
  try {
    const recording = await fileFingerprint(media.file);
    for (const shot of peopled.toSorted((a, b) => b.samples - a.samples).slice(0, MOST_SHOTS)) {
      const key = fingerprint(
        recording,
        shot.from,
        shot.to,
        VIEW,
        MOMENTS,
        shot.tracks.map(({ seat }) => seat),
      );
      const file = await cachedFile(['people', `${key}.json`], async (temporary) =>
        writeFile(temporary, JSON.stringify(await embedShot(media, shot, encoder, job))),
      );
      const found = JSON.parse(await readFile(file, 'utf8')) as number[][];
      shot.tracks.forEach((track, at) => {
        if (found[at]?.length) embeddings.set(track, Float32Array.from(found[at]));
      });
    }
  } finally {
    await encoder.close();
  }
  return embeddings;
}

async function embedShot(
  media: MediaInfo,
  shot: Shot,
  encoder: HeadEncoder,
  { signal }: JobOptions,
): Promise<number[][]> {
  // People who are there throughout are pictured at the same samples, and share the decoding.
  const wanted = shot.tracks.map(({ present }) => {
    const there = [...present.keys()].filter((at) => present[at]);
    return MOMENTS.flatMap((moment) => there[Math.floor(moment * there.length)] ?? []);
  });
  const views = shot.tracks.map((): Vector[] => []);
  for (const sample of new Set(wanted.flat())) {
    const from = frameOfSample(shot, sample);
    await readFrames(
      media,
      { from, to: from + 1 },
      { step: 1, maxPixels: MAX_PIXELS, signal },
      async ({ frame }) => {
        for (const [index, { places }] of shot.tracks.entries()) {
          if (!wanted[index]!.includes(sample)) continue;
          const { x, y, size } = places[sample]!;
          const centre = { x: x * frame.width, y: (y + VIEW.down * size) * frame.height };
          views[index]!.push(
            await encoder.embed(frame, { ...centre, side: VIEW.side * size * frame.height, angle: 0 }),
          );
        }
      },
    );
  }
  return views.map((own) => (own.length > 0 ? Array.from(centroid(own), (value) => round(value, 4)) : []));
}
