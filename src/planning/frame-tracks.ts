import path from 'node:path';
import { ASPECTS, type StandardAspect } from '../clip/geometry/aspect.ts';
import { LAYOUT_KINDS } from '../clip/layouts/layouts.ts';
import type { ClipProps, Keyframe, LowerThird, Speaker } from '../clip/schema/plan-schema.ts';
import { toSourceMs } from '../clip/tracks/track-time.ts';
import { tracksOf } from '../clip/tracks/tracks-of.ts';
import { probeMedia } from '../media/probe/probe-media.ts';
import { joinRanges } from '../speech/sound/ranges.ts';
import type { TimeRange, Word } from '../text/word.ts';
import { castCameras } from '../tracks/cameras/cast-cameras.ts';
import { chooseShots } from '../tracks/cameras/choose-shots.ts';
import { cutCameras } from '../tracks/cameras/cut-cameras.ts';
import type { Talk } from '../tracks/microphones/label-by-microphone.ts';
import { listenForTalk } from '../tracks/microphones/listen-for-talk.ts';
import { microphonesOf, type Microphone } from '../tracks/microphones/microphone.ts';
import { withContext } from '../tracks/microphones/with-context.ts';
import { frameCamera, type Camera, type CameraFraming } from './frame-camera.ts';
import { frameClips, type FrameClipsOptions } from './frame-clips.ts';
import { introduceSpeakers } from './introduce-speakers.ts';
import { withPossibleCrop } from './with-possible-crop.ts';

/** Segments this close are one take with a pause cut out. */
const SAME_TAKE_MS = 2000;
const PHRASE_PAUSE_MS = 400;

/** `frameClips` for clips of one recording, which cuts between its cameras if it has tracks. */
export async function frameTracks(options: FrameClipsOptions): Promise<{ clips: ClipProps[] }> {
  const { clips, outDir, audioTrack, layout = 'auto', signal } = options;
  const tracks = clips[0] && !clips[0].audiogram ? tracksOf(clips[0]) : [];
  const files: Camera[] = [];
  for (const [index, track] of tracks.entries()) {
    const media = await probeMedia(path.resolve(outDir, track.source), { signal });
    files.push({ track, media, audioTrack: index === 0 ? audioTrack : undefined });
  }
  const cameras = files.filter(({ media }) => media.video);
  if (cameras.every((camera) => camera === files[0])) return frameClips(options);

  const microphones = microphonesOf(tracks, (track) => files[tracks.indexOf(track)]!.media, audioTrack);
  const ranges = clips.map(({ segments }) =>
    joinRanges(
      segments.filter(({ source }) => !source),
      SAME_TAKE_MS,
    ),
  );
  const given = options.words ?? clips.flatMap(({ captions }) => captions ?? []);
  const talk = await findWhoTalks(microphones, joinRanges(ranges.flat().map(withContext)), given, signal);
  const words = given.length > 0 ? given : standInWords(talk);
  const possible = await withPossibleCrop(options);
  const framings: CameraFraming[][] = [];
  for (const camera of cameras)
    framings.push(await frameCamera(camera, { ranges, words, microphones }, possible));

  const sightings = cameras.map(({ track }, at) => ({
    owner: track.speaker,
    crop: framings[at]!.flatMap(({ crops }) => crops['9:16']),
    speakers: framings[at]!.flatMap(({ speakers }) => speakers),
  }));
  const roles = castCameras(sightings, [...talk.keys()].sort());
  const unnamed = new Set(Object.keys(options.speakers ?? {}));

  const framed = clips.map((clip, index): ClipProps => {
    const shots = ranges[index]!.flatMap((range) => chooseShots(talk, range));
    const cropIn = (aspect: StandardAspect): Keyframe[] => {
      const angles = cameras.map(({ track, media }, at) => ({
        ...roles[at]!,
        id: track.id,
        // Above the speaker in a tall frame, a screen has a pane that is nearly square.
        crop: framings[at]![index]!.crops[
          roles[at]!.isScreen && aspect === '9:16' && layout !== 'screen' ? '1:1' : aspect
        ],
        startMs: Math.ceil(toSourceMs(track, 0)),
        endMs: Math.floor(toSourceMs(track, media.durationMs)),
      }));
      const lit = angles.filter((_, at) => !framings[at]![index]!.isBlank);
      return cutCameras(shots, lit.length > 0 ? lit : angles, layout, aspect === '9:16').map((key) =>
        options.ground && LAYOUT_KINDS[key.layout ?? 'solo'].hasGround
          ? { ...key, ground: options.ground }
          : key,
      );
    };
    const crop = cropIn('9:16');
    const looks = ASPECTS.map(
      (aspect) => [aspect, { ...clip.aspects?.[aspect], crop: cropIn(aspect) }] as const,
    ).filter(([, look]) => JSON.stringify(look.crop) !== JSON.stringify(crop));
    const speakers = [...new Set(shots.flatMap((shot) => shot.speakers))].sort().map((id): Speaker => {
      const face = roles.map(({ faces }) => faces.get(id)).find(Boolean);
      const seen = face
        ? sightings.flatMap((each) => each.speakers).find((each) => each.face === face)
        : undefined;
      return { id, face, thumbnail: seen?.thumbnail };
    });
    const names = nameOnCamera({ ...clip, crop }, words, options);
    for (const label of names.keys()) unnamed.delete(label);
    const lowerThirds = [...names.values()].sort((a, b) => a.atMs! - b.atMs!);
    return {
      ...clip,
      ...(speakers.length > 0 && { speakers }),
      crop,
      ...(looks.length > 0 && { aspects: { ...clip.aspects, ...Object.fromEntries(looks) } }),
      ...(!clip.lowerThirds && lowerThirds.length > 0 && { lowerThirds }),
    };
  });
  if (unnamed.size > 0) {
    options.onWarning?.(
      `No camera shows a speaker labelled ${[...unnamed].join(' or ')} in these clips, so there is no lower third for them.\nThe speakers here are: ${[...talk.keys()].sort().join(', ') || 'unknown'}.`,
    );
  }
  return { clips: framed };
}

