import path from 'node:path';
import { writeUnlessEdited } from '../files/write-unless-edited.ts';
import type { JobOptions } from '../job.ts';
import type { CheckedClip } from './checked-clip.ts';

/** Writes the clip's captions, in clip time, as SRT and WebVTT. Returns the files, or none if nobody speaks. */
export async function writeSubtitles(
  { clip, timeline }: CheckedClip,
  { out, onWarning }: JobOptions & { out: string },
): Promise<string[]> {
  const [{ clipTranscript }, { formatTranscript }] = await Promise.all([
    import('../transcript/clip-transcript.ts'),
    import('../transcript/format-transcript.ts'),
  ]);
  const transcript = clipTranscript(clip, timeline);
  if (!transcript) return [];
  return Promise.all(
    (['srt', 'vtt'] as const).map((format) =>
      writeUnlessEdited(
        path.resolve(out, `${clip.id}.${format}`),
        formatTranscript(transcript, { format }),
        onWarning,
      ),
    ),
  );
}
