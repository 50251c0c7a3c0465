import { LAYOUT_KINDS } from '../clip/layouts/layouts.ts';
import { isHeard } from '../clip/words/clip-words.ts';
import { toFps } from '../clip/time/frame-rate.ts';
import { isTall } from '../clip/layouts/geometry.ts';
import {
  FACES_NEEDED,
  type ClipProps,
  type Keyframe,
  type Segment,
  type Speaker,
} from '../clip/schema/plan-schema.ts';
import { pictureDoubts } from '../framing/directing/picture-doubts.ts';
import { listAreas } from '../framing/scenery/list-areas.ts';
import type { Word } from '../text/word.ts';
import { directClip, type Direction } from '../framing/directing/direct-clip.ts';
import { sourceRanges } from '../framing/source-ranges.ts';
import type { SpeakerTurn } from '../framing/speaking/in-source-time.ts';
import { analyseRanges } from '../framing/analyse-ranges.ts';
import { writeThumbnails } from '../framing/write-thumbnails.ts';
import type { JobOptions } from '../job.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { checkFraming, type FramingOptions } from '../options/groups/framing.ts';
import { doubtSpeakers, findUnmatched } from './doubt-speakers.ts';
import { findOpenings, introduceSpeakers, isSameLabel, type Openings } from './introduce-speakers.ts';
import { withPossibleCrop } from './with-possible-crop.ts';
import { isMostlyBlank, sceneryNotes, withScenery, type ClipScenery } from './with-scenery.ts';

export type FrameClipsOptions = FramingOptions &
  JobOptions & {
    media: MediaInfo;
    clips: ClipProps[];
    /** The plan's folder, for the thumbnails. */
    outDir: string;
    /** The recording's words, for their speaker labels. By default, the clips' captions. */
    words?: Word[];
    audioTrack?: number;
  };

type Framing = {
  direction: Direction;
  speakers?: Speaker[];
  scenery?: ClipScenery;
  openings?: Openings;
  unmatched?: SpeakerTurn[];
};

/** The sides are the middles of the two halves, where two people sit. */
const FIXED_X = { left: 0.25, center: 0.5, right: 0.75 };
/** Each costs a run of ffmpeg, and shots of an audience would ask for hundreds. */
const MAX_THUMBNAILS = 24;

const ownSegments = (clip: ClipProps): Segment[] => clip.segments.filter(({ source }) => !source);
const unframedSegments = (clip: ClipProps): Segment[] =>
  clip.crop?.length ? [] : ownSegments(clip).filter(({ crop }) => !crop);

/** Adds keyframes, areas, speakers and lower thirds to clips. Whichever of these a clip already has is kept. */
export async function frameClips(options: FrameClipsOptions): Promise<{ clips: ClipProps[] }> {
  const { media, clips, speakers: names = {}, onWarning } = options;
  checkFraming(options);
  const allWords = options.words ?? clips.flatMap((clip) => clip.captions ?? []);
  const wordsOf = (clip: ClipProps): Word[] =>
    allWords.filter((word) => ownSegments(clip).some((segment) => isHeard(word, segment)));
  const unframed = media.video ? clips.filter((clip) => unframedSegments(clip).length > 0) : [];
  const { crop = 'auto' } = unframed.length > 0 ? await withPossibleCrop(options) : options;
  const framings =
    crop === 'auto'
      ? await analyse(unframed, allWords, options)
      : new Map(unframed.map((clip) => [clip, fixedFraming(clip, crop, options)]));

  const unheard = new Set(Object.keys(names));
  const labels = new Set<string | undefined>();
  const framed = clips.map((clip) => {
    const framing = framings.get(clip);
    const speech = { segments: ownSegments(clip), words: wordsOf(clip), turns: [], ...framing?.openings };
    const heard = [
      ...speech.words.map(({ speaker }) => speaker),
      ...(framing?.speakers ?? []).map(({ id }) => id),
    ];
    for (const label of heard) labels.add(label);
    const introduced = introduceSpeakers(names, speech);
    const unnamed = Object.keys(names).filter(
      (key) => !introduced.has(key) && heard.some((label) => label !== undefined && isSameLabel(label, key)),
    );
    for (const key of [...introduced.keys(), ...unnamed]) unheard.delete(key);
    const missing = clip.lowerThirds ? [] : unnamed.map((key) => names[key]!.name);
    for (const name of missing)
      onWarning?.(`${clip.id} has no lower third for ${name}, who is not surely on camera while speaking.`);
    const doubted = doubtSpeakers(clip, framing?.unmatched ?? [], missing);
    const lowerThirds = [...introduced.values()].sort((a, b) => a.atMs! - b.atMs!);
    return {
      ...(framing ? withFraming(doubted, framing, options.ground) : doubted),
      ...(!clip.lowerThirds && lowerThirds.length > 0 && { lowerThirds }),
    };
  });

  const seen = [...framings].flatMap(([clip, { scenery }]): [ClipProps, ClipScenery][] =>
    scenery ? [[clip, scenery]] : [],
  );
  for (const note of sceneryNotes(seen)) onWarning?.(note);
  if (unheard.size > 0) {
    const known = [...labels].filter((label) => label !== undefined).join(', ');
    onWarning?.(
      `No speaker in these clips is labelled ${[...unheard].join(' or ')}, so there is no lower third for them.\n` +
        (known ? `The speakers here are: ${known}.` : 'Give a transcript with speaker labels.'),
    );
  }
  return { clips: framed };
}

