// Edits of the camera. They go to the track that is in force: a segment's own, an aspect's own, or the clip's.
import { frameSize, type Aspect } from '../../clip/geometry/aspect.ts';
import { clipForAspect } from '../../clip/schema/clip-for-aspect.ts';
import { followSpeakers } from '../../clip/placement/follow-speakers.ts';
import type { Size } from '../../clip/geometry/rect.ts';
import type { ClipProps, Keyframe } from '../../clip/schema/plan-schema.ts';
import { nearestFrame } from '../../clip/time/timeline.ts';
import { updateAspectField } from './aspect-fields.ts';

/** `segment` is an index. */
export type CropPlace = { aspect: Aspect; segment: number };

const hasOwnCrop = ({ segments }: ClipProps, { segment }: CropPlace): boolean =>
  Boolean(segments[segment]!.crop ?? segments[segment]!.source);

/** In time order. */
export function cropKeyframes(clip: ClipProps, place: CropPlace): Keyframe[] {
  const { crop = [] } = hasOwnCrop(clip, place)
    ? clip.segments[place.segment]!
    : clipForAspect(clip, place.aspect);
  return crop.toSorted((a, b) => a.atMs - b.atMs);
}

function withKeyframes(clip: ClipProps, place: CropPlace, keyframes: Keyframe[]): ClipProps {
  const crop = keyframes.toSorted((a, b) => a.atMs - b.atMs);
  if (!hasOwnCrop(clip, place)) return updateAspectField(clip, place.aspect, 'crop', () => crop);
  return { ...clip, segments: clip.segments.with(place.segment, { ...clip.segments[place.segment]!, crop }) };
}

/** Changes the keyframe on a frame of the source, first adding one like that in force if none is there. */
export function setKeyframe(
  clip: ClipProps,
  { atMs, footage, ...place }: CropPlace & { atMs: number; footage: Size & { fps: number } },
  changes: Partial<Keyframe>,
): ClipProps {
  const track = cropKeyframes(clip, place);
  const frameOf = (ms: number): number => nearestFrame(ms, footage.fps);
  const present = track.findLast((keyframe) => frameOf(keyframe.atMs) <= frameOf(atMs)) ?? track[0];
  const [shown = { atMs }] = followSpeakers(
    present ? [present] : [],
    clip.speakers,
    footage,
    frameSize(place.aspect),
  );
  // Edits start from what is shown. Aimed by hand, a keyframe stops following its speaker's face.
  const { speaker, ...aimed } = shown;
  const base = 'x' in changes || 'y' in changes ? aimed : shown;

  if (present && frameOf(present.atMs) === frameOf(atMs)) {
    return withKeyframes(clip, place, track.with(track.indexOf(present), { ...base, ...changes }));
  }
  const added: Keyframe = { ...base, atMs: Math.round(atMs), transition: 'cut', ...changes };
  // The first keyframe also holds before its time, so what came before needs one of its own.
  const { startMs } = clip.segments[place.segment]!;
  const earliest = Math.min(
    ...(hasOwnCrop(clip, place) ? [startMs] : clip.segments.map((each) => each.startMs)),
  );
  const isFirst = !track.some((keyframe) => keyframe.atMs < atMs) && frameOf(earliest) < frameOf(atMs);
  return withKeyframes(clip, place, [...(isFirst ? [{ ...present, atMs: earliest }] : []), ...track, added]);
}

/** `index` is in time order. A keyframe stays between its neighbours, so its index does not change. */
export function updateKeyframe(
  clip: ClipProps,
  place: CropPlace,
  index: number,
  changes: Partial<Keyframe>,
): ClipProps {
  const track = cropKeyframes(clip, place);
  const next = { ...track[index]!, ...changes };
  const [earliest, latest] = [(track[index - 1]?.atMs ?? -1) + 1, (track[index + 1]?.atMs ?? Infinity) - 1];
  if ('atMs' in changes) next.atMs = Math.max(0, Math.min(latest, Math.max(earliest, Math.round(next.atMs))));
  return withKeyframes(clip, place, track.with(index, next));
}

export const removeKeyframe = (clip: ClipProps, place: CropPlace, index: number): ClipProps =>
  withKeyframes(clip, place, cropKeyframes(clip, place).toSpliced(index, 1));

/** Gives an aspect a copy of the camera to change by itself, or takes its own away. */
export function setOwnCamera(clip: ClipProps, aspect: Aspect, own: boolean): ClipProps {
  const { [aspect]: { crop, ...look } = {}, ...others } = clip.aspects ?? {};
  const fields = own ? { ...look, crop: crop ?? clipForAspect(clip, aspect).crop ?? [] } : look;
  const aspects = Object.keys(fields).length > 0 ? { ...clip.aspects, [aspect]: fields } : others;
  return { ...clip, aspects: Object.keys(aspects).length > 0 ? aspects : undefined };
}

/** Says whose face a voice has. Whoever had that face gets this speaker's old one, since a mix-up is mostly a swap. */
export function assignFace(clip: ClipProps, speakerId: string, face: string): ClipProps {
  const speaker = clip.speakers?.find(({ id }) => id === speakerId);
  if (!speaker || speaker.face === face) return clip;
  const holder = clip.speakers!.find((other) => other.face === face);
  const speakers = clip.speakers!.map((each) => {
    if (each === speaker) return { ...each, face, thumbnail: holder?.thumbnail };
    return each === holder ? { ...each, face: speaker.face, thumbnail: speaker.thumbnail } : each;
  });
  return { ...clip, speakers };
}

/** The clip with no camera, ready to be framed again. */
export function withoutFraming(clip: ClipProps): ClipProps {
  const aspects = Object.keys(clip.aspects ?? {}) as Aspect[];
  const { crop, speakers, ...rest } = aspects.reduce(
    (each, aspect) => setOwnCamera(each, aspect, false),
    clip,
  );
  return rest;
}

/** Takes the camera and the areas of `framed`, and nothing else of it. */
export function withFramingOf(clip: ClipProps, framed: ClipProps): ClipProps {
  const bare = withoutFraming(clip);
  const cameras = Object.entries(framed.aspects ?? {}).flatMap(([aspect, look]) =>
    look?.crop ? [[aspect, { ...bare.aspects?.[aspect as Aspect], crop: look.crop }]] : [],
  );
  const aspects = cameras.length > 0 ? { ...bare.aspects, ...Object.fromEntries(cameras) } : bare.aspects;
  return {
    ...bare,
    speakers: framed.speakers?.map((speaker) => {
      const { name, title } = clip.speakers?.find(({ id }) => id === speaker.id) ?? {};
      return name ? { ...speaker, name, title } : speaker;
    }),
    crop: framed.crop,
    aspects,
    ...(framed.areas && { areas: framed.areas }),
  };
}
