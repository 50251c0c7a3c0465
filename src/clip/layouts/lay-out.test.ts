import { describe, expect, it } from 'vitest';
import { frameSize, type Aspect } from '../geometry/aspect.ts';
import { arrange, layOut } from './lay-out.ts';
import { faceBox } from './geometry.ts';
import { inflate, intersection, type Rect } from '../geometry/rect.ts';
import type { Face, Keyframe } from '../schema/plan-schema.ts';

const SOURCE = { width: 1920, height: 1080 };
const FACES: Face[] = [
  { id: '4', x: 0.7, y: 0.7, size: 0.16 },
  { id: '1', x: 0.25, y: 0.22, size: 0.14 },
  { id: '2', x: 0.7, y: 0.22, size: 0.15 },
  { id: '3', x: 0.25, y: 0.7, size: 0.17 },
];
const ASPECTS: Aspect[] = ['9:16', '16:9', '1:1', '4:5', '2:3', '9:20', '21:9', '270x480', '2160x3840'];

const resting = (fields: Omit<Keyframe, 'atMs'>) => ({ keyframe: { atMs: 0, ...fields }, progress: 0 });
const panesOf = (fields: Omit<Keyframe, 'atMs'>, aspect: Aspect) =>
  arrange(resting(fields), SOURCE, frameSize(aspect)).panes;
const areaOf = (rect: Rect | null) => (rect ? rect.width * rect.height : 0);
const holds = (outer: Rect, inner: Rect) => areaOf(intersection(outer, inner)) > areaOf(inner) - 1e-6;

describe.each([
  ['stacked', 2],
  ['sidecar', 2],
  ['sidecar', 4],
  ['grid', 3],
  ['grid', 4],
  ['pip', 1],
  ['fit', 1],
] as const)('%s with %i face(s)', (layout, count) => {
  const faces = FACES.slice(0, count);

  it.each(ASPECTS)('shows each face whole and unstretched, on even pixels, in %s', (aspect) => {
    const frame = { x: 0, y: 0, ...frameSize(aspect) };
    const panes = panesOf({ layout, faces }, aspect);
    for (const { from, to } of panes) {
      expect([...Object.values(from), ...Object.values(to)].filter((side) => side % 2)).toEqual([]);
      expect(holds({ x: 0, y: 0, ...SOURCE }, from) && holds(frame, to)).toBe(true);
      expect(Math.abs(Math.log(from.width / from.height / (to.width / to.height)))).toBeLessThan(0.025);
    }
    for (const face of faces) expect(panes.some(({ from }) => holds(from, faceBox(face, SOURCE)))).toBe(true);
    if (layout === 'pip' || layout === 'fit') return;
    expect(panes.reduce((sum, { to }) => sum + areaOf(to), 0)).toBe(areaOf(frame));
    expect(panes.filter((a) => panes.some((b) => a !== b && intersection(a.to, b.to)))).toEqual([]);
  });

  it('is the same picture at a quarter of the size', () => {
    const [small, large] = [panesOf({ layout, faces }, '270x480'), panesOf({ layout, faces }, '9:16')];
    small.forEach(({ from, to }, at) => {
      expect(from).toEqual(large[at].from);
      expect(Math.abs(4 * to.y - large[at].to.y)).toBeLessThanOrEqual(4);
    });
  });
});

it.each(['stacked', 'grid'] as const)(
  'keeps everyone in their pane of %s when the speaker changes',
  (layout) => {
    const faces = FACES.slice(0, layout === 'grid' ? 4 : 2);
    expect(panesOf({ layout, faces: faces.toReversed() }, '9:16')).toEqual(
      panesOf({ layout, faces }, '9:16'),
    );
  },
);

it('keeps each pane to its own side of a split screen', () => {
  const faces = [0.31, 0.69].map((x) => ({ x, y: 0.35, size: 0.29 }));
  const [left, right] = panesOf({ layout: 'stacked', faces }, '9:16');
  expect([left.from.x + left.from.width, right.from.x]).toEqual([960, 960]);
});

it('gives the speaker the large pane of a sidecar', () => {
  const [main, ...others] = panesOf({ layout: 'sidecar', faces: FACES }, '9:16');
  expect(holds(main.from, faceBox(FACES[0], SOURCE))).toBe(true);
  for (const { to } of others) expect(areaOf(to)).toBeLessThan(areaOf(main.to) / 4);
});

it('puts a fitted picture on its own blur, or on the colour that the keyframe names', () => {
  const frame = frameSize('9:16');
  const [ground, picture] = layOut(resting({ layout: 'fit' }), SOURCE, frame).panes;
  expect(picture).toMatchObject({ from: { x: 0, y: 0, ...SOURCE }, to: { x: 0, width: 1080 } });
  expect(holds(ground.to, inflate({ x: 0, y: 0, ...frame }, 2 * ground.blur!))).toBe(true);
  expect(layOut(resting({ layout: 'fit', ground: '#102030' }), SOURCE, frame)).toEqual({
    color: '#102030',
    panes: [picture],
  });
  expect(layOut(resting({ layout: 'fit' }), SOURCE, frameSize('16:9')).panes).toHaveLength(1);
});

it('moves what a pane looks at with its face, and leaves the pane where it is', () => {
  const { keyframe } = resting({ layout: 'stacked', faces: FACES.slice(0, 2) });
  const next = { ...keyframe, faces: [FACES[1], { ...FACES[0], y: 0.6 }] };
  const [before, halfway] = [0, 0.5].map(
    (progress) => arrange({ keyframe, next, progress }, SOURCE, frameSize('9:16')).panes,
  );
  expect(halfway.map(({ to }) => to)).toEqual(before.map(({ to }) => to));
  expect(halfway.map(({ from }, at) => from.y - before[at].from.y)).toEqual([0, -54]);
});
