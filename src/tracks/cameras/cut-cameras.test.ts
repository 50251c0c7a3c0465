import { expect, it } from 'vitest';
import { castCameras } from './cast-cameras.ts';
import { chooseShots } from './choose-shots.ts';
import { cutCameras } from './cut-cameras.ts';

const seconds = (...pairs: number[][]) =>
  pairs.map(([from, to]) => ({ startMs: from * 1000, endMs: to * 1000 }));
const closeUp = (id: string) => [{ atMs: 0, x: 0.4, faces: [{ id, x: 0.4, y: 0.4, size: 0.3 }] }];
const angle = (id: string, speaker?: string, fields = {}) => ({
  ...{ id, startMs: 0, endMs: 60_000, crop: closeUp(id), headcount: 1, isScreen: false },
  faces: new Map(speaker ? [[speaker, id]] : []),
  ...fields,
});
const talk = new Map([
  ['A', seconds([0, 6], [12, 20])],
  ['B', seconds([2, 2.5], [7, 16])],
]);
const shots = chooseShots(talk, { startMs: 0, endMs: 20_000 });
const cut = (angles, layout = 'auto') =>
  cutCameras(shots, angles, layout).map(({ atMs, track, layout, faces }) =>
    [atMs, layout ? `${layout} ${faces.map((face) => face.track)}` : track].join(' '),
  );
const pair = [angle('host', 'A'), angle('guest', 'B')];

it('cuts just before each turn, not for a short remark, and stacks people who talk at once', () => {
  expect(cut(pair)).toEqual(['0 host', '6900 guest', '11900 stacked host,guest', '15900 host']);
});

it('keeps to a layout that was asked for', () => {
  expect(cut(pair, 'stacked').every((shot) => shot.includes('stacked'))).toBe(true);
  expect(cut(pair, 'solo')).toEqual(['0 host', '6900 guest', '11900 host', '15900 host']);
});

it('shows no camera before it starts, and a screen with the speaker inset while it runs', () => {
  expect(cut([pair[0], angle('guest', 'B', { startMs: 9000 })]).slice(1, 3)).toEqual([
    '6900 host',
    '9000 guest',
  ]);
  const screen = angle('screen', undefined, { isScreen: true, headcount: 0, endMs: 10_000 });
  expect(cut([...pair, screen]).slice(0, 3)).toEqual(['0 pip host', '6900 pip guest', '10000 guest']);
});

it("keeps a screen's own window above the speaker in a tall frame", () => {
  const area = { x: 0.1, y: 0, width: 0.5, height: 0.9 };
  const screen = angle('screen', undefined, {
    isScreen: true,
    headcount: 0,
    crop: [{ atMs: 0, layout: 'screen', area }],
  });
  expect(cutCameras(shots, [...pair, screen], 'auto', true)[1]).toMatchObject({
    track: 'screen',
    layout: 'presenter',
    area,
    faces: [{ track: 'guest' }],
  });
});

it('gives a silent camera to the speaker who has none, and takes a faceless one for a screen', () => {
  const roles = castCameras(
    [
      { owner: 'B', crop: closeUp('1'), speakers: [] },
      { crop: closeUp('2'), speakers: [{ id: 'B', face: '2' }] },
      { crop: [{ atMs: 0 }], speakers: [] },
    ],
    ['A', 'B'],
  );
  expect(roles.map(({ faces, isScreen }) => (isScreen ? 'screen' : [...faces.keys()].join()))).toEqual([
    'B',
    'A',
    'screen',
  ]);
});