/** By the microphones where people have their own, and otherwise by the words' labels. */
async function findWhoTalks(
  microphones: Microphone[],
  ranges: TimeRange[],
  words: Word[],
  signal?: AbortSignal,
): Promise<Talk> {
  const talk: Talk = new Map();
  if (microphones.filter(({ track }) => track.speaker !== undefined).length < 2) {
    for (const label of new Set(words.flatMap(({ speaker }) => speaker ?? [])))
      talk.set(
        label,
        joinRanges(
          words.filter(({ speaker }) => speaker === label),
          PHRASE_PAUSE_MS,
        ),
      );
    return talk;
  }
  for (const range of ranges) {
    const found = await listenForTalk(microphones, range, signal);
    microphones.forEach(({ track: { speaker } }, index) => {
      if (speaker !== undefined)
        talk.set(speaker, joinRanges([...(talk.get(speaker) ?? []), ...found[index]!]));
    });
  }
  return talk;
}

/** Framing takes its speakers from words, which a clip with no captions lacks. */
const standInWords = (talk: Talk): Word[] =>
  [...talk]
    .flatMap(([speaker, ranges]) => ranges.map((range) => ({ ...range, text: '', speaker })))
    .sort((a, b) => a.startMs - b.startMs);

/** A name goes only over its owner's own shot. */
function nameOnCamera(
  { crop = [], segments }: ClipProps,
  words: Word[],
  { speakers = {} }: FrameClipsOptions,
): Map<string, LowerThird> {
  const turns = crop.flatMap(({ atMs, speaker }, index) => {
    if (speaker === undefined || crop[index - 1]?.speaker === speaker) return [];
    const endMs = crop.find((key, at) => at > index && key.speaker !== speaker)?.atMs ?? Infinity;
    return { speaker, startMs: atMs, endMs };
  });
  const onCamera = words.filter((word) =>
    turns.some(
      ({ speaker, startMs, endMs }) =>
        speaker === word.speaker && word.startMs < endMs && startMs < word.endMs,
    ),
  );
  if (onCamera.length === 0) return new Map();
  return introduceSpeakers(speakers, {
    segments: segments.filter(({ source }) => !source),
    words: onCamera,
    turns,
    faceless: [],
  });
}
