import { addDoubt } from '../clip/doubts.ts';
import type { ClipProps, PictureArea } from '../clip/schema/plan-schema.ts';
import type { PictureDoubt } from '../framing/directing/picture-doubts.ts';
import type { Shot } from '../framing/shot.ts';
import { sum } from '../numbers/statistics.ts';

/** What framing found in a clip's picture besides faces. */
export type ClipScenery = { areas: PictureArea[]; doubts: PictureDoubt[]; isBlank: boolean };

/** A clip that is blank for this share of its length is better as an audiogram. */
const BLANK_SHARE = 0.9;

export function isMostlyBlank(shots: Shot[]): boolean {
  const framesIn = (some: Shot[]): number => sum(some.map(({ from, to }) => to - from));
  return framesIn(shots.filter(({ scenery }) => scenery?.isBlank)) > BLANK_SHARE * framesIn(shots);
}

/** The clip with its areas and its doubts or, if it has nothing to look at, as an audiogram. Its own areas are kept. */
export function withScenery(clip: ClipProps, { areas, doubts, isBlank }: ClipScenery): ClipProps {
  if (!isBlank) return doubts.reduce(addDoubt, areas.length > 0 ? { areas, ...clip } : clip);
  // An audiogram shows its title throughout, which takes the place of a hook.
  const { hook, ...rest } = clip;
  return addDoubt(
    { ...rest, audiogram: clip.audiogram ?? { title: hook?.text, visual: 'spectrum' } },
    {
      kind: 'picture',
      message: 'The picture is blank, as in a call with the cameras off, so this is an audiogram.',
    },
  );
}

/** What to tell the person about a recording's clips, once for all of them. */
export function sceneryNotes(clips: [ClipProps, ClipScenery][]): string[] {
  const idsOf = (test: (clip: ClipProps, scenery: ClipScenery) => unknown): string =>
    clips.flatMap(([clip, scenery]) => (test(clip, scenery) ? [clip.id] : [])).join(', ');
  const blank = idsOf((_, { isBlank }) => isBlank);
  const subtitled = idsOf(
    ({ captions }, { areas }) => captions?.length && areas.some(({ kind }) => kind === 'subtitles'),
  );
  return [
    blank &&
      `There is nothing to see in ${blank}, as in a call with the cameras off, so an audiogram is shown.\nTo keep the picture, use options.layout: "fit".`,
    subtitled &&
      `Subtitles are burned into the picture of ${subtitled}. Captions keep clear of them.\nTo show only the recording's own, use options.captions: false.`,
  ].filter(Boolean);
}
