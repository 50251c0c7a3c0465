// From files to a plan, and from there to pixels, samples and timelines.
import { readFileSync, writeFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { exportPlan } from '../export/export-plan.ts';
import { decodeAudio } from '../media/decode/decode-audio.ts';
import { ffmpeg } from '../media/ffmpeg.ts';
import { probeMedia } from '../media/probe/probe-media.ts';
import { record, voice, writeSound } from '../testing/conversation.ts';
import { countFrom, numberedPicture, PLAIN_H264, readFrameNumbers } from '../testing/numbered-recording.ts';
import { readSamples, toneLevel } from '../testing/read-video.ts';
import { scratch } from '../testing/scratch.ts';
import { testRenderer } from '../testing/test-renderer.ts';
import { mixMicrophones } from '../tracks/microphones/mix-microphones.ts';
import { planClips } from './plan-clips.ts';

const at = scratch();
const { render, compareEngines } = testRenderer(at());
const SMALL = { aspect: ['180x320'] };
const SIZE = { width: 90, height: 160 };
/** Each voice reaches the other microphone this late, as over a call. */
const ECHO_SECONDS = 0.01;
let clip: ClipProps;

const plan = async (media: string, track: string[], options = {}) => {
  const given = {
    media: at(media),
    track: track.map((name) => at(name)),
    out: at(),
    crop: 'center',
    hook: false,
  };
  const range = [{ startMs: 2000, endMs: 9000 }];
  return (await planClips({ ...given, range, progressBar: false, ...options })).plan.clips[0];
};

beforeAll(async () => {
  const host = voice(
    300,
    [
      [5, 9],
      [12.5, 15],
    ],
    16,
  );
  const guest = voice(
    700,
    [
      [1.5, 4.5],
      [9.5, 12],
    ],
    16,
  );
  await writeSound(
    at('host.wav'),
    record([
      [host, 1],
      [guest, 0.2, ECHO_SECONDS],
    ]),
  );
  await writeSound(
    at('guest.wav'),
    record(
      [
        [guest, 0.3],
        [host, 0.06, ECHO_SECONDS],
      ],
      { startsAt: 1, seed: 2 },
    ),
  );
  const film = (name: string, picture: string) =>
    ffmpeg(['-f', 'lavfi', '-i', picture, '-i', at(`${name}.wav`), ...PLAIN_H264, at(`${name}.mp4`)]);
  await film('host', numberedPicture('30', 16));
  await film(
    'guest',
    `${numberedPicture('30', 15, '240x180')},drawbox=x=iw*0.6:w=iw*0.4:y=0:h=ih:c=red:t=fill`,
  );
  writeFileSync(
    at('host.srt'),
    '1\n00:00:02,000 --> 00:00:04,400\nHello there.\n\n2\n00:00:05,000 --> 00:00:08,000\nWelcome back.\n',
  );
  clip = await plan('host.mp4', ['guest.mp4']);
});

it('plans the offset, the speakers and the cuts', () => {
  expect(clip.tracks).toMatchObject([
    { id: 'host', speaker: 'B' },
    { id: 'guest', source: 'guest.mp4', speaker: 'A' },
  ]);
  expect(Math.abs(clip.tracks[1].offsetMs - 1000)).toBeLessThan(15);
  expect(clip.captions.map(({ speaker }) => speaker).join('')).toBe('AABB');
  expect(clip.crop.map(({ track, atMs }) => [track, Math.round(atMs / 500)])).toEqual([
    ['guest', 4],
    ['host', 10],
  ]);
});

it('shows the right frames of each camera, cut and stacked, in both engines', async () => {
  const faces = ['guest', 'host'].map((track) => ({ track, x: 0.7, y: 0.5, size: 0.4 }));
  const { files, frames, mean } = await compareEngines(
    {
      source: 'host.mp4',
      tracks: [
        { id: 'host', source: 'host.mp4' },
        { id: 'guest', source: 'guest.mp4', offsetMs: 1000 },
      ],
      segments: [{ startMs: 900, endMs: 1400 }],
      crop: [
        // The guest's camera starts during this shot.
        { atMs: 0, track: 'guest', x: 0.2 },
        { atMs: 1100 },
        { atMs: 1200, track: 'guest', x: 0.2 },
        { atMs: 1300, track: 'guest', layout: 'stacked', faces },
      ],
    },
    SMALL,
    SIZE,
  );
  const expected = [...countFrom(27, 3), ...countFrom(0, 3), ...countFrom(33, 3), ...countFrom(6, 3)];
  for (const file of Object.values(files))
    expect((await readFrameNumbers(file)).slice(0, 12)).toEqual(expected);
  const isRed = (y: number) => frames.at(-1).at(70, y)[0] - frames.at(-1).at(70, y)[1] > 150;
  expect([isRed(40), isRed(120)]).toEqual([false, true]);
  expect(mean).toBeLessThan(4);
});

it('hears each voice through its own microphone alone, at one level', async () => {
  const heard = async (tracks: ClipProps['tracks']) =>
    readSamples(await render({ ...clip, tracks, captions: undefined, lowerThirds: undefined }, SMALL));
  const loudness = (samples: Float32Array, from: number, to: number) =>
    Math.hypot(
      ...countFrom(0, (to - from) * 20).map((step) =>
        toneLevel(samples, from < 3 ? 700 : 300, from + step / 20, from + (step + 1) / 20),
      ),
    );
  const mixed = await heard(clip.tracks);
  expect(Math.abs(20 * Math.log10(loudness(mixed, 0, 2) / loudness(mixed, 4, 6)))).toBeLessThan(3);

  // With the guest's own microphone turned right down, only the bleed in the host's could bring their voice back.
  const without = await heard([clip.tracks[0], { ...clip.tracks[1], gainDb: -60 }]);
  expect(loudness(without, 0, 2) / loudness(without, 4, 6)).toBeLessThan(0.01);
});

it('mixes a drifting track in step at the end of an hour', async () => {
  // By its own clock, which gains 0.36 s in the hour, the beep is at 3598.36 s.
  await writeSound(at('hour.wav'), new Float32Array(3600 * 4000).fill(0.5, 3598.36 * 4000, 3598.4 * 4000));
  const track = { id: 'hour', source: 'hour.wav', offsetMs: 2000, driftPpm: 100 };
  const format = { sampleRate: 8000, channels: 1 as const };
  const mix = await mixMicrophones(
    [{ track, media: await probeMedia(at('hour.wav')) }],
    { startMs: 3_300_000, endMs: 3_602_000 },
    format,
  );
  const samples: number[] = [];
  await decodeAudio(
    mix,
    { ...format, firstSample: 3599 * 8000, samples: 16_000 },
    (block) => void samples.push(...block),
  );
  expect(Math.abs(samples.findIndex((sample) => sample > 0.25) / 8 - 1000)).toBeLessThan(2);
});

it('exports the original files, with each microphone only where it is open', async () => {
  const text = async (to: string) =>
    readFileSync(
      (await exportPlan({ version: 1, clips: [clip] }, { to, aspect: ['9:16'], baseDir: at() })).files[0],
      'utf8',
    );
  const tracks = JSON.parse(await text('otio')).tracks.children.map(({ children }) =>
    children.map(
      ({ name, source_range: range }) => `${name || 'gap'} ${Math.round(range.start_time.value / 30)}`,
    ),
  );
  expect(tracks).toEqual([['guest.mp4 1', 'host.mp4 5'], ['gap 0', 'host.mp4 5'], ['guest.mp4 1']]);
  expect([...(await text('edl')).matchAll(/^\d+ +AX +(\S+)/gm)].map(([, track]) => track).sort()).toEqual([
    'A',
    'A2',
    'V',
    'V',
  ]);
  for (const to of ['fcpxml', 'premiere']) expect(await text(to)).toMatch(/file:[^"<]*guest\.mp4/);
});

it('shows the camera of a recording that is sound alone, and makes an audiogram if there is none', async () => {
  const filmed = await plan('host.wav', ['guest.mp4@1'], {
    captions: false,
    range: [{ startMs: 2000, endMs: 2200 }],
  });
  expect(filmed.audiogram).toBeUndefined();
  expect((await readFrameNumbers(await render(filmed, SMALL))).slice(0, 3)).toEqual([30, 31, 32]);
  expect(await plan('host.wav', ['guest.wav'])).toMatchObject({
    audiogram: {},
    tracks: [{ speaker: 'B' }, { speaker: 'A' }],
  });
});

it('refuses a track that is missing, repeated or out of reach, and a keyframe that names none', async () => {
  await expect(plan('host.mp4', ['gone.mp4@2'])).rejects.toThrow(/gone\.mp4: there is no such file/);
  await expect(plan('host.mp4', ['host.mp4'])).rejects.toThrow(/given twice/);
  await expect(plan('host.mp4', ['guest.mp4@99'])).rejects.toMatchObject({ field: 'options.track' });
  await expect(render({ ...clip, crop: [{ atMs: 0, track: 'gest' }] })).rejects.toThrow(
    /crop\[0\]\.track is "gest".*guest/s,
  );
});
