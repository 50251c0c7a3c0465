import type { ClipProps } from '../../clip/schema/plan-schema.ts';

export const TRIAL = { source: 'ground.png', fps: 4, durationMs: 2000 };
const WORDS = [' Quick', ' brown', ' foxes', ' jump.'];

/** A short clip over the test ground that has each part which the given one has, and none of its own words. */
export function trialClip(clip: ClipProps): ClipProps {
  const { template, templateOptions, fonts, platform, progressBar } = clip;
  const wordMs = TRIAL.durationMs / WORDS.length;
  return {
    ...{ id: 'trial', source: TRIAL.source, template, templateOptions, fonts, platform, progressBar },
    segments: [{ startMs: 0, endMs: TRIAL.durationMs }],
    captions: WORDS.map((text, index) => ({
      text,
      startMs: index * wordMs,
      endMs: (index + 1) * wordMs,
      speaker: index < 3 ? 'A' : 'B',
      emphasis: index === 2,
    })),
    title: clip.title && 'A title',
    hook: clip.hook && { text: 'A hook' },
    lowerThirds: clip.lowerThirds?.length ? [{ name: 'A name', title: 'A role', clipAtMs: 0 }] : [],
    overlays: clip.overlays?.some(({ type }) => type === 'card')
      ? [{ type: 'card', text: 'A card', clipAtMs: -wordMs }]
      : [],
  };
}
