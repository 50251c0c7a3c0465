import { randomInt } from 'node:crypto';
import type { Aspect } from '../../src/clip/geometry/aspect.ts';
import type { ClipProps } from '../../src/clip/schema/plan-schema.ts';
import { reelwright } from './contenders.ts';
import type { Measurement } from './measure.ts';

/** Renders a clip from nothing, and then again after each of two small edits. */
export async function renderAgain(
  clip: ClipProps,
  aspect: Aspect,
): Promise<{ first: Measurement; edits: Map<string, Measurement> }> {
  // The cache may hold the parts of an earlier run's edits, so each run makes its own.
  const number = randomInt(10_000, 100_000);
  const words = clip.captions!;
  const middle = words.length >> 1;
  const edited: Record<string, ClipProps> = {
    'one word changed': { ...clip, captions: words.with(middle, { ...words[middle]!, text: ` ${number}` }) },
    'the hook changed': { ...clip, hook: { ...clip.hook, text: `He bet ${number} on physics` } },
  };
  const first = await reelwright([clip], [aspect]);
  const edits = new Map<string, Measurement>();
  for (const [name, each] of Object.entries(edited))
    edits.set(name, await reelwright([each], [aspect], 'fast', { reuse: true }));
  return { first, edits };
}
