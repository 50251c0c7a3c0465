import { expect, it } from 'vitest';
import { frameSize } from '../clip/geometry/aspect.ts';
import { beeps, makeRecording } from '../testing/numbered-recording.ts';
import { scratch } from '../testing/scratch.ts';
import { testRenderer } from '../testing/test-renderer.ts';

const at = scratch();
const { compareEngines } = testRenderer(at());

const ASPECT = '270x480';
const QUARTERS = [
  '0:0:320:180:0xc04040',
  '320:0:320:180:0x40c040',
  '0:180:320:180:0x4040c0',
  '320:180:320:180:0xc0c040',
];
const faces = [0.25, 0.75].flatMap((y) => [0.25, 0.75].map((x) => ({ x, y, size: 0.12 })));

it('draws each layout alike in both engines, changing on the frame of its keyframe', async () => {
  const tiles = QUARTERS.map((box) => `drawbox=${box}:fill`).join(',');
  await makeRecording(
    at('call.mp4'),
    `color=s=640x360:r=25:d=1,${tiles},drawgrid=20:20:64:64:white:4,gblur=2`,
    beeps(1),
  );
  const crop = [
    { layout: 'stacked' as const, faces: faces.slice(0, 2) },
    { layout: 'sidecar' as const, faces: faces.toReversed() },
    { layout: 'grid' as const, faces },
    { layout: 'pip' as const, faces: faces.slice(2, 3) },
    { layout: 'fit' as const, ground: '#ff00ff' },
  ].map((keyframe, frame) => ({ atMs: frame * 40, ...keyframe }));
  const clip = { source: 'call.mp4', segments: [{ startMs: 0, endMs: 200 }], crop };
  const { frames, mean, worst } = await compareEngines(
    clip,
    { aspect: [ASPECT], quality: 'high' },
    frameSize(ASPECT),
  );
  expect(mean).toBeLessThan(4);
  expect(worst).toBeLessThan(14);

  /** The channels that are lit all round a point, which passes over the white lines. */
  const colourAt = (frame: number, x: number, y: number) =>
    [0, 1, 2]
      .map((channel) =>
        Number([-20, -10, 0, 10, 20].every((by) => frames[frame].at(x + by, y + by)[channel] > 128)),
      )
      .join('');
  const [RED, GREEN, BLUE, YELLOW, MAGENTA] = ['100', '010', '001', '110', '101'];
  expect([colourAt(0, 135, 120), colourAt(0, 135, 360)]).toEqual([RED, GREEN]);
  expect([colourAt(1, 135, 200), colourAt(1, 45, 415)]).toEqual([YELLOW, RED]);
  expect([colourAt(2, 200, 120), colourAt(2, 70, 360)]).toEqual([GREEN, BLUE]);
  expect([colourAt(3, 200, 130), colourAt(3, 135, 385)]).toEqual([GREEN, BLUE]);
  expect([colourAt(4, 70, 150), colourAt(4, 135, 400)]).toEqual([RED, MAGENTA]);
});

it('draws a slide, its patches and a moving window alike in both engines', async () => {
  const boxes = ['40:40:200:120:0xc04040', '340:40:260:200:0x4040c0', '480:200:160:160:0x40c040'];
  await makeRecording(
    at('slide.mp4'),
    `color=c=white:s=640x360:r=25:d=1,${boxes.map((box) => `drawbox=${box}:fill`).join(',')},gblur=2`,
    beeps(1),
  );
  const webcam = { x: 0.75, y: 0.556, width: 0.25, height: 0.444 };
  const slide = {
    parts: [
      { x: 0.04, y: 0.08, width: 0.36, height: 0.4 },
      { x: 0.5, y: 0.08, width: 0.5, height: 0.9 },
    ],
    paper: { x: 0.2, y: 0.8 },
    presenter: [webcam],
  };
  const window = { y: 0, width: 0.4, height: 1 };
  const crop = [
    {
      atMs: 0,
      layout: 'presenter' as const,
      faces: [{ x: 0.875, y: 0.75, size: 0.12, tile: webcam }],
      slide,
    },
    { atMs: 40, layout: 'screen' as const, area: { x: 0, ...window } },
    { atMs: 160, layout: 'screen' as const, area: { x: 0.53, ...window }, transition: 'ease' as const },
  ];
  const clip = { source: 'slide.mp4', segments: [{ startMs: 0, endMs: 200 }], crop };
  const { frames, mean, worst } = await compareEngines(
    clip,
    { aspect: [ASPECT], quality: 'high' },
    frameSize(ASPECT),
  );
  expect(mean).toBeLessThan(4);
  expect(worst).toBeLessThan(14);

  const colourAt = (frame: number, x: number, y: number) =>
    [0, 1, 2].map((channel) => Number(frames[frame].at(x, y)[channel] > 128)).join('');
  const [RED, GREEN, BLUE, WHITE] = ['100', '010', '001', '111'];
  // From the top: the two parts, where the webcam was, and the webcam.
  expect(
    [
      [135, 70],
      [120, 140],
      [175, 230],
      [135, 400],
      [10, 10],
    ].map(([x, y]) => colourAt(0, x, y)),
  ).toEqual([RED, BLUE, WHITE, GREEN, WHITE]);
  expect([colourAt(1, 135, 140), colourAt(4, 135, 140)]).toEqual([RED, BLUE]);
});
