// A layout arranges one picture. For a shot from several cameras it is asked once for each camera, with the faces
// of the others moved far to the side, and every pane is kept from the answer for the camera that it shows.
import type { Footage, FootageBySource } from '../footage.ts';
import type { CameraState } from '../geometry/camera.ts';
import type { Feed } from '../geometry/picture.ts';
import type { Size } from '../geometry/rect.ts';
import { arrange } from '../layouts/lay-out.ts';
import type { Face, Keyframe } from '../schema/plan-schema.ts';
import type { Track } from './schema.ts';
import { toTrackFrame } from './track-time.ts';

/** One camera's part in a frame. */
export type View = {
  camera: CameraState;
  source: Footage;
  /** Left out where the clip has no tracks. */
  feed?: Feed;
  /** Which of the arrangement's panes it fills. Left out, all of them. */
  panes?: number[];
};

export type Rig = { cameras: Track[]; footage: FootageBySource; fps: number; size: Size };

/** In frame widths. No pane reaches halfway to a neighbour this far off. */
const FAR = 100;
/** A face from elsewhere, over a screen, counts as being low on the right, where its inset then goes. */
const LOW = 0.8;
/** A picture so wide that each of its evenly spaced faces gets a pane with nobody else in it. */
const ROW = { width: 100_000, height: 1000 };
/** Keeps each of them out of a window on the middle of that picture. */
const OFF_CENTRE = 0.37;

export function feedOf(track: Track, sourceFrame: number, fps: number): Feed {
  return { source: track.source, shift: toTrackFrame(track, sourceFrame, fps) - sourceFrame };
}

/** The cameras that a keyframe shows on a frame of the source, its own first. None if none has started. */
export function viewsOf(state: CameraState, sourceFrame: number, rig: Rig): View[] {
  const { cameras, footage, fps, size } = rig;
  const named = (id: string | undefined): Track | undefined => cameras.find((each) => each.id === id);
  const viewOf = (track: Track, camera: CameraState): View => ({
    camera,
    source: footage[track.source]!,
    feed: feedOf(track, sourceFrame, fps),
  });
  const { keyframe, next } = state;
  const lead = named(keyframe.track) ?? cameras[0]!;
  const trackOf = (face: Face): Track => named(face.track) ?? lead;
  const used = [...new Set([lead, ...(keyframe.faces ?? []).map(trackOf)])];

  const hasStarted = (track: Track): boolean => toTrackFrame(track, sourceFrame, fps) >= 0;
  if (!used.every(hasStarted)) {
    const spare = [...used, ...cameras].find(hasStarted);
    return spare ? [viewOf(spare, { keyframe: { atMs: keyframe.atMs }, progress: 0 })] : [];
  }
  // No move leads from one camera to another.
  const camera = next && (named(next.track) ?? cameras[0]) !== lead ? { keyframe, progress: 0 } : state;
  if (used.length === 1) return [viewOf(lead, camera)];

  const placeOf = (face: Face): number => cameras.indexOf(trackOf(face)) + face.x / 2;
  const owners = paneOwners(keyframe, placeOf, size).map(trackOf);
  const seenBy = (track: Track, { faces = [], area, slide, ...key }: Keyframe): Keyframe => {
    const own = faces.find((face) => trackOf(face) === track);
    const aside = (face: Face): Face => ({
      id: face.id,
      x: FAR * (own ? placeOf(face) - placeOf(own) : 1 + placeOf(face)),
      y: own?.y ?? LOW,
      size: own?.size ?? face.size,
    });
    const moved = faces.map((face) => (trackOf(face) === track ? face : aside(face)));
    // A slide's clutter is painted out of the speaker's pane, which here shows another camera.
    return {
      ...key,
      ...(track === lead && { area, slide: slide && { ...slide, clutter: undefined } }),
      faces: moved,
    };
  };
  return used.map((track) => {
    const moved = {
      ...camera,
      keyframe: seenBy(track, keyframe),
      next: camera.next && seenBy(track, camera.next),
    };
    const view = viewOf(track, moved);
    // A screen's panes, however many it has, come before the faces'.
    const screens = arrange(moved, view.source, size).panes.length - owners.length;
    const all = [...Array<Track>(screens).fill(lead), ...owners];
    return { ...view, panes: all.flatMap((owner, index) => (owner === track ? index : [])) };
  });
}

/** The faces that get a pane, in the order of their panes, found by arranging a row of stand-ins. */
function paneOwners(keyframe: Keyframe, placeOf: (face: Face) => number, size: Size): Face[] {
  const { atMs, layout = 'solo', faces = [] } = keyframe;
  if (layout === 'solo') return [];
  const row = faces.toSorted((a, b) => placeOf(a) - placeOf(b));
  const xOf = (face: Face): number => (row.indexOf(face) + OFF_CENTRE) / row.length;
  const standIns = faces.map((face) => ({ x: xOf(face), y: 0.5, size: 0.2 }));
  const { panes } = arrange({ keyframe: { atMs, layout, faces: standIns }, progress: 0 }, ROW, size);
  return panes.flatMap(({ from: { x, width } }) =>
    row.filter(
      (face) => width < ROW.width / 2 && x < xOf(face) * ROW.width && xOf(face) * ROW.width < x + width,
    ),
  );
}
