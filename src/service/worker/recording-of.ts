import { checkDuration } from '../guards/check-media.ts';
import type { LocalFile } from './gather-files.ts';
import type { TaskContext } from './task-context.ts';

type Request<Options> = { source: string; transcript?: string; options: Options };

/** A request as the library's options, with local paths. It measures the recording, whose header may give no length. */
export async function recordingOf<Options>(
  { run, job }: TaskContext,
  { source, transcript, options }: Request<Options>,
  files: Map<string, LocalFile>,
): Promise<Options & { media: string; transcript?: string }> {
  const media = files.get(source)!.path;
  checkDuration((await run('measure', { file: media })).durationMs, job.terms.maxDurationMs, ['source']);
  return { ...options, media, transcript: transcript && files.get(transcript)!.path };
}
