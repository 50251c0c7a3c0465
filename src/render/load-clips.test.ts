// What is wrong with a plan is found before anything is rendered, and named by its path.
import { writeFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { InputError } from '../errors.ts';
import { ffmpeg } from '../media/ffmpeg.ts';
import { makeNumberedRecording, makeRecording, numberedPicture } from '../testing/numbered-recording.ts';
import { scratch } from '../testing/scratch.ts';
import { loadClips } from './load-clips.ts';

const at = scratch();
const CLIP = { id: 'a', source: 'talk.mp4', segments: [{ startMs: 0, endMs: 1000 }] };
const load = (...clips) => loadClips([{ version: 1, clips }], { aspects: ['1:1'], out: at(), baseDir: at() });

beforeAll(async () => {
  await makeNumberedRecording(at('talk.mp4'), { seconds: 2 });
  await makeRecording(at('mute.mp4'), numberedPicture('30', 1), null);
  await ffmpeg(['-i', at('talk.mp4'), at('sound.wav')]);
  await ffmpeg(['-i', at('talk.mp4'), '-c', 'copy', at('b.1x1.mp4')]);
  writeFileSync(at('fake.png'), 'not a picture');
  writeFileSync(at('short.cube'), 'LUT_3D_SIZE 2\n0 0 0\n1 1 1\n');
  writeFileSync(at('garbled.cube'), 'LUT_1D_SIZE 2\n0 0 0\n1 one 1\n');
});

it.each([
  [
    { segments: [{ startMs: 0, endMs: 254_000 }] },
    'clips[0].segments[0].endMs is 254000, but talk.mp4 is 20',
  ],
  [{ segments: [{ startMs: 500, endMs: 400 }] }, 'clips[0].segments[0].endMs must be after startMs'],
  [{ segments: [{ startMs: 0, endMs: 400, source: 'gone.mov' }] }, 'clips[0].segments[0].source: '],
  [{ id: '../up' }, 'clips[0].id is a path'],
  [{ hock: { text: 'Hi' } }, /hock[^]*"hook"/],
  [{ template: 'nope' }, 'clips[0].template'],
  [
    { overlays: [{ type: 'image', source: 'gone.png' }] },
    /overlays\[0\]\.source: .*gone\.png: there is no such file/,
  ],
  [
    { overlays: [{ type: 'image', source: 'fake.png' }] },
    /overlays\[0\]\.source: .*cannot be read as an image/,
  ],
  [
    { overlays: [{ type: 'broll', source: 'sound.wav' }] },
    'overlays[0].source: sound.wav has sound but no picture',
  ],
  [
    { overlays: [{ type: 'broll', source: 'mute.mp4', startMs: 5000 }] },
    'overlays[0].startMs is 5000, but mute.mp4',
  ],
  [
    { overlays: [{ type: 'text', text: 'Hi', clipAtMs: 1500 }] },
    'overlays[0].clipAtMs is 1500, but the clip is 1000 ms',
  ],
  [{ overlays: [{ type: 'text', text: 'Hi', atMs: 0, clipAtMs: 0 }] }, 'overlays[0] needs either atMs'],
  [
    { overlays: [{ type: 'text', text: 'Hi', behind: true }] },
    'overlays[0].behind needs to know where the speaker is',
  ],
  [{ overlays: [{ type: 'cirle' }] }, /overlays\[0\]\.type[^]*circle/],
  [{ aspects: { '1:1': { effects: [{ type: 'zoom', atMs: 9000 }] } } }, /1:1.*effects\[0\]\.atMs is 9000/],
  [{ sounds: [{ source: 'mute.mp4' }] }, 'sounds[0].source: mute.mp4 has no sound'],
  [{ grade: 'sepia' }, 'clips[0].grade is "sepia", but must be a .cube file or one of mono'],
  [{ grade: 'short.cube' }, /grade: .*short\.cube has 2 rows of colours, but its size calls for 8/],
  [{ grade: 'garbled.cube' }, /grade: .*garbled\.cube, line 3, should have 3 numbers/],
  [{ id: 'b', source: 'b.1x1.mp4' }, 'b.1x1.mp4 is a source of this run, and would be overwritten'],
])('refuses %j', async (fields, message) => {
  const loading = load({ ...CLIP, ...fields });
  await expect(loading).rejects.toThrow(message);
  await expect(loading).rejects.toBeInstanceOf(InputError);
});

it('refuses ids that would name the same file', async () => {
  await expect(load(CLIP, { ...CLIP, id: 'A' })).rejects.toThrow(
    'clips[1].id is "A", and so is plan: clips[0].id',
  );
});
