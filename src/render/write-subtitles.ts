import path from 'node:path';
import { clipWords } from '../clip/clip-words.ts';
import { writeUnlessEdited } from '../files/write-unless-edited.ts';
import type { CheckedClip } from './clip-job.ts';

/** Writes the clip's captions, in clip time, as SRT and WebVTT. Returns the files, or none if nobody speaks. */
export async function writeSubtitles({ clip, timeline }: CheckedClip, out: string): Promise<string[]> {
  const spans = clipWords(clip, timeline).filter(({ words }) => words.length > 0);
  if (spans.length === 0) return [];
  const [{ transcriptFromWords, withCues }, { formatTranscript }] = await Promise.all([
    import('../transcript/transcript.ts'),
    import('../transcript/format-transcript.ts'),
  ]);
  const pieces = spans.map(({ words }) =>
    transcriptFromWords(
      words.map((word) => ({ ...word, startMs: Math.round(word.startMs), endMs: Math.round(word.endMs) })),
      { language: clip.language },
    ),
  );
  const transcript = withCues(
    pieces[0]!,
    pieces.flatMap(({ cues }) => cues),
  );
  return Promise.all(
    (['srt', 'vtt'] as const).map(async (format) =>
      writeUnlessEdited(
        path.resolve(out, `${clip.id}.${format}`),
        (await formatTranscript(transcript, { format })) as string,
      ),
    ),
  );
}
