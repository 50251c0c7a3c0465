import { InputError } from '../../errors.ts';
import { exactFps } from '../clock.ts';
import { MAX_TIME_MS } from '../limits.ts';
import { withCues, type Cue, type Transcript } from '../transcript.ts';
import { retimeCue } from './retime-cue.ts';

/** A moment as the subtitles have it, and where it should be. */
export type Anchor = { fromMs: number; toMs: number };

export type ShiftOptions = {
  /** Later if positive. With a change of frame rate, it is added afterwards. */
  byMs?: number;
  /** The rate of the video that the subtitles were made for. */
  fromFps?: number;
  /** The rate of the video that they should fit. */
  toFps?: number;
  /** Two moments, far apart, which correct an offset and a drift together. */
  anchors?: [Anchor, Anchor];
  onWarning?: (message: string) => void;
};

/**
 * Moves every cue and word. Cues that would end before 0:00 are dropped, with a warning.
 *
 * @example
 * const later = shiftTranscript(transcript, { byMs: 1500 });
 * const pal = shiftTranscript(transcript, { fromFps: 23.976, toFps: 25 });
 */
export function shiftTranscript(transcript: Transcript, options: ShiftOptions): Transcript {
  const { scale, offsetMs } = lineOf(options);
  const map = (ms: number): number => ms * scale + offsetMs;
  const kept = transcript.cues.filter(({ startMs, endMs }) => map(endMs) > 0 || map(startMs) >= 0);
  if (kept.some(({ endMs }) => map(endMs) > MAX_TIME_MS)) {
    throw new InputError('The shift puts cues past the limit of 1000 hours.\nCheck its unit.', {
      code: 'too_large',
    });
  }
  const dropped = transcript.cues.length - kept.length;
  if (dropped > 0) options.onWarning?.(`${dropped} cue(s) would end before 0:00, and were left out.`);
  return withCues(
    transcript,
    kept.map((cue) =>
      scaleKaraoke(
        retimeCue(cue, (ms) => Math.max(0, map(ms))),
        scale,
      ),
    ),
  );
}

function lineOf({ byMs, fromFps, toFps, anchors }: ShiftOptions): { scale: number; offsetMs: number } {
  if (anchors) {
    if ((byMs ?? fromFps ?? toFps) !== undefined) {
      throw new InputError('Two anchors already set the offset and the speed.\nGive them alone.');
    }
    const [a, b] = anchors;
    const scale = anchors.length === 2 ? (b.toMs - a.toMs) / (b.fromMs - a.fromMs) : NaN;
    if (scale > 0 && Number.isFinite(scale)) return { scale, offsetMs: a.toMs - a.fromMs * scale };
    throw new InputError(
      'The anchors must be two different moments, in the same order before and after.\nTake one near the start and one near the end.',
    );
  }
  const changesRate = (fromFps ?? toFps) !== undefined;
  const scale = changesRate ? exactFps(fromFps ?? NaN) / exactFps(toFps ?? NaN) : 1;
  const offsetMs = byMs ?? (changesRate ? 0 : NaN);
  if (scale > 0 && Number.isFinite(scale + offsetMs)) return { scale, offsetMs };
  throw new InputError('The shift is incomplete.\nGive an offset, both frame rates, or two anchors.');
}

/** ASS karaoke codes hold lengths of time. */
function scaleKaraoke(cue: Cue, scale: number): Cue {
  if (scale === 1 || !cue.native?.markup) return cue;
  let total = 0;
  const markup = cue.native.markup.replace(/(?<=\\(?:k[fo]?|K))\d+/g, (length) =>
    String(-Math.round(total * scale) + Math.round((total += Number(length)) * scale)),
  );
  return { ...cue, native: { ...cue.native, markup } };
}
