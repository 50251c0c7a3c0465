import { median, runsOf } from '../../numbers/statistics.ts';
import { FRAME_MS, type Frames } from './speech-runs.ts';

/** A shorter gap reaches Whisper anyway, as the margins of the speech around it. A longer one is other sound. */
const GAP_FRAMES = { least: 600 / FRAME_MS, most: 2000 / FRAME_MS };
/** The speech on each side is measured over this many frames. */
const SIDE_FRAMES = Math.round(1500 / FRAME_MS);
/** A gap is speech if its median level is within `gap` dB of theirs, and then so is each frame within `frame` dB. */
const UNDER_DECIBELS = { gap: 3, frame: 15 };

/**
 * The detector with no model loses a voice that holds its pitch or level for a second. This marks as speech each short
 * gap that is as loud as the speech around it.
 */
export function bridgeLoudGaps({ probabilities, decibels }: Frames): Frames {
  const bridged = probabilities.slice();
  for (const { value, from, to } of runsOf([...probabilities])) {
    const isInside = from > 0 && to < probabilities.length;
    if (value > 0 || !isInside || to - from < GAP_FRAMES.least || to - from > GAP_FRAMES.most) continue;
    const first = Math.max(0, from - SIDE_FRAMES);
    const around = decibels
      .subarray(first, to + SIDE_FRAMES)
      .filter((_, at) => probabilities[first + at]! > 0);
    const level = median([...around]);
    if (median([...decibels.subarray(from, to)]) < level - UNDER_DECIBELS.gap) continue;
    for (let at = from; at < to; at++) bridged[at] = Number(decibels[at]! >= level - UNDER_DECIBELS.frame);
  }
  return { probabilities: bridged, decibels };
}
