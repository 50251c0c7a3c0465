import type { Reader } from '../learned/open-reader.ts';
import type { RatedLine } from '../learned/rate-lines.ts';
import { widthOf, type Line } from './find-lines.ts';

/** What can be read in the seconds that a hook is shown. */
export const HOOK_WIDTH = 60;

/**
 * How likely a line must be to be whole, clear and true, and to be kept. The models are wrong twice as often about a line
 * that stops before its sentence does, so more is asked of those, and of the weaker readers.
 */
const WARY = { whole: { harmless: 0.9, keep: 0.45 }, cut: { harmless: 0.96, keep: 0.7 } };
const LEAST = {
  english: { whole: { harmless: 0.8, keep: 0.15 }, cut: { harmless: 0.85, keep: 0.2 } },
  multilingual: WARY,
  ngrams: WARY,
};

/** An open quotation, or a frame such as "he said" or "it's like,". */
const REPORTS =
  /["“«„「]|\b(say|says|said|saying|idea|notion|belief|assumption|feel|fear|thought|(we|you|they|people) think)\b|\blike\W*(oh\W*)?$|^that$/i;

/** These look like frames, and only lead in to what the speaker thinks. */
const OWN_VIEW = /^((and|so|but),? )?(it's |I'm |I was )?like\b|\bI feel like\b/i;

/** Whether a line may be a view that the speaker only reports. One in three of the model's best such claims misleads. */
export const isReported = ({ text, before }: Line): boolean =>
  !text.endsWith('?') && REPORTS.test(before.replace(OWN_VIEW, ''));

/** The lines that could be burned into a clip, best first. No hook is better than a bad one, so there may be none. */
export const usableHooks = (lines: RatedLine[], { name }: Reader): RatedLine[] =>
  lines.filter((line) => {
    const least = LEAST[name][line.after ? 'cut' : 'whole'];
    const isSure = line.harmless >= least.harmless && line.keep >= least.keep;
    return isSure && widthOf(line.text) <= HOOK_WIDTH && !isReported(line);
  });
