// The names of a recording's speakers, and the lower thirds that show them.
import type { ClipProps, LowerThird } from '../../clip/schema/plan-schema.ts';
import type { SpeakerNames } from '../../options/parse-speakers.ts';
import { introduceSpeakers, type Speech } from '../../planning/introduce-speakers.ts';
import { withoutRanges } from '../../editing/without-ranges.ts';
import type { Draft } from '../protocol.ts';
import { allClips } from './clips.ts';
import { mapLooks } from './map-looks.ts';
import { captionsOf, ownSegments, segmentFinder } from './script.ts';

export const clipsOf = (draft: Draft, source: string): ClipProps[] =>
  allClips(draft).filter((clip) => clip.source === source);

/** By label: the name that was given here or, failing that, the lower third over that speaker's words. */
export function namesOf(draft: Draft, source: string): SpeakerNames {
  const clips = clipsOf(draft, source);
  const shown = clips.flatMap((clip) =>
    (clip.lowerThirds ?? []).map(({ name, title, atMs = Infinity }) => ({
      ...{ name, title },
      id: captionsOf(clip).find(({ endMs }) => endMs > atMs)?.speaker,
    })),
  );
  const given = clips.flatMap(({ speakers = [] }) => speakers.filter(({ name, title }) => name ?? title));
  const names = new Map<string, SpeakerNames[string]>();
  for (const { id, name = '', title } of [...given, ...shown]) {
    const isTaken = name !== '' && [...names.values()].some((each) => each.name === name);
    if (id !== undefined && !names.has(id) && !isTaken) names.set(id, { name, title });
  }
  return Object.fromEntries(names);
}

/** When the camera is on each speaker, as far as the keyframes and the doubts tell. */
function speechOf(clip: ClipProps): Speech {
  const crop = clip.crop?.toSorted((a, b) => a.atMs - b.atMs) ?? [];
  const doubted = (clip.doubts ?? []).flatMap(({ kind, startMs, endMs }) =>
    kind === 'speaker' && startMs !== undefined && endMs !== undefined ? { startMs, endMs } : [],
  );
  const shots = crop.flatMap(({ atMs, speaker, faces }, index) => {
    if (index > 0 && crop[index - 1]!.speaker === speaker && !crop[index - 1]!.faces === !faces) return [];
    const next = crop.find((key, at) => at > index && (key.speaker !== speaker || !key.faces !== !faces));
    return { speaker, faces, startMs: index === 0 ? 0 : atMs, endMs: next?.atMs ?? Infinity };
  });
  const hasFace = (label?: string): boolean => !!clip.speakers?.some(({ id, face }) => id === label && face);
  return {
    segments: ownSegments(clip),
    words: captionsOf(clip).filter(segmentFinder(clip)),
    turns: shots
      .filter(({ speaker }) => hasFace(speaker))
      .flatMap((shot) => withoutRanges(shot, doubted).map((range) => ({ ...range, speaker: shot.speaker! }))),
    faceless: crop.length > 0 ? shots.filter(({ faces }) => !faces?.length) : undefined,
  };
}

/** Gives speakers `names` in place of their `old` ones. An empty name takes its lower third away. */
export function nameSpeakers(clip: ClipProps, names: SpeakerNames, old: SpeakerNames): ClipProps {
  return Object.entries(names).reduce((named, [label, { name, title }]) => {
    const speech = speechOf(named);
    if (!speech.words.some(({ speaker }) => speaker === label)) return named;
    const isTheirs = (each: LowerThird): boolean => each.name === old[label]?.name || each.name === name;
    const introduced = name ? [...introduceSpeakers({ [label]: { name, title } }, speech).values()] : [];
    const renamed = (list: LowerThird[]): LowerThird[] =>
      list.some(isTheirs)
        ? list.flatMap((each) => (!isTheirs(each) ? each : name ? { ...each, name, title } : []))
        : [...list, ...introduced];
    const { speakers = [], lowerThirds = [] } = named;
    const listed = speakers.some(({ id }) => id === label) ? speakers : [...speakers, { id: label }];
    return {
      ...mapLooks({ ...named, lowerThirds }, (look) =>
        look.lowerThirds ? { lowerThirds: renamed(look.lowerThirds) } : {},
      ),
      speakers: listed.map((each) =>
        each.id === label ? { ...each, name: name || undefined, title } : each,
      ),
    };
  }, clip);
}
