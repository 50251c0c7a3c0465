import { expect, it } from 'vitest';
import type { Shot } from '../shot.ts';
import { linkTracks } from './link-tracks.ts';
import { recognisePeople } from './recognise-people.ts';

const TIMING = { fps: 30, step: 2, samples: 150 };
const [RED, BLUE] = [
  [0.9, 0.1],
  [0.1, 0.9],
].map((bins) => [bins, bins, bins]);

const tracklet = (from: number, to: number, x: number, appearance = RED) => ({
  observations: Array.from({ length: to - from }, (_, at) => ({
    sample: from + at,
    x,
    y: 0.4,
    size: 0.2,
    mouth: 0,
  })),
  appearances: [appearance],
  views: [],
});
const link = (...tracklets: ReturnType<typeof tracklet>[]) => linkTracks(tracklets, TIMING, 16 / 9);

it('keeps one track through a hand over the face, with no mouth meanwhile', () => {
  const [track, ...others] = link(tracklet(0, 50, 0.3), tracklet(110, 150, 0.34));
  expect(others).toEqual([]);
  expect(track.present).not.toContain(false);
  expect(track.places[80].x).toBeCloseTo(0.32, 2);
  expect(track.mouth[80]).toBeNull();
});

it('does not join someone who leaves to someone else who arrives', () => {
  const tracks = link(tracklet(0, 50, 0.3), tracklet(70, 150, 0.5, BLUE));
  expect(tracks.map(({ present }) => present[140])).toEqual([false, true]);
});

it('drops a face that is only glimpsed', () => {
  expect(link(tracklet(20, 24, 0.3))).toEqual([]);
});

it('knows people again in a later shot, wherever they are in it', () => {
  const shots = [
    link(tracklet(0, 150, 0.7, BLUE), tracklet(0, 150, 0.3)),
    link(tracklet(0, 150, 0.3, BLUE)),
    link(tracklet(0, 150, 0.5)),
  ].map((tracks) => ({ tracks }) as Shot);
  recognisePeople(shots, { width: 1920, height: 1080 });
  expect(shots.map(({ tracks }) => tracks.map(({ person }) => person))).toEqual([['2', '1'], ['2'], ['1']]);
});

it('goes by the embedding where the light has changed, or where two dress alike', () => {
  const tracks = [tracklet(0, 150, 0.5), tracklet(0, 150, 0.5, BLUE), tracklet(0, 150, 0.5)].map((one) =>
    link(one),
  );
  const vectors = [Float32Array.of(1, 0), Float32Array.of(0.96, 0.28), Float32Array.of(0, 1)];
  const embeddings = new Map(tracks.map(([track], at) => [track, vectors[at]]));
  recognisePeople(
    tracks.map((own) => ({ tracks: own }) as Shot),
    { width: 1920, height: 1080 },
    embeddings,
  );
  expect(tracks.map(([{ person }]) => person)).toEqual(['1', '1', '2']);
});

it('does not count someone as there before a pan brings them in at the side', () => {
  const there = (x: number) => link(tracklet(20, 150, x))[0].present[0];
  expect([0.5, 0.98].map(there)).toEqual([true, false]);
});
