import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { DomUtils, parseDocument } from 'htmlparser2';
import { describe, expect, test } from 'vitest';
import { CAMERA_FILE, editedClip, makeEditFiles } from '../testing/edited-plan.ts';
import { runCli } from '../testing/run-cli.ts';
import { scratch } from '../testing/scratch.ts';
import { exportPlan } from './export-plan.ts';

const folder = scratch();
await makeEditFiles(folder);

async function exported(to, clips = [editedClip], options = {}) {
  const warnings: string[] = [];
  const { files } = await exportPlan(
    { version: 1, clips },
    {
      to,
      aspect: ['9:16'],
      baseDir: folder(),
      out: mkdtempSync(folder('out-')),
      onWarning: (text) => warnings.push(text),
      ...options,
    },
  );
  const text = readFileSync(files[0], 'utf8');
  const all = (name: string, within = parseDocument(text, { xmlMode: true })) =>
    DomUtils.getElementsByTagName(name, within);
  return { files, warnings, all, lines: text.trim().split(/\r?\n/) };
}
const ntsc = (frames: number) => `${frames * 1001}/30000s`;
const textOf = DomUtils.textContent;
/** 01:00:00;00 */
const HOUR = 107_892;

describe('FCPXML', async () => {
  const { all, warnings } = await exported('fcpxml');
  const cuts = all('asset-clip').filter(({ attribs }) => !attribs.lane);

  test("counts in exact fractions from the recording's timecode, with a dissolve centred on its cut", () => {
    expect(cuts.map(({ attribs }) => [attribs.offset, attribs.start, attribs.duration])).toEqual([
      ['0s', ntsc(HOUR + 1798), ntsc(54)],
      [ntsc(54), ntsc(HOUR + 306), ntsc(114)],
      [ntsc(168), ntsc(HOUR + 600), ntsc(60)],
      [ntsc(228), ntsc(HOUR + 718), ntsc(30)],
    ]);
    expect(all('transition')[0].attribs).toMatchObject({ offset: ntsc(48), duration: ntsc(12) });
    expect(all('sequence')[0].attribs).toMatchObject({ duration: ntsc(258), tcFormat: 'DF' });
    expect(all('timept', cuts[2])[1].attribs).toMatchObject({
      time: ntsc(HOUR + 664),
      value: ntsc(HOUR + 728),
    });
  });

  test("points at the user's own files", () => {
    expect(all('asset').map(({ attribs }) => attribs.src)).toEqual(
      [CAMERA_FILE, 'city.mp4', 'logo.png', 'bed.wav'].map((name) => pathToFileURL(folder(name)).href),
    );
  });

  test('hangs a caption and a marker on the source frames that they belong to', () => {
    const [caption] = all('caption', cuts[1]);
    expect(caption.attribs).toMatchObject({
      offset: ntsc(HOUR + 330),
      duration: ntsc(30),
      role: expect.stringMatching(/fr$/),
    });
    expect(textOf(all('text', caption))).toBe('Déjà <vu>.');
    expect(all('marker', cuts[1])[0].attribs).toMatchObject({
      start: ntsc(HOUR + 390),
      value: 'Lower third: Ana',
    });
  });

  // The window is 20 of the source's 64 pixels wide, so 16 of them are 864 of the output's.
  test('cuts the camera from the left to the right on one frame', () => {
    const [position, scale] = all('param', cuts[1]).map((param) =>
      all('keyframe', param).map(({ attribs }) => [attribs.time, attribs.value]),
    );
    expect(position).toEqual([
      [ntsc(HOUR + 300), '45 0'],
      [ntsc(HOUR + 359), '45 0'],
      [ntsc(HOUR + 360), '-45 0'],
    ]);
    expect(scale[0][1]).toBe('3.2 3.2');
  });

  test('warns of what it cannot hold', () => {
    expect(warnings).toEqual([expect.stringMatching(/lowerThirds.*grade/)]);
  });
});

test("Premiere's crop is in the source's pixels and frames", async () => {
  const { all } = await exported('premiere');
  const [scale, centre] = all('parameter', all('clipitem')[1]);
  expect(textOf(all('value', scale)[0])).toBe('5400');
  expect(
    all('keyframe', centre).map((key) => ['when', 'horiz'].map((name) => Number(textOf(all(name, key))))),
  ).toEqual([
    [300, 13.5],
    [359, 13.5],
    [360, -13.5],
  ]);
});

test('a layout of two panes gives way to its subject', async () => {
  const faces = [0.75, 0.25].map((x) => ({ x, y: 0.5, size: 0.2 }));
  const clip = { id: 'two', source: CAMERA_FILE, segments: [{ startMs: 0, endMs: 1000 }] };
  const { all, warnings } = await exported('fcpxml', [
    { ...clip, crop: [{ atMs: 0, layout: 'stacked', faces }] },
  ]);
  expect(all('adjust-transform')[0].attribs.position).toBe('-45 0');
  expect(warnings).toEqual([expect.stringContaining('layouts')]);
});

