// A draft on disk is two plans: the kept clips, and beside them the dropped ones.
import { existsSync } from 'node:fs';
import { chmod, readFile, realpath, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Plan } from '../../clip/schema/plan-schema.ts';
import { InputError } from '../../errors.ts';
import { fingerprint } from '../../files/fingerprint.ts';
import { parseJson } from '../../files/parse-json.ts';
import { readText } from '../../files/read-text.ts';
import { writeWhole } from '../../files/write-whole.ts';
import { formatPlan } from '../../plan-file/format-plan.ts';
import { MAX_PLAN_BYTES, parsePlan } from '../../plan-file/read-plan.ts';
import type { Draft } from '../protocol.ts';

/** The bytes of the two files. One that does not exist is left out. */
export type DraftBytes = { plan?: Buffer; dropped?: Buffer };

/** "plan.json" with the label "mine" is "plan.mine.json". */
export const beside = (file: string, label: string): string =>
  path.join(path.dirname(file), `${path.parse(file).name}.${label}.json`);

export const droppedFileOf = (file: string): string => beside(file, 'dropped');

export const revisionOf = ({ plan, dropped }: DraftBytes): string =>
  fingerprint(plan?.toString('latin1') ?? '', dropped?.toString('latin1') ?? '');

export const toBytes = ({ plan, dropped }: Draft): DraftBytes => ({
  plan: Buffer.from(formatPlan(plan)),
  dropped: dropped.length > 0 ? Buffer.from(formatPlan({ version: 1, clips: dropped })) : undefined,
});

export async function readBytes(file: string): Promise<DraftBytes> {
  const read = (name: string): Promise<Buffer | undefined> =>
    readFile(name).catch((error: NodeJS.ErrnoException) => {
      if (error.code === 'ENOENT') return undefined;
      throw error;
    });
  return { plan: await read(file), dropped: await read(droppedFileOf(file)) };
}

export async function readDraft(file: string): Promise<Draft> {
  const plan = await readAsWritten(file);
  const droppedFile = droppedFileOf(file);
  return { plan, dropped: existsSync(droppedFile) ? (await readAsWritten(droppedFile)).clips : [] };
}

/** Writes whichever of the files differs from `present`. */
export async function writeBytes(file: string, next: DraftBytes, present: DraftBytes): Promise<void> {
  // A clip on its way between the two files is in both for a moment, never in neither.
  const isDropping = (next.dropped?.length ?? 0) > (present.dropped?.length ?? 0);
  for (const part of isDropping ? (['dropped', 'plan'] as const) : (['plan', 'dropped'] as const)) {
    const [target, bytes] = [part === 'plan' ? file : droppedFileOf(file), next[part]];
    if (!bytes) await rm(target, { force: true });
    else if (!present[part]?.equals(bytes)) await replaceFile(target, bytes);
  }
}

/** Checked, but exactly as written: a parsed plan would have its fields in another order. */
async function readAsWritten(file: string): Promise<Plan> {
  const written = parseJson(await readText(file, { kind: 'plan', maxBytes: MAX_PLAN_BYTES }), file);
  const ids = parsePlan(written, file).clips.map(({ id }) => id);
  const repeat = ids.findIndex((id, index) => ids.indexOf(id) < index);
  if (repeat >= 0) {
    throw new InputError(
      `${file}: clips[${repeat}].id is "${ids[repeat]}", and so is an earlier one.\nGive each clip its own id, since it names the files.`,
    );
  }
  return written as Plan;
}

/** Replaces a file whole, through any link to it and with its permissions. */
export async function replaceFile(file: string, bytes: Buffer): Promise<void> {
  if (!existsSync(file)) return writeWhole(file, bytes);
  const { mode } = await stat(file);
  await writeWhole(await realpath(file), async (temporary) => {
    await writeFile(temporary, bytes);
    await chmod(temporary, mode);
  });
}
