import type { TimeRange } from '../text/word.ts';
import { lengthWith, safeLengths, type CutWindow } from './cut-windows.ts';
import type { Settings } from './select-options.ts';

/** The sound level in decibels at each `stepMs` from the start of a range. */
export type Listen = (range: TimeRange) => Promise<{ stepMs: number; decibels: number[] }>;

/** A cut moves 100 ms from its usual place only for a spot that is this much quieter. */
const DECIBELS_PER_100_MS = 3;
/** Below this, one silence is as good as another. */
const SILENT_DECIBELS = -60;

/** Turns the windows of a clip, a start and an end for each segment, into segments of an allowed total length. */
export async function placeCuts(
  windows: CutWindow[],
  bounds: Pick<Settings, 'min' | 'max'>,
  listen?: Listen,
): Promise<TimeRange[]> {
  const [shortestMs, longestMs] = safeLengths(bounds, windows.length / 2);
  const [leastMs, mostMs] = [shortestMs - lengthWith(windows), longestMs - lengthWith(windows)];
  const leads = fitLeads(windows, leastMs, mostMs);
  for (const [at, window] of listen ? windows.entries() : []) {
    const othersMs = sum(leads) - leads[at]!;
    const allowed = (leadMs: number): boolean => othersMs + leadMs >= leastMs && othersMs + leadMs <= mostMs;
    leads[at] = await quietestLead(window, leads[at]!, allowed, listen!);
  }
  const cuts = windows.map(({ wordMs, direction }, at) => wordMs + direction * leads[at]!);
  return cuts.flatMap((startMs, at) => (at % 2 === 0 ? { startMs, endMs: cuts[at + 1]! } : []));
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** The usual leads, all shortened or lengthened in proportion if their total must change. */
function fitLeads(windows: CutWindow[], leastMs: number, mostMs: number): number[] {
  const usualMs = sum(windows.map(({ leadMs }) => leadMs));
  let changeMs = Math.min(mostMs, Math.max(leastMs, usualMs)) - usualMs;
  const slack = windows.map(({ leadMs, roomMs }) => (changeMs < 0 ? leadMs : roomMs - leadMs));
  let slackMs = sum(slack);
  return windows.map(({ leadMs }, at) => {
    const shareMs = slackMs > 0 ? Math.round((changeMs * slack[at]!) / slackMs) : 0;
    changeMs -= shareMs;
    slackMs -= slack[at]!;
    return leadMs + shareMs;
  });
}

async function quietestLead(
  { wordMs, direction, reachMs }: CutWindow,
  usualMs: number,
  allowed: (leadMs: number) => boolean,
  listen: Listen,
): Promise<number> {
  if (reachMs === 0) return usualMs;
  const startMs = direction < 0 ? wordMs - reachMs : wordMs;
  const { stepMs, decibels } = await listen({ startMs, endMs: startMs + reachMs });
  let best = { leadMs: usualMs, cost: Infinity };
  decibels.forEach((_, at) => {
    const leadMs = Math.round(Math.abs(startMs + (at + 0.5) * stepMs - wordMs));
    // The cut will move by up to half a frame, so its neighbours must be quiet too.
    const loudest = Math.max(SILENT_DECIBELS, ...decibels.slice(Math.max(0, at - 2), at + 3));
    const cost = loudest + (DECIBELS_PER_100_MS * Math.abs(leadMs - usualMs)) / 100;
    if (cost < best.cost && leadMs <= reachMs && allowed(leadMs)) best = { leadMs, cost };
  });
  return best.leadMs;
}
