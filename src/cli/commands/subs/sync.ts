import type { Command } from 'commander';
import type { Synced } from '../../../speech/sync/sync-transcript.ts';
import { runJob } from '../../run-job.ts';
import { addSubsOptions, type SubsFlags } from './subs-options.ts';
import {
  addTranscriberOptions,
  withVocabulary,
  type TranscriberFlags,
} from '../../flags/transcriber-options.ts';

type Flags = SubsFlags & TranscriberFlags & { align?: boolean };

export function addSyncCommand(subs: Command): void {
  const command = subs
    .command('sync')
    .description('put subtitles back on their speech, or time a plain script')
    .argument('<media>', 'the recording')
    .argument('<file>', 'subtitles, or a script with no times')
    .option('--align', 'time every word with a speech model, as is done for a script')
    .option('--audio-track <n>', 'which sound track to use, counted from 1', Number);
  addSubsOptions(addTranscriberOptions(command), 'film.mkv film.srt --out synced.srt').action(sync);
}

async function sync(recording: string, file: string, flags: Flags): Promise<void> {
  const { probeMedia } = await import('../../../media/probe/probe-media.ts');
  const { alignTranscript } = await import('../../../speech/align/align-transcript.ts');
  const { readScript } = await import('../../../speech/align/read-script.ts');
  const { syncTranscript } = await import('../../../speech/sync/sync-transcript.ts');
  const { transcriberOptionsSchema } = await import('../../../speech/transcribe/transcriber-options.ts');
  const { subsWriter } = await import('./subs-files.ts');
  const { validateFlags } = await import('../../flags/validate-flags.ts');
  const options = validateFlags(transcriberOptionsSchema, await withVocabulary(flags));
  const write = subsWriter([file, recording], flags, false);

  await runJob(async (job) => {
    const { encoding, strict, fps } = flags;
    const { transcript, isTimed } = await readScript(file, { encoding, strict, fps, ...job });
    const media = await probeMedia(recording, job);
    if (flags.align || !isTimed) {
      const aligned = await alignTranscript(media, transcript, { ...options, ...job });
      if (aligned) return write(isTimed ? aligned : { ...aligned, format: 'srt' }, file, job);
      throw new Error(
        `No good match: the words of ${file} are not what is said in ${recording}, so it was left alone.\nCheck that the two belong together, and are in the same language.`,
      );
    }
    const synced = await syncTranscript(media, transcript, { ...options, ...job });
    if (!synced) {
      throw new Error(
        `No good match: the cues of ${file} do not fit the pauses of ${recording}, so it was left alone.\nCheck that the two belong together, or match their words with --align.`,
      );
    }
    await write(synced.transcript, file, job);
    console.error(`${file}: ${describe(synced)}.`);
  });
}

function describe({ scale, shifts }: Synced): string {
  const moves = shifts.map(
    ({ cue, offsetMs }) =>
      `moved by ${offsetMs > 0 ? '+' : ''}${(offsetMs / 1000).toFixed(2)} s${cue > 0 ? ` from cue ${cue + 1}` : ''}`,
  );
  return [...(scale === 1 ? [] : [`stretched by ${scale.toFixed(4)}`]), ...moves].join(', ');
}
