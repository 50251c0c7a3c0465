import { clipWords } from '../clip/words/clip-words.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import type { Timeline } from '../clip/time/timeline.ts';
import { transcriptFromWords } from './transcript-from-words.ts';
import { withCues, type Transcript } from './transcript.ts';

/** A clip's captions as subtitles in clip time, with no cue across a cut. Null if nobody speaks. */
export function clipTranscript(clip: ClipProps, timeline: Timeline): Transcript | null {
  const pieces = clipWords(clip, timeline)
    .filter(({ words }) => words.length > 0)
    .map(({ words }) =>
      transcriptFromWords(
        words.map((word) => ({ ...word, startMs: Math.round(word.startMs), endMs: Math.round(word.endMs) })),
        { language: clip.language },
      ),
    );
  const cues = pieces.flatMap((piece) => piece.cues);
  return pieces[0] ? withCues(pieces[0], cues) : null;
}
