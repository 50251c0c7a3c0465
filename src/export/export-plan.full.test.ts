import { execFileSync } from 'node:child_process';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { CAMERA_FILE, editedClip, makeEditFiles, makePlainRecording } from '../testing/edited-plan.ts';
import { pythonWith } from '../testing/python-with.ts';
import { scratch } from '../testing/scratch.ts';
import { exportPlan } from './export-plan.ts';

const folder = scratch();
const adapters = ['cmx3600', 'fcp', 'fcpx-xml'].map((name) => `otio-${name}-adapter==1.0.0`);
const python = pythonWith('opentimelineio==0.18.1', ...adapters)('python');
const READER = fileURLToPath(new URL('../testing/read-timelines.py', import.meta.url));
const FORMATS = ['otio', 'premiere', 'edl', 'fcpxml'] as const;

/** Times come back in frames at `fps`. */
async function readBack(clip, fps: number, options = {}) {
  const files: string[] = [];
  for (const to of FORMATS) {
    const result = await exportPlan(
      { version: 1, clips: [clip] },
      { to, aspect: ['9:16'], baseDir: folder(), ...options },
    );
    files.push(result.files[0]);
  }
  const env = { ...process.env, PYTHONUTF8: '1' };
  const [otio, premiere, edl, fcpxml] = JSON.parse(
    execFileSync(python, [READER, String(fps), ...files], { env }).toString(),
  );
  return { otio, premiere, edl, fcpxml };
}
const clipsOf = (track) => track.filter(({ name }) => name);
const rangesOf = (track) => clipsOf(track).map(({ start, length }) => [start, length]);

/** The FCPXML adapter counts 29.97 as 29 and rounds down, so what it reads may be a frame early. */
const nearly = (ranges: number[][]) =>
  ranges.map((range) =>
    range.map((frames) => expect.toSatisfy((read) => read <= frames + 0.01 && read > frames - 1.05)),
  );

test.for(
  [
    { rate: '25', timecode: '10:00:00:00', origin: 900_000 },
    { rate: '24000/1001', origin: 0 },
    { rate: '30000/1001', origin: 0 },
    { rate: '30000/1001', origin: 0, options: { timecode: 'non-drop' } },
    { rate: '30000/1001', timecode: '00:59:30:00', origin: 107_100 },
    { rate: '60000/1001', timecode: '00:09:30;00', origin: 34_164 },
  ].map((each, index) => ({ ...each, id: `cuts-${index}` })),
)(
  'cuts at $rate from $timecode come back on their frames',
  async ({ id, rate, timecode, origin, options }) => {
    await makePlainRecording(folder(`${id}.mov`), rate, 66, timecode);
    const [top, bottom = 1] = rate.split('/').map(Number);
    const segments = [
      { startMs: 59_000, endMs: 65_000 },
      { startMs: 1234, endMs: 58_765 },
      { startMs: 61_000, endMs: 62_000 },
    ];
    const frame = (ms: number) => Math.round((ms * top) / bottom / 1000);
    const expected = segments.map(({ startMs, endMs }) => [
      origin + frame(startMs),
      frame(endMs) - frame(startMs),
    ]);

    const { fcpxml, ...exact } = await readBack({ id, source: `${id}.mov`, segments }, top / bottom, options);
    for (const [format, { video, audio }] of Object.entries(exact)) {
      expect([video[0].length, rangesOf(video[0]), rangesOf(audio[0])], format).toEqual([
        3,
        expected,
        expected,
      ]);
    }
    expect(rangesOf(fcpxml.video[0])).toEqual(nearly(expected));
  },
);

describe('a whole edit', async () => {
  await makeEditFiles(folder);
  const read = await readBack(editedClip, 30_000 / 1001);
  const HOUR = 107_892;

  test.for(FORMATS)('%s points at the recording', (format) => {
    const { url } = read[format].video[0][0];
    expect(format === 'edl' ? url : fileURLToPath(url)).toBe(folder(CAMERA_FILE));
  });

  test.for(['otio', 'edl'])('%s has the dissolve, the speed and the held frame', (format) => {
    expect(read[format].video[0]).toMatchObject([
      { start: HOUR + 1798, length: 48, speed: 1 },
      { dissolve: 12 },
      { start: HOUR + 300, length: 120, speed: 1 },
      { start: HOUR + 600, length: 60, speed: 2 },
      { start: HOUR + 718, length: 30, speed: 0 },
    ]);
  });

  // Its adapter does not apply a change of speed to the start.
  test('premiere has the dissolve, the lengths and a track of captions', () => {
    expect(read.premiere.video[0]).toMatchObject([
      { start: HOUR + 1798, length: 48 },
      { dissolve: 12 },
      { start: HOUR + 300, length: 120 },
      { length: 60 },
      { length: 30 },
    ]);
    expect(read.premiere.video.at(-1)).toMatchObject([{ gap: 78 }, { name: 'Déjà <vu>.', length: 30 }]);
  });

  test.for(['otio', 'premiere'])('%s has B-roll, a logo above it and looped music', (format) => {
    const { video, audio } = read[format];
    expect(video[1]).toMatchObject([{ gap: 90 }, { name: 'city.mp4', start: 30, length: 60 }]);
    expect(video[2]).toMatchObject([{ name: 'logo.png', length: 258 }]);
    expect(rangesOf(audio[1])).toEqual([120, 120, 18].map((length) => [0, length]));
  });

  test('fcpxml has the same tracks', () => {
    const urlsOf = (track) => clipsOf(track).map(({ url }) => url);
    const [city, logo, bed] = ['city.mp4', 'logo.png', 'bed.wav'].map(
      (name) => pathToFileURL(folder(name)).href,
    );
    expect([...read.fcpxml.video.slice(1), ...read.fcpxml.audio].map(urlsOf)).toEqual([
      [city],
      [logo],
      [bed, bed, bed],
    ]);
  });

  test.for(['otio', 'premiere', 'fcpxml'])('%s has the markers', (format) => {
    expect(read[format].markers).toEqual(
      expect.arrayContaining([expect.stringMatching(/^=Tom & <Jerry>\sagain$/), 'Lower third: Ana']),
    );
  });

  // Its adapter passes over a marker with a drop-frame timecode.
  test('a non-drop edl has the markers', async () => {
    const { edl } = await readBack(editedClip, 30_000 / 1001, { timecode: 'non-drop' });
    expect(edl.markers).toEqual(['=Tom & <Jerry> again', 'Lower third: Ana']);
    expect(edl.video[0][0].start).toBe(HOUR + 1798);
  });
});
