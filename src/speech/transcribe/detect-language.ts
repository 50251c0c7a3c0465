import type { EncodedWindow } from '../whisper/open-whisper.ts';
import type { Window } from './plan-windows.ts';

/** The middle is sampled first, since a recording may open with a jingle or a greeting in another language. */
const SAMPLED_PLACES = [0.5, 0.2, 0.8];
const CERTAIN = 0.9;
/** A runner-up with a lower probability is not tried. */
const POSSIBLE = 0.05;
/** The weight of the language token's log probability, beside the mean log probability of the decoded text. */
const LANGUAGE_TOKEN_WEIGHT = 0.1;

/** A few windows that stand for them all, in the order in which to try them. */
export const sampleWindows = (windows: Window[]): Window[] => [
  ...new Set(SAMPLED_PLACES.map((place) => windows[Math.floor(place * (windows.length - 1))]!)),
];

/**
 * Returns Whisper's code for the language. Whisper mistakes a strong accent for the speaker's native language, so
 * when it is unsure, one window is decoded in each of the two likeliest languages.
 */
export async function detectLanguage(
  windows: Window[],
  encodeWindow: (window: Window) => Promise<EncodedWindow>,
): Promise<string> {
  const sampled = sampleWindows(windows);
  const totals = new Map<string, number>();
  let ranked: { code: string; probability: number }[] = [];
  for (const [index, window] of sampled.entries()) {
    for (const [code, probability] of (await encodeWindow(window)).languages)
      totals.set(code, (totals.get(code) ?? 0) + probability);
    ranked = [...totals]
      .map(([code, total]) => ({ code, probability: total / (index + 1) }))
      .sort((a, b) => b.probability - a.probability);
    if (ranked[0]!.probability >= CERTAIN) return ranked[0]!.code;
  }
  if ((ranked[1]?.probability ?? 0) < POSSIBLE) return ranked[0]!.code;

  const { decode } = await encodeWindow(sampled.at(-1)!);
  const scores: number[] = [];
  for (const { code, probability } of ranked.slice(0, 2)) {
    const { logProbability, stuck } = await decode(code, '');
    scores.push(stuck ? -Infinity : logProbability + LANGUAGE_TOKEN_WEIGHT * Math.log(probability));
  }
  return ranked[scores[1]! > scores[0]! ? 1 : 0]!.code;
}
