import { expect, it } from 'vitest';
import { buildScene } from '../scene.ts';

const sizes = { a: [1280, 720], b: [720, 1280], c: [640, 480], screen: [1920, 1080] };
const footage = Object.fromEntries(
  Object.entries(sizes).map(([id, [width, height]]) => [id, { width, height, fps: 30, files: [] }]),
);
const tracks = Object.keys(sizes).map((id) => ({ id, source: id }));
const facesIn = (...ids: string[]) => ids.map((track) => ({ track, x: 0.8, y: 0.3, size: 0.2 }));

/** The file in each pane, having checked that the pane lies in it undistorted. */
function shown(keyframe, aspect = '9:16') {
  const clip = {
    id: 'x',
    source: 'a',
    tracks,
    segments: [{ startMs: 0, endMs: 1000 }],
    crop: [{ atMs: 0, ...keyframe }],
  };
  const panes = buildScene(clip, aspect, footage)
    .pictureAt(0)
    .panes.filter(({ blur, isPaper }) => !blur && !isPaper);
  return panes.map(({ from, to, feed }) => {
    expect(from.x + from.width).toBeLessThanOrEqual(footage[feed.source].width);
    expect(from.y + from.height).toBeLessThanOrEqual(footage[feed.source].height);
    expect(from.width / from.height / (to.width / to.height)).toBeCloseTo(1, 1);
    return feed.source;
  });
}

it.each(['9:16', '1:1', '16:9'])('fills each pane from its own camera in %s', (aspect) => {
  expect(shown({ track: 'b', layout: 'stacked', faces: facesIn('b', 'a') }, aspect)).toEqual(['a', 'b']);
  expect(shown({ layout: 'grid', faces: facesIn('c', 'a', 'b') }, aspect)).toEqual(['a', 'b', 'c']);
  expect(shown({ layout: 'sidecar', faces: facesIn('c', 'b', 'a') }, aspect)).toEqual(['c', 'a', 'b']);
  for (const layout of ['pip', 'presenter'])
    expect(shown({ track: 'screen', layout, faces: facesIn('b') }, aspect)).toEqual(['screen', 'b']);
  expect(shown({ track: 'c', faces: facesIn('a') }, aspect)).toEqual(['c']);
});

it("keeps all of a slide's parts on the screen", () => {
  const parts = [0, 0.5].map((x) => ({ x, y: 0.2, width: 0.45, height: 0.3 }));
  const slide = { parts, paper: { x: 0.5, y: 0.9 } };
  expect(shown({ track: 'screen', layout: 'presenter', slide, faces: facesIn('a') })).toEqual([
    'screen',
    'screen',
    'a',
  ]);
});
