import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import type { Speech } from '../../text/languages/language-of-speech.ts';
import { clipClock } from '../clip-clock.ts';
import { spaceOut } from '../space-out.ts';
import { findKeyLines, type KeyLine } from './find-key-lines.ts';
import { LOOKS, type Stress } from './looks.ts';

/** Picks up to `most` of a clip's lines, the best first. */
export type Propose = (lines: KeyLine[], most: number) => Promise<Stress[]>;

/** Stress works by being rare. */
const MS_PER_EFFECT = 18_000;
const LEAST_GAP_MS = 5000;

const zoomOnBest: Propose = async (lines) =>
  lines
    .filter(({ worth }) => worth > 0)
    .sort((a, b) => b.worth - a.worth)
    .map((line) => ({ ...line, look: 'zoom' }));

/** Adds effects on a few key lines: by default, zooms on those that would best stand alone. */
export async function emphasizeClip(
  clip: ClipProps,
  speech: Speech,
  propose = zoomOnBest,
): Promise<ClipProps> {
  const lines = findKeyLines(clip, speech);
  if (lines.length === 0) return clip;
  const most = Math.max(1, Math.floor(clipClock(clip).speechEndMs / MS_PER_EFFECT));
  const effects = spaceOut(await propose(lines, most), LEAST_GAP_MS, most).map(
    ({ look, atMs, fromMs, toMs }) => ({
      ...LOOKS[look].effect,
      atMs,
      durationMs: toMs - fromMs,
    }),
  );
  return effects.length > 0 ? { ...clip, effects: [...(clip.effects ?? []), ...effects] } : clip;
}
