import { readFile, writeFile } from 'node:fs/promises';
import { cachedFile } from '../../files/cached-file.ts';
import { fingerprint } from '../../files/fingerprint.ts';
import type { JobOptions } from '../../job.ts';
import { centroid, type Vector } from '../../numbers/vectors.ts';
import { round } from '../../numbers/statistics.ts';
import { openHeadEncoder, type HeadEncoder } from '../models/open-head-encoder.ts';
import type { FaceTrack, Shot } from '../shot.ts';
import { pixelsOf } from './head-views.ts';

/** Each face costs four runs of the model, so of a montage only the longest shots are embedded. */
const MOST_SHOTS = 150;

/** An embedding of each track's head and shoulders. It is empty where there is no model, or only one shot has people. */
export async function embedPeople(shots: Shot[], job: JobOptions): Promise<Map<FaceTrack, Vector>> {
  const embeddings = new Map<FaceTrack, Vector>();
  const peopled = shots.filter(({ tracks }) => tracks.length > 0);
  const encoder = peopled.length > 1 && (await openHeadEncoder(job));
  if (!encoder) return embeddings;
  try {
    const longest = peopled.toSorted((a, b) => b.samples - a.samples).slice(0, MOST_SHOTS);
    for (const track of longest.flatMap(({ tracks }) => tracks).filter(({ views }) => views.length > 0)) {
      job.signal?.throwIfAborted();
      const file = await cachedFile(['people', `${fingerprint(track.views)}.json`], async (temporary) =>
        writeFile(temporary, JSON.stringify(await embedTrack(track, encoder))),
      );
      embeddings.set(track, Float32Array.from(JSON.parse(await readFile(file, 'utf8')) as number[]));
    }
  } finally {
    await encoder.close();
  }
  return embeddings;
}

async function embedTrack({ views }: FaceTrack, encoder: HeadEncoder): Promise<number[]> {
  const vectors: Vector[] = [];
  for (const view of views) vectors.push(await encoder.embed(await pixelsOf(view)));
  return Array.from(centroid(vectors), (value) => round(value, 4));
}
