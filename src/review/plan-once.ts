import { fileFingerprint, fingerprint } from '../files/fingerprint.ts';
import { noteFile, readNote } from '../files/notes.ts';
import { markRecording } from '../files/recording-mark.ts';
import { writeWhole } from '../files/write-whole.ts';
import { readOrigin } from '../files/write-unless-edited.ts';
import { outputOptions } from '../options/groups/output.ts';
import type { PlanOptions } from '../options/plan-options.ts';
import { planPath } from '../plan-file/plan-path.ts';
import { listEarlierClips } from '../planning/list-earlier-clips.ts';

/** `writtenAt` is the plan's, so that the note does not speak for a later plan under the same name. */
type CommandNote = { command: string; writtenAt: number };

/**
 * The plan that the same command made before, edits and all, or else a new one from `plan`. `choices` are the flags
 * that were typed to steer the planning. With none, the recording's latest plan will do, whatever made it.
 */
export async function planOnce(
  { media, transcript, out = outputOptions.out.default! }: PlanOptions,
  choices: Record<string, unknown>,
  plan: () => Promise<string>,
): Promise<{ file: string; isEarlier: boolean }> {
  // A link has no mark, and is known by its address.
  const mark = await markRecording(media, out).catch(() => undefined);
  const words =
    typeof transcript === 'string' ? await fileFingerprint(transcript).catch(() => transcript) : '';
  const command = fingerprint(mark?.sample ?? media, words, Object.entries(choices).sort());

  const { plans } = await listEarlierClips(out, mark ?? { file: media, sample: '' });
  const newestFirst = plans.toSorted((a, b) => b.writtenAt - a.writtenAt || b.file.localeCompare(a.file));
  let unclaimed: string | undefined;
  for (const { file, writtenAt, isOurs, clips, text } of newestFirst) {
    const note = await readNote<CommandNote>(noteFile(file, 'command'));
    const madeBy = note?.writtenAt === writtenAt ? note.command : undefined;
    if (madeBy === command) return { file, isEarlier: true };
    const hasSameWords =
      typeof transcript !== 'string' || (!madeBy && text.includes(JSON.stringify(planPath(out, transcript))));
    if (isOurs && clips.length > 0 && hasSameWords) unclaimed ??= file;
  }
  if (unclaimed && Object.keys(choices).length === 0) return { file: unclaimed, isEarlier: true };

  const file = await plan();
  const { writtenAt = 0 } = (await readOrigin(file)) ?? {};
  await writeWhole(noteFile(file, 'command'), JSON.stringify({ command, writtenAt } satisfies CommandNote));
  return { file, isEarlier: false };
}
