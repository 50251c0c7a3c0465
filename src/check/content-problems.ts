import type { TimeRange } from '../clip/word.ts';
import type { Loudness } from '../media/measure-loudness.ts';
import { errorIf, type CheckProblem } from './problem.ts';
import type { Content, Lapse } from './scan-content.ts';

const LOUDNESS_TOLERANCE = 1;
const MAX_TRUE_PEAK = -1;
/** A lapse may be a fade, an end card or a pause. One this long, or lapses over this much of a clip, are a fault. */
const FAULT = { ms: 5000, share: 0.25 };
const WORDING: Record<Lapse, string> = {
  black: 'the picture is black',
  frozen: 'the picture is frozen',
  silence: 'it is silent',
};

const lengthOf = ({ startMs, endMs }: TimeRange): number => endMs - startMs;
const inSeconds = (ms: number): string => (ms / 1000).toFixed(1);

export function loudnessProblems({ integrated, peak }: Loudness, target: number): CheckProblem[] {
  const found = Number.isFinite(integrated)
    ? `its loudness is ${integrated} LUFS`
    : 'it is too quiet to measure';
  return [
    ...errorIf(
      Math.abs(integrated - target) > LOUDNESS_TOLERANCE,
      'loudness',
      `${found}, not ${target} ±1 LUFS`,
    ),
    ...errorIf(peak > MAX_TRUE_PEAK, 'peak', `its true peak is ${peak} dBTP, over ${MAX_TRUE_PEAK}`),
  ];
}

export function contentProblems({ damage, ...found }: Content, durationMs: number): CheckProblem[] {
  // A black picture is frozen too, which is no news.
  const isBlack = ({ startMs, endMs }: TimeRange): boolean =>
    found.black.some((black) => black.startMs <= startMs && endMs <= black.endMs);
  const lapses = { ...found, frozen: found.frozen.filter((stretch) => !isBlack(stretch)) };
  const problems = (Object.keys(WORDING) as Lapse[]).flatMap((rule) => {
    const totalMs = lapses[rule].reduce((sum, stretch) => sum + lengthOf(stretch), 0);
    return lapses[rule].map((stretch): CheckProblem => ({
      rule,
      severity: lengthOf(stretch) >= FAULT.ms || totalMs >= FAULT.share * durationMs ? 'error' : 'warning',
      message: `${WORDING[rule]} from ${inSeconds(stretch.startMs)} to ${inSeconds(stretch.endMs)} s`,
      ...stretch,
    }));
  });
  return [...errorIf(damage !== undefined, 'readable', `its data is damaged (${damage})`), ...problems];
}
