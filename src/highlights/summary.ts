import type { Span } from './analysis/analyze.ts';
import type { Candidate, Finder } from './candidate-finder.ts';
import { chooseDistinct } from './choose-distinct.ts';
import { fits, lengthWith, safeLengths, type CutWindow } from './cut-windows.ts';
import { clamp } from '../numbers/ramp.ts';
import { openerWorth } from './scoring/opener-worth.ts';
import type { Settings } from './select-options.ts';

/** In a summary, being on the subject counts for this much more than in a clip. */
const RELEVANCE_BONUS = 0.3;

/** The settings under which the pieces of a summary are found. */
export function pieceSettings(settings: Settings): Settings {
  const max = Math.min(settings.max / 2, clamp(settings.max / 3, 12, 45));
  return { ...settings, min: max / 4, max, coldOpen: false, count: Math.ceil((2 * settings.max) / max) + 2 };
}

/** Fills one clip as near to `max` as whole pieces allow, in the order spoken. Empty if it stays under `min`. */
export function assembleSummary(finder: Finder, pieces: Candidate[], settings: Settings): Candidate[] {
  const { analysis, windows } = finder;
  const taken: Candidate[] = [];
  const cuts = (more: Span[] = []): CutWindow[] => [...taken, ...more].flatMap(windows);
  const hasRoom = (piece: Span): boolean =>
    lengthWith(cuts([piece]), 'leadMs') <= safeLengths(settings, taken.length + 1)[1];
  const stretch = analysis.sentences.length / (1.5 * finder.settings.count);
  const isApart = (piece: Span): boolean =>
    taken.every(({ first, last }) => Math.max(first - piece.last, piece.first - last) > stretch);
  const merit = ({ score, parts }: Candidate): number => score + RELEVANCE_BONUS * parts.relevance;

  for (const apart of [true, false]) {
    const free = pieces.filter((piece) =>
      taken.every(({ first, last }) => piece.last < first || piece.first > last),
    );
    const wanted = (piece: Candidate): boolean => hasRoom(piece) && (!apart || isApart(piece));
    for (const piece of chooseDistinct(analysis, free, merit, wanted)) taken.push(piece);
    if (fits(cuts(), settings)) break;
  }
  // A narrow range of lengths is met by exchanging the weakest piece for one that makes up the rest.
  for (let at = taken.length - 1; at >= 0 && !fits(cuts(), settings); at--) {
    const others = taken.toSpliced(at, 1);
    const [exchange] = pieces
      .filter((piece) => others.every(({ first, last }) => piece.last < first || piece.first > last))
      .filter((piece) => fits([...others, piece].flatMap(windows), settings))
      .sort((a, b) => merit(b) - merit(a));
    if (exchange) taken[at] = exchange;
  }
  if (!fits(cuts(), settings)) return [];

  taken.sort((a, b) => a.first - b.first);
  if (!settings.coldOpen) return taken;
  const [opener] = taken.toSorted((a, b) => openerWorth(analysis, b.first) - openerWorth(analysis, a.first));
  return [...taken.filter((piece) => piece === opener), ...taken.filter((piece) => piece !== opener)];
}
