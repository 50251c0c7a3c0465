import { MAX_DRIFT_PPM } from '../../clip/tracks/schema.ts';
import type { Clock } from '../../clip/tracks/track-time.ts';
import { mean, sum } from '../../numbers/statistics.ts';
import type { Match } from './find-matches.ts';

/** Sound takes this long to cross a large room, so matches by two voices can differ by as much. */
const AGREEMENT_MS = 25;
/** Chance does not put this many matches on one line, or give fewer this much strength between them. */
const CONVINCING = { matches: 3, strength: 2.2, strengthOfTwo: 3.6 };
/** A drift that adds up to less than this is not told apart from the matches' own scatter. */
const LEAST_SLIP_MS = 8;

const lagOf = ({ referenceMs, trackMs }: Match): number => referenceMs - trackMs;

/** The offset and drift on which most matches agree, or null if they may be chance. */
export function fitClock(matches: Match[]): Required<Clock> | null {
  let best: Match[] = [];
  const support = (agreeing: Match[]): number => sum(agreeing.map(({ strength }) => strength));
  for (const [index, first] of matches.entries()) {
    for (const second of matches.slice(index)) {
      const slope = second === first ? 0 : (lagOf(second) - lagOf(first)) / (second.trackMs - first.trackMs);
      if (!(Math.abs(slope) < (MAX_DRIFT_PPM * 0.9) / 1e6)) continue;
      const agreeing = matches.filter(
        (match) =>
          Math.abs(lagOf(match) - lagOf(first) - slope * (match.trackMs - first.trackMs)) <= AGREEMENT_MS,
      );
      if (support(agreeing) > support(best)) best = agreeing;
    }
  }
  const needed = best.length === 1 ? CONVINCING.strength : CONVINCING.strengthOfTwo;
  if (best.length < CONVINCING.matches && support(best) < needed) return null;

  const times = best.map(({ trackMs }) => trackMs);
  const [middle, lag] = [mean(times), mean(best.map(lagOf))];
  const fitted =
    sum(best.map((match) => (match.trackMs - middle) * (lagOf(match) - lag))) /
    sum(times.map((time) => (time - middle) ** 2));
  const slip = Math.abs(fitted) * (Math.max(...times) - Math.min(...times));
  const slope = best.length >= CONVINCING.matches && slip >= LEAST_SLIP_MS ? fitted : 0;
  return { offsetMs: lag - slope * middle, driftPpm: (1 / (1 + slope) - 1) * 1e6 };
}
