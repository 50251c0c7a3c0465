import type { Hearing } from '../whisper/open-whisper.ts';
import type { Window } from './plan-windows.ts';

/** The middle is heard first, since a recording may open with a jingle or a greeting in another language. */
const SAMPLED_PLACES = [0.5, 0.2, 0.8];
const CERTAIN = 0.9;
/** A runner-up with less of a chance is not tried. */
const POSSIBLE = 0.05;
/** What Whisper's first impression counts for beside how surely it then reads. */
const IMPRESSION = 0.1;

/**
 * Whisper's code for the language. It takes a strong accent for the accent's own language, so when in doubt it
 * reads a window in both of the likeliest.
 */
export async function detectLanguage(
  windows: Window[],
  hear: (window: Window) => Promise<Hearing>,
): Promise<string> {
  const sampled = [
    ...new Set(SAMPLED_PLACES.map((place) => windows[Math.floor(place * (windows.length - 1))]!)),
  ];
  const totals = new Map<string, number>();
  let ranked: { code: string; chance: number }[] = [];
  for (const [index, window] of sampled.entries()) {
    for (const [code, chance] of (await hear(window)).languages)
      totals.set(code, (totals.get(code) ?? 0) + chance);
    ranked = [...totals]
      .map(([code, total]) => ({ code, chance: total / (index + 1) }))
      .sort((a, b) => b.chance - a.chance);
    if (ranked[0]!.chance >= CERTAIN) return ranked[0]!.code;
  }
  if ((ranked[1]?.chance ?? 0) < POSSIBLE) return ranked[0]!.code;

  const { read } = await hear(sampled.at(-1)!);
  const scores: number[] = [];
  for (const { code, chance } of ranked.slice(0, 2)) {
    const { logProbability, stuck } = await read(code, '');
    scores.push(stuck ? -Infinity : logProbability + IMPRESSION * Math.log(chance));
  }
  return ranked[scores[1]! > scores[0]! ? 1 : 0]!.code;
}