function withFraming(clip: ClipProps, { direction, speakers, scenery }: Framing, ground?: string): ClipProps {
  const onGround = (crop: Keyframe[]): Keyframe[] =>
    crop.map((key) => (ground && LAYOUT_KINDS[key.layout ?? 'solo'].hasGround ? { ...key, ground } : key));
  const overrides = Object.entries(direction.overrides).map(([aspect, crop]) => [
    aspect,
    { crop: onGround(crop), ...clip.aspects?.[aspect as keyof Direction['overrides']] },
  ]);
  return {
    ...(scenery ? withScenery(clip, scenery) : clip),
    ...(speakers?.length && { speakers: clip.speakers ?? speakers }),
    crop: onGround(direction.crop),
    ...(overrides.length > 0 && { aspects: { ...clip.aspects, ...Object.fromEntries(overrides) } }),
  };
}

function fixedFraming(
  clip: ClipProps,
  crop: keyof typeof FIXED_X | number,
  { media, layout }: FrameClipsOptions,
): Framing {
  const atMs = unframedSegments(clip).reduce((first, { startMs }) => Math.min(first, startMs), Infinity);
  const keyframe = { atMs, x: typeof crop === 'number' ? crop : FIXED_X[crop], y: 0.5, zoom: 1 };
  const fitted = [{ ...keyframe, layout: 'fit' as const }];
  if (layout === 'fit') return { direction: { crop: fitted, overrides: {} } };
  const overrides = isTall(media.video!) && layout !== 'solo' ? { '16:9': fitted } : {};
  return { direction: { crop: [keyframe], overrides } };
}

async function analyse(
  clips: ClipProps[],
  words: Word[],
  options: FrameClipsOptions,
): Promise<Map<ClipProps, Framing>> {
  if (clips.length === 0) return new Map();
  const { media, outDir, layout = 'auto', signal, onWarning } = options;
  const source = media.video!;
  const ranges = clips.map((clip) => sourceRanges(unframedSegments(clip), toFps(source.rate)));
  const analysis = await analyseRanges(media, ranges.flat(), { ...options, words });
  const { turns, cast, shots } = analysis;

  // Everyone whom a voice could be moved to gets a picture, speaker or not.
  const allTurns = [...turns.values()].flat();
  const company = allTurns.flatMap(({ shot, speaker }) => (speaker === undefined ? [] : shot.tracks));
  const people = [...new Set([...cast.values(), ...company.map(({ person }) => person)])].slice(
    0,
    MAX_THUMBNAILS,
  );
  const thumbnails = await writeThumbnails(media, shots, { people, outDir, signal });

  const framings = clips.map((clip, index): [ClipProps, Framing] => {
    const own = ranges[index]!.flatMap((range) => turns.get(range)!);
    const direction = directClip(own, { source, layout });
    if (layout !== 'auto' && !direction.crop.some(({ faces = [] }) => faces.length >= FACES_NEEDED[layout])) {
      onWarning?.(
        `${clip.id} never shows enough faces for the ${layout} layout, so it is framed another way.`,
      );
    }
    const heard = own.flatMap(({ shot, speaker }) => [speaker, ...new Set(shot.labels)]);
    const speakers = [...new Set(heard.filter((id) => id !== undefined))].sort().map((id): Speaker => {
      const face = cast.get(id);
      return face === undefined ? { id } : { id, face, thumbnail: thumbnails.get(face) };
    });
    const ownShots = [...new Set(own.map(({ shot }) => shot))];
    const scenery = {
      areas: listAreas(ownShots, direction.read),
      doubts: pictureDoubts(ownShots, direction, { source, hasCaptions: Boolean(clip.captions?.length) }),
      isBlank: layout === 'auto' && media.audio.length > 0 && isMostlyBlank(ownShots),
    };
    return [
      clip,
      {
        direction,
        speakers,
        scenery,
        openings: findOpenings(own, analysis),
        unmatched: findUnmatched(own, analysis),
      },
    ];
  });
  return new Map(framings);
}
