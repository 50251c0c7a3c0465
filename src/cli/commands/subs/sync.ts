import type { Command } from 'commander';
import type { Synced } from '../../../speech/sync/sync-transcript.ts';
import { runJob } from '../../run-job.ts';
import { SYNC_OPTIONS } from '../../../options/sync-options.ts';
import { addFlags } from '../../flags/add-flags.ts';
import { readFlags, type Flags } from '../../flags/read-flags.ts';
import { addSubsOptions, type SubsFlags } from './subs-options.ts';

export function addSyncCommand(subs: Command): void {
  const command = subs
    .command('sync')
    .description('put subtitles back on their speech, or time a plain script')
    .argument('<media>', 'the recording')
    .argument('<file>', 'subtitles, or a script with no times');
  addSubsOptions(addFlags(command, SYNC_OPTIONS), 'film.mkv film.srt --out synced.srt').action(sync);
}

async function sync(media: string, file: string, flags: SubsFlags & Flags): Promise<void> {
  const { syncSubtitles } = await import('../../../jobs/sync-subtitles.ts');
  const { subsWriter } = await import('./subs-files.ts');
  const options = await readFlags(SYNC_OPTIONS, { ...flags, media, transcript: file });
  const write = subsWriter([file, media, ...(options.syncModel ? [options.syncModel] : [])], flags, false);

  await runJob(async (job) => {
    const synced = await syncSubtitles({ ...options, ...job });
    await write(synced.transcript, file, job);
    if (synced.method === 'pauses') console.error(`${file}: ${describe(synced)}.`);
  });
}

function describe({ scale, shifts }: Synced): string {
  const moves = shifts.map(
    ({ cue, offsetMs }) =>
      `moved by ${offsetMs > 0 ? '+' : ''}${(offsetMs / 1000).toFixed(2)} s${cue > 0 ? ` from cue ${cue + 1}` : ''}`,
  );
  return [...(scale === 1 ? [] : [`stretched by ${scale.toFixed(4)}`]), ...moves].join(', ');
}
