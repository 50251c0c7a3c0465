import type { TimeRange } from '../text/word.ts';
import type { Loudness } from '../media/decode/measure-loudness.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { errorIf, type CheckProblem } from './problem.ts';

type Lapse = 'black' | 'frozen' | 'silence';

const LOUDNESS_TOLERANCE = 1;
const MAX_TRUE_PEAK = -1;
/**
 * A short stretch of black, frozen picture or silence may be a fade, an end card or a pause. It is a fault if it
 * lasts this long, or if such stretches cover this share of the clip.
 */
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

export function channelProblems({ audio: [track] }: MediaInfo): CheckProblem[] {
  const kind = track?.fault?.kind;
  return [
    ...errorIf(kind === 'one-sided', 'channels', 'its sound is in one ear'),
    ...errorIf(kind === 'out-of-phase', 'channels', 'its channels are out of phase, and cancel in mono'),
  ];
}

export function lapseProblems(lapses: Record<Lapse, TimeRange[]>, durationMs: number): CheckProblem[] {
  return (Object.keys(WORDING) as Lapse[]).flatMap((rule) => {
    const totalMs = lapses[rule].reduce((sum, stretch) => sum + lengthOf(stretch), 0);
    return lapses[rule].map((stretch): CheckProblem => ({
      rule,
      severity: lengthOf(stretch) >= FAULT.ms || totalMs >= FAULT.share * durationMs ? 'error' : 'warning',
      message: `${WORDING[rule]} from ${inSeconds(stretch.startMs)} to ${inSeconds(stretch.endMs)} s`,
      ...stretch,
    }));
  });
}

/** From what ffmpeg printed while decoding. */
export function damageProblems(errors: string): CheckProblem[] {
  const [first] = errors
    .trim()
    .replace(/^(\[.*?\] )+/, '')
    .split(/\r?\n/);
  return errorIf(Boolean(first), 'readable', `its data is damaged (${first})`);
}
