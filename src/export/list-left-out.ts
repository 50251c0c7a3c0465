import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { kindOf } from '../clip/overlays/overlay-kinds.ts';
import type { Overlay } from '../clip/schema/edit-schema.ts';

const hasFile = (overlay: Overlay): boolean => kindOf(overlay).media !== undefined;

/** Parts of a plan, by the name that a warning gives them. */
const PARTS = {
  crop: ({ crop, segments, effects }) =>
    crop?.length ||
    segments.some((each) => each.crop ?? each.zoom) ||
    effects?.some(({ type }) => type === 'zoom'),
  'B-roll and images': ({ overlays }) => overlays?.some(hasFile),
  sounds: ({ sounds }) => sounds?.length,
  audioTrack: ({ audioTrack = 1 }) => audioTrack > 1,
} satisfies Record<string, (clip: ClipProps) => unknown>;

/** The parts of a plan that no timeline format holds. */
const NEVER_HELD: Record<string, (clip: ClipProps) => unknown> = {
  'layouts other than solo': ({ crop = [], segments }) =>
    [...crop, ...segments.flatMap((each) => each.crop ?? [])].some(
      ({ layout = 'solo' }) => layout !== 'solo',
    ),
  hook: ({ hook }) => hook,
  lowerThirds: ({ lowerThirds }) => lowerThirds?.length,
  'text and shape overlays': ({ overlays }) => overlays?.some((each) => !hasFile(each)),
  "overlays' entrances, rotation, opacity and depth": ({ overlays }) => overlays?.some(hasFile),
  'effects other than zoom': ({ effects }) => effects?.some(({ type }) => type !== 'zoom'),
  "sounds' fades and ducking": ({ sounds }) => sounds?.length,
  ...Object.fromEntries(
    (
      [
        'progressBar',
        'audiogram',
        'grade',
        'matte',
        'fadeInMs',
        'fadeOutMs',
        'denoise',
        'bleep',
        'loudness',
      ] as const
    ).map((field) => [field, (clip: ClipProps) => clip[field]]),
  ),
};

export type Part = keyof typeof PARTS;

/** What these clips have that a timeline will not, if its format also lacks some parts. */
export function listLeftOut(clips: ClipProps[], lacks: Part[]): string[] {
  return [...lacks.map((part) => [part, PARTS[part]] as const), ...Object.entries(NEVER_HELD)]
    .filter(([, isUsed]) => clips.some(isUsed))
    .map(([name]) => name);
}
