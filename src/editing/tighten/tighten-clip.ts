import type { ClipProps, Segment } from '../../clip/schema/plan-schema.ts';
import { languageOfSpeech } from '../../text/languages/language-of-speech.ts';
import type { TimeRange } from '../../text/word.ts';
import type { JobOptions } from '../../job.ts';
import type { Levels } from '../../media/decode/read-levels.ts';
import type { Transcript } from '../../transcript/transcript.ts';
import { clipClock } from '../clip-clock.ts';
import { withoutRanges } from '../without-ranges.ts';
import { findCuts } from './find-cuts.ts';
import { findDisfluencies, findFillers } from './find-disfluencies.ts';
import { fitCaptions } from './fit-captions.ts';
import { findLateOnsets, resumeAtDips, type Onset } from './resume-at-dips.ts';

export type TightenOptions = Pick<JobOptions, 'onWarning'> & {
  listen: (range: TimeRange) => Promise<Levels>;
  transcript?: Pick<Transcript, 'words' | 'cues' | 'wordTimed' | 'language'>;
  /** The finished clip stays at least this long. */
  shortestMs?: number;
};

/** Enough for a jump to read as a second camera, and too little to soften the picture. */
const JUMP_ZOOM = 1.08;
/** Both sides of a cut are rounded to frames. */
const ROUNDING_MS = 45;

/** Splits a clip's segments around long pauses, fillers and false starts, and punches in on every other piece. */
export async function tightenClip(clip: ClipProps, options: TightenOptions): Promise<ClipProps> {
  const { listen, transcript, shortestMs = 0, onWarning } = options;
  const exact = transcript?.wordTimed ?? false;
  const language = languageOfSpeech(transcript ?? { words: [] });

  const found: { segment: Segment; cut: TimeRange }[] = [];
  const dropped: TimeRange[] = [];
  const onsets: Onset[] = [];
  for (const segment of clip.segments.filter(({ source }) => !source)) {
    const timed = transcript?.words.filter(
      (word) => word.endMs > segment.startMs && word.startMs < segment.endMs,
    );
    // A cut by a guessed time would take part of another word.
    const said = exact ? timed! : [];
    const levels = await listen(segment);
    const [takenBack, fillers] = [findDisfluencies(said, language), findFillers(said, language)];
    const late = findLateOnsets(said, new Set([...takenBack].filter((word) => !fillers.has(word))), levels);
    const words = timed?.map((word) => resumeAtDips(word, late));
    const disfluent = new Set(words?.filter((_, at) => takenBack.has(timed![at]!)));
    onsets.push(...late);
    const cuts = findCuts(segment, { levels, words, exact, dropped: disfluent });
    for (const cut of cuts) found.push({ segment, cut });
    for (const word of disfluent) dropped.push(word);
  }

  let spareMs = shortestMs > 0 ? clipClock(clip).lengthMs - shortestMs : Infinity;
  const savedMs = ({ segment, cut }: (typeof found)[number]): number =>
    (cut.endMs - cut.startMs + ROUNDING_MS) / (segment.speed ?? 1);
  const made = found
    .toSorted((a, b) => savedMs(b) - savedMs(a))
    .filter((each) => {
      const fits = savedMs(each) <= spareMs;
      if (fits) spareMs -= savedMs(each);
      return fits;
    });
  if (made.length < found.length) {
    onWarning?.(
      `${clip.id} keeps ${found.length - made.length} of its pauses and fillers, to stay ${shortestMs / 1000} s long.\nLower options.min to cut them too.`,
    );
  }
  if (made.length === 0) return clip;

  const segments = clip.segments.flatMap((segment) =>
    split(
      segment,
      made.flatMap((each) => (each.segment === segment ? each.cut : [])),
    ),
  );
  const captions =
    clip.captions &&
    fitCaptions(
      clip.captions.map((word) => resumeAtDips(word, onsets)),
      {
        kept: union(segments.filter(({ source }) => !source)),
        dropped: dropped.sort((a, b) => a.startMs - b.startMs),
        cues: exact ? undefined : transcript?.cues.toSorted((a, b) => a.startMs - b.startMs),
      },
    );
  return { ...clip, segments, captions };
}

function split(segment: Segment, cuts: TimeRange[]): Segment[] {
  const { crossfadeMs, holdMs, ...shared } = segment;
  return withoutRanges(segment, cuts).map((range, index, all) => ({
    ...shared,
    ...range,
    ...(index % 2 === 1 && { zoom: JUMP_ZOOM }),
    ...(index === 0 && crossfadeMs && { crossfadeMs }),
    ...(index === all.length - 1 && holdMs && { holdMs }),
  }));
}

/** A cold open plays some of the recording twice. */
function union(ranges: TimeRange[]): TimeRange[] {
  const all = { startMs: 0, endMs: Infinity };
  return withoutRanges(all, withoutRanges(all, ranges));
}
