import sharp from 'sharp';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { ffmpeg } from '../media/ffmpeg.ts';
import { makeRecording, PLAIN_H264 } from './numbered-recording.ts';

export const CAMERA_FILE = 'Q&A café.mov';

/** A small grey 16:9 recording with stereo silence. */
export const makePlainRecording = (file: string, rate: string, seconds: number, timecode?: string) =>
  makeRecording(file, `color=gray:s=64x36:r=${rate}:d=${seconds}`, `anullsrc=r=8000:d=${seconds}`, [
    ...PLAIN_H264,
    ...(timecode ? ['-timecode', timecode] : []),
  ]);

/** Makes the files of `editedClip`. The recording is at 29.97, and its timecode starts at 01:00:00;00. */
export async function makeEditFiles(folder: (name: string) => string) {
  await makePlainRecording(folder(CAMERA_FILE), '30000/1001', 70, '01:00:00;00');
  await makePlainRecording(folder('city.mp4'), '25', 4);
  await ffmpeg(['-f', 'lavfi', '-i', 'sine=d=4', folder('bed.wav')]);
  await sharp({ create: { width: 80, height: 40, channels: 3, background: 'red' } }).toFile(
    folder('logo.png'),
  );
}

/** Frames 1798 to 1858, which cross a minute. Then 300 to 420, with a dissolve of 12. Then 600 to 720 twice as fast, and held. */
export const editedClip: ClipProps = {
  id: 'talk',
  title: '=Tom & <Jerry>\nagain',
  source: CAMERA_FILE,
  language: 'fr',
  segments: [
    { startMs: 59_993, endMs: 61_995 },
    { startMs: 10_010, endMs: 14_014, crossfadeMs: 400 },
    { startMs: 20_020, endMs: 24_024, speed: 2, holdMs: 1001 },
  ],
  captions: [
    { text: ' Déjà', startMs: 11_011, endMs: 11_500 },
    { text: ' <vu>.', startMs: 11_500, endMs: 12_012 },
  ],
  crop: [
    { atMs: 0, x: 0.25 },
    { atMs: 12_012, x: 0.75 },
  ],
  lowerThirds: [{ name: 'Ana', title: 'Host', atMs: 13_013, durationMs: 1001 }],
  overlays: [
    { type: 'broll', source: 'city.mp4', startMs: 1001, clipAtMs: 3003, durationMs: 2002 },
    { type: 'image', source: 'logo.png', x: 0.5, y: 0.5 },
  ],
  sounds: [{ source: 'bed.wav' }],
  grade: 'warm',
};