test('an EDL skips the dropped labels, and keeps a title on its line', async () => {
  const { lines, warnings, files } = await exported('edl');
  expect(lines.filter((line) => !line.startsWith('* FROM') && line)).toEqual([
    'TITLE: talk',
    'FCM: DROP FRAME',
    '001  AX       AA/V  C        01:00:59;28 01:01:01;18 00:00:00;00 00:00:01;18',
    '* LOC: 00:00:00;00 BLUE    =Tom & <Jerry> again',
    '002  AX       AA/V  C        01:01:01;18 01:01:01;18 00:00:01;18 00:00:01;18',
    '002  AX       AA/V  D    012 01:00:10;00 01:00:14;00 00:00:01;18 00:00:05;18',
    `* TO CLIP NAME: ${CAMERA_FILE}`,
    '* LOC: 00:00:04;18 BLUE    Lower third: Ana',
    '003  AX       AA/V  C        01:00:20;00 01:00:24;00 00:00:05;18 00:00:07;18',
    'M2   AX             059.9                01:00:20:00',
    '004  AX       V     C        01:00:23;28 01:00:23;29 00:00:07;18 00:00:08;18',
    'M2   AX             000.0                01:00:23:28',
  ]);
  expect(warnings[0]).toContain('crop; B-roll and images; sounds');
  expect(readFileSync(files[1], 'utf8')).toContain('00:00:02,603 --> 00:00:03,604\nDéjà <vu>.');
});

test('a dissolve from sound alone into a picture is a cut in an EDL', async () => {
  const segments = [
    { source: 'bed.wav', startMs: 0, endMs: 2002 },
    { startMs: 0, endMs: 2002, crossfadeMs: 400 },
  ];
  const { lines, warnings } = await exported('edl', [{ id: 'intro', source: CAMERA_FILE, segments }]);
  expect(lines.filter((line) => /^\d/.test(line))).toEqual([
    '001  AX       A     C        00:00:00;00 00:00:01;18 00:00:00;00 00:00:01;18',
    '002  AX       AA/V  C        01:00:00;00 01:00:02;00 00:00:01;18 00:00:03;18',
  ]);
  expect(warnings).toEqual([expect.stringContaining('their dissolve is a cut')]);
});

test('Avid captions are in clip time, counted as asked', async () => {
  const { lines } = await exported('avid', [editedClip], { timecode: 'non-drop' });
  expect(lines.slice(2)).toEqual([
    '<begin subtitles>',
    '00:00:02:18 00:00:03:18',
    'Déjà <vu>.',
    '',
    '<end subtitles>',
  ]);
});

test("markers show each segment's place in the recording, and a title stays text", async () => {
  const [audition, ediMarker] = [await exported('audition'), await exported('edimarker')];
  expect(audition.lines.slice(1)).toEqual([
    "'=Tom & <Jerry> again\t0:10.010\t0:04.004\tdecimal\tCue\tDéjà <vu>.",
    "'=Tom & <Jerry> again\t0:20.020\t0:03.971\tdecimal\tCue\t",
    "'=Tom & <Jerry> again\t0:59.993\t0:02.002\tdecimal\tCue",
  ]);
  expect(ediMarker.lines[1]).toBe(`'=Tom & <Jerry> again,"01:00:10;00","01:00:14;00",Déjà <vu>.`);
});

test("chapters keep to YouTube's rules", async () => {
  const clips = [45, 15, 20, 65].map((start) => ({
    id: `at-${start}`,
    title: `Part ${start}`,
    source: CAMERA_FILE,
    segments: [{ startMs: start * 1000 + 100, endMs: start * 1000 + 3000 }],
  }));
  const { lines, warnings } = await exported('chapters', clips);
  expect(lines).toEqual(['0:00 Intro', '0:15 Part 15', '0:45 Part 45']);
  expect(warnings).toEqual(['at-20', 'at-65'].map((id) => expect.stringContaining(id)));
});

test('the command writes a timeline for each aspect, and keeps one that was edited', async () => {
  writeFileSync(folder('plan.json'), JSON.stringify({ version: 1, clips: [editedClip] }));
  writeFileSync(folder('talk.1x1.otio'), 'mine');
  const { status, stdout } = await runCli(['export', folder('plan.json'), '--to', 'otio', '--json']);
  expect({ status, ...JSON.parse(stdout) }).toEqual({
    status: 0,
    files: ['9x16.otio', '16x9.otio', '1x1.2.otio', 'srt'].map((end) => folder(`talk.${end}`)),
  });
  expect(readFileSync(folder('talk.1x1.otio'), 'utf8')).toBe('mine');
});
