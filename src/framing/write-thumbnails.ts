import { existsSync } from 'node:fs';
import path from 'node:path';
import { centreX, centreY, evenWithin, faceBox } from '../clip/layouts/geometry.ts';
import { fileFingerprint, fingerprint } from '../files/fingerprint.ts';
import { writeWhole } from '../files/write-whole.ts';
import { decodeVideo } from '../media/decode/decode-video.ts';
import { ffmpeg, fileArg } from '../media/ffmpeg.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { frameOfSample, type Shot, type FaceTrack } from './shot.ts';
import { maxBy } from '../numbers/statistics.ts';

const SIDE = 192;
/** The side of the area shown, in face heights. */
const VIEW = 1.7;

/**
 * Writes a picture of each of these people under `outDir`, and gives its path from there. The name changes with
 * the picture, so planning again cannot spoil those of an earlier plan.
 */
export async function writeThumbnails(
  media: MediaInfo,
  shots: Shot[],
  { people, outDir, signal }: { people: string[]; outDir: string; signal?: AbortSignal },
): Promise<Map<string, string>> {
  const video = media.video!;
  const appearances = shots.flatMap((shot) => shot.tracks.map((track) => ({ shot, track })));
  const files = new Map<string, string>();
  for (const person of people) {
    const own = appearances.filter(({ track }) => track.person === person);
    const { shot, track } = maxBy(own, ({ track }) => track.seat.size)!;
    const sample = bestSample(track);
    const firstFrame = frameOfSample(shot, sample);
    const face = faceBox(track.places[sample]!, video);
    const side = Math.min(face.height * VIEW, video.width, video.height);
    const { x, y, width, height } = evenWithin(
      { x: centreX(face) - side / 2, y: centreY(face) - side / 2, width: side, height: side },
      { x: 0, y: 0, width: video.width, height: video.height },
    );
    const stamp = fingerprint(await fileFingerprint(media.file), firstFrame, x, y, width).slice(0, 6);
    const name = `faces/${person}-${stamp}.jpg`;
    files.set(person, name);

    const file = path.join(outDir, name);
    if (existsSync(file)) continue;
    const { input, streamIndex, filters } = await decodeVideo(media, {
      rate: video.rate,
      firstFrame,
      frames: 1,
      signal,
    });
    const toJpeg = `scale=${SIDE}:${SIDE}:in_color_matrix=bt709:out_color_matrix=bt601:out_range=pc,format=yuvj420p`;
    const picture = [
      '-map',
      `0:${streamIndex}`,
      '-vf',
      `${filters},crop=${width}:${height}:${x}:${y},${toJpeg}`,
    ];
    await writeWhole(file, (temporary) =>
      ffmpeg([...input, ...picture, '-frames:v', '1', '-q:v', '3', '-update', '1', fileArg(temporary)], {
        signal,
      }),
    );
  }
  return files;
}

/** Facing the camera, with the mouth closed. */
const bestSample = ({ mouth, present }: FaceTrack): number =>
  maxBy(mouth.keys(), (at) => (present[at] ? -(mouth[at] ?? 1) : -2))!;
