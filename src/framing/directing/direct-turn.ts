import { aimAt, windowSize } from '../../clip/geometry/aim-at.ts';
import { ASPECTS, frameSize, type StandardAspect } from '../../clip/geometry/aspect.ts';
import { areaBox, faceBox, WHOLE_FRAME } from '../../clip/layouts/geometry.ts';
import { clamp, sameRect, type Point, type Size } from '../../clip/geometry/rect.ts';
import { FACES_NEEDED, type Face, type Keyframe, type Layout } from '../../clip/schema/plan-schema.ts';
import { medianPlace } from '../detection/link-tracks.ts';
import { msOfSample, type FaceTrack } from '../shot.ts';
import type { Turn } from '../speaking/find-turns.ts';
import { mean, round } from '../../numbers/statistics.ts';
import { cameraPath } from './camera-path.ts';
import { chooseSetup, type Setup } from './choose-setup.ts';
import { followAction } from './follow-action.ts';
import { paneBounds } from './keep-text-whole.ts';

/** A turn's keyframes for each aspect, all at the same times. */
export type KeyframesByAspect = Record<StandardAspect, Keyframe[]>;

export type DirectOptions = { source: Size; layout: Layout | 'auto' };

/** How far the subject may stray from the camera's aim, as fractions of the crop window. */
const DEAD_ZONE = { x: 0.2, y: 0.14, least: 0.05 };
/** In face sizes: the margin between a face and the crop window's edge, and the dead zone in a pane. */
const EDGE_MARGIN = 0.12;
const PANE_DEAD_ZONE = 0.42;
/** Where nothing is cropped, faces are followed only so that text can keep off them. */
const UNCROPPED_DEAD_ZONE = 1.5;
const MAX_LISTED_FACES = 6;

/** The keyframes of one turn. `before` holds each person's position in the last keyframe that followed them. */
export function directTurn(turn: Turn, options: DirectOptions, before: Map<string, Face>): KeyframesByAspect {
  const { source, layout } = options;
  const { shot, from, to } = turn;
  const tracks = facesOf(turn);
  const setups = ASPECTS.map((aspect) => ({
    aspect,
    ...chooseSetup({ turn, faces: tracks, source, aspect, layout }),
  }));

  const followed = tracks.slice(0, Math.max(1, ...setups.map((setup) => setup.followed)));
  const axes = followed.flatMap((track, index) => {
    const zones = setups.map((setup) => deadZone(track, index, setup, source, frameSize(setup.aspect)));
    return (['x', 'y'] as const).map((axis) => ({
      values: track.places.slice(from, to).map((place) => place[axis]),
      tolerance: Math.min(...zones.map((zone) => zone[axis])),
    }));
  });
  const last = followed.map(({ person }) => before.get(person));
  const preferred = last.every((face) => face !== undefined) ? last.flatMap(({ x, y }) => [x, y]) : undefined;
  const path = turn.subject
    ? cameraPath(axes, shot.fps / shot.step, preferred)
    : [{ sample: 0, position: [], transition: 'cut' as const }];

  const places = tracks.map((track) => medianPlace(track.places.slice(from, to)));
  const fraction = (value: number): number => clamp(round(value, 3), 0, 1);
  const keys = path.map(({ sample, position, transition }) => {
    const faces = tracks.map(({ person, seat }, index) => ({
      id: person,
      x: fraction(position[2 * index] ?? places[index]!.x),
      y: fraction(position[2 * index + 1] ?? places[index]!.y),
      size: clamp(round(seat.size, 3), 0.01, 2),
    }));
    for (const face of faces.slice(0, followed.length)) before.set(face.id, face);
    return { atMs: msOfSample(shot, from + sample), transition, faces };
  });
  // How far the subject moves, in source pixels. A moving camera has no slack to avoid cutting a neighbour in half.
  const sway =
    keys.length > 1 || !axes[0]
      ? source.width
      : axes[0].values.reduce((most, x) => Math.max(most, Math.abs(x - keys[0]!.faces[0]!.x)), 0) *
        source.width;

  const tiles = tracks.map((track) => paneBounds(track, turn, source));
  const withTile = (face: Face, index: number): Face =>
    tiles[index] ? { ...face, tile: tiles[index] } : face;
  const keyframesOf = (setup: Setup & { aspect: StandardAspect }): Keyframe[] =>
    (layout === 'auto' && !turn.subject && !setup.isWhole
      ? followAction(turn, source, frameSize(setup.aspect))
      : undefined) ??
    keys.map(({ atMs, transition, faces }) => {
      const view = {
        source,
        frame: frameSize(setup.aspect),
        area: areaBox(setup.layout === 'solo' ? setup.area : shot.area, source),
        zoom: setup.zoom,
      };
      const isGroup = setup.layout === 'solo' && setup.followed > 1;
      const targets = isGroup ? [middleOf(faces.slice(0, setup.followed))] : faces;
      return {
        atMs,
        ...(faces.length > 0 ? aimAt(targets, view, sway) : { x: 0.5, y: 0.5 }),
        zoom: setup.zoom,
        transition,
        ...(setup.layout !== 'solo' && { layout: setup.layout }),
        ...(setup.layout !== 'solo' && !sameRect(setup.area, WHOLE_FRAME) && { area: setup.area }),
        ...(turn.speaker !== undefined && { speaker: turn.speaker }),
        ...(faces.length > 0 && { faces: FACES_NEEDED[setup.layout] > 0 ? faces.map(withTile) : faces }),
      };
    });
  return Object.fromEntries(setups.map((setup) => [setup.aspect, keyframesOf(setup)])) as KeyframesByAspect;
}

/** The subject, their partners, and then whoever else is there for most of the turn, talkers and larger faces first. */
function facesOf({ shot, subject, partners, from, to }: Turn): FaceTrack[] {
  if (!subject) return [];
  const rank = ({ lips, seat }: (typeof shot.tracks)[number]): number => mean(lips) + 5 * seat.size;
  const others = shot.tracks
    .filter((track) => track !== subject && !partners.includes(track))
    .filter(({ present }) => mean(present.slice(from, to).map(Number)) > 0.5)
    .sort((a, b) => rank(b) - rank(a));
  return [subject, ...partners, ...others].slice(0, MAX_LISTED_FACES);
}

function middleOf(faces: Face[]): Face {
  const middle = (values: number[]): number => (Math.min(...values) + Math.max(...values)) / 2;
  return { ...faces[0]!, x: middle(faces.map(({ x }) => x)), y: middle(faces.map(({ y }) => y)) };
}

/** How far a face may stray, in fractions of the source, before this setup's camera must move. */
function deadZone({ seat }: FaceTrack, index: number, setup: Setup, source: Size, frame: Size): Point {
  const face = faceBox(seat, source);
  const inFaces = (share: number): Point => ({
    x: (share * face.height) / source.width,
    y: (share * face.height) / source.height,
  });
  if (index >= setup.followed) return { x: Math.max(0.12, inFaces(UNCROPPED_DEAD_ZONE).x), y: 1 };
  if (setup.layout !== 'solo' || setup.followed > 1) return inFaces(PANE_DEAD_ZONE);
  const window = windowSize({ source, frame, zoom: setup.zoom });
  const zone = (side: keyof Size, share: number): number => {
    if (window[side] > setup.area[side] * source[side] * 0.97) return 1;
    const slack = (window[side] - face[side]) / 2 - EDGE_MARGIN * face[side];
    return clamp(slack, DEAD_ZONE.least * window[side], share * window[side]) / source[side];
  };
  return { x: zone('width', DEAD_ZONE.x), y: zone('height', DEAD_ZONE.y) };
}
