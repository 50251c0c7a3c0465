import { z } from 'zod';
import { ASPECTS, type Aspect } from '../../src/clip/geometry/aspect.ts';
import type { ClipProps } from '../../src/clip/schema/plan-schema.ts';
import { PLATFORM_NAMES } from '../../src/clip/schema/platforms.ts';
import { acceptOptions } from './accept-options.ts';
import type { Options } from './differing.ts';
import { LIGHTS, SAMPLE_NAMES, type SampleName } from './hard-cases.ts';

/** The controls that change how a clip is looked at. They are no part of a preset. */
export type View = {
  aspect: Aspect;
  platform: NonNullable<ClipProps['platform']> | 'any';
  showSafeArea: boolean;
  text: SampleName | 'as spoken';
  picture: keyof typeof LIGHTS | 'as recorded';
};

export const viewSchema = (clip: ClipProps): z.ZodObject =>
  z.object({
    aspect: z.enum([...new Set([...ASPECTS, '4:5', ...Object.keys(clip.aspects ?? {})])]),
    platform: z.enum(['any', ...PLATFORM_NAMES]),
    showSafeArea: z.boolean(),
    text: z.enum(['as spoken', ...SAMPLE_NAMES]),
    picture: z.enum(['as recorded', ...Object.keys(LIGHTS)]),
  });

const keyOf = (id: string): string => `reelwright.view.${id}`;

/** For as long as the tab is open, so that a reload changes nothing. */
export const rememberView = (id: string, view: View): void =>
  sessionStorage.setItem(keyOf(id), JSON.stringify(view));

export function recallView(id: string, clip: ClipProps): View {
  const usual: View = {
    aspect: '9:16',
    platform: clip.platform ?? 'any',
    showSafeArea: true,
    text: 'as spoken',
    picture: 'as recorded',
  };
  const remembered = JSON.parse(sessionStorage.getItem(keyOf(id)) ?? '{}') as Options;
  return { ...usual, ...acceptOptions(viewSchema(clip), usual, remembered).accepted };
}
