import { existsSync } from 'node:fs';
import { chmod, copyFile, readFile, realpath, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import pLimit from 'p-limit';
import type { ClipProps, Plan } from '../../clip/schema/plan-schema.ts';
import { InputError } from '../../errors.ts';
import { fileFingerprint, fingerprint } from '../../files/fingerprint.ts';
import { parseJson } from '../../files/parse-json.ts';
import { readText } from '../../files/read-text.ts';
import { writeWhole } from '../../files/write-whole.ts';
import { formatPlan } from '../../plan-file/format-plan.ts';
import { MAX_PLAN_BYTES, parsePlan } from '../../plan-file/read-plan.ts';
import type { Opened, SaveRequest, SaveResult } from '../protocol.ts';
import { freeName } from './free-name.ts';
import type { NamedFiles } from './named-files.ts';
import { presetKeeper } from './preset-keeper.ts';

export type PlanStore = {
  open: () => Promise<Opened>;
  revision: () => Promise<string>;
  /** Never replaces a version that the page has not seen without keeping a copy of it. */
  save: (request: SaveRequest) => Promise<SaveResult>;
};

const MISSING = 'missing';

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
async function replaceFile(file: string, text: string): Promise<void> {
  if (!existsSync(file)) return writeWhole(file, text);
  const { mode } = await stat(file);
  await writeWhole(await realpath(file), async (temporary) => {
    await writeFile(temporary, text);
    await chmod(temporary, mode);
  });
}

export function planStore(file: string, files: NamedFiles): PlanStore {
  const beside = (label: string): string =>
    path.join(path.dirname(file), `${path.parse(file).name}.${label}.json`);
  const droppedFile = beside('dropped');
  const inTurn = pLimit(1);
  const presets = presetKeeper(files.folder);
  /** Where the page's version goes while the conflict with each base revision lasts. */
  const sideCopies = new Map<string, string>();
  /** The file of dropped clips is written only when the page changes them. */
  let knownDropped = formatPlan({ version: 1, clips: [] });
  let seen = { stamp: MISSING, revision: MISSING };

  const readRevision = (): Promise<string> =>
    readFile(file, 'latin1').then(fingerprint, (error: NodeJS.ErrnoException) => {
      if (error.code === 'ENOENT') return MISSING;
      throw error;
    });

  async function open(): Promise<Opened> {
    // First, so that a change during the reading makes the revision stale rather than the plan.
    const revision = await readRevision();
    const plan = await readAsWritten(file);
    const { clips } = existsSync(droppedFile) ? await readAsWritten(droppedFile) : { clips: [] };
    knownDropped = formatPlan({ version: 1, clips });
    sideCopies.clear();
    const kept = await Promise.all(plan.clips.map(presets.expand));
    const dropped = await Promise.all(clips.map(presets.expand));
    files.learn([...plan.clips, ...clips, ...kept, ...dropped]);
    return { name: path.basename(file), revision, draft: { plan: { ...plan, clips: kept }, dropped } };
  }

  async function saveDropped(clips: ClipProps[]): Promise<void> {
    const text = formatPlan({ version: 1, clips });
    if (text === knownDropped) return;
    await (clips.length > 0 ? writeWhole(droppedFile, text) : rm(droppedFile, { force: true }));
    knownDropped = text;
  }

  async function save({ base, draft, overwrite }: SaveRequest): Promise<SaveResult> {
    files.check([...draft.plan.clips, ...draft.dropped]);
    const text = formatPlan({ ...draft.plan, clips: draft.plan.clips.map(presets.restore) });
    const dropped = draft.dropped.map(presets.restore);
    const present = await readRevision();
    const isChanged = present !== base && present !== MISSING;
    if (isChanged && !overwrite) {
      const copy = sideCopies.get(base) ?? freeName(beside('mine'));
      sideCopies.set(base, copy);
      await writeWhole(copy, text);
      return { saved: false, keptAs: path.basename(copy) };
    }

    const theirs = isChanged ? freeName(beside('theirs')) : undefined;
    if (theirs) await writeWhole(theirs, (temporary) => copyFile(file, temporary));
    // A clip on its way between the two files is in both for a moment, never in neither.
    const isDropping = formatPlan({ version: 1, clips: dropped }).length > knownDropped.length;
    if (isDropping) await saveDropped(dropped);
    await replaceFile(file, text);
    await saveDropped(dropped);

    const copy = sideCopies.get(base);
    sideCopies.delete(base);
    if (copy && (await readFile(copy, 'utf8').catch(() => '')) === text) await rm(copy);
    return {
      saved: true,
      revision: fingerprint(Buffer.from(text).toString('latin1')),
      keptAs: theirs && path.basename(theirs),
    };
  }

  async function revision(): Promise<string> {
    const stamp = await fileFingerprint(file).catch(() => MISSING);
    if (stamp !== seen.stamp) seen = { stamp, revision: await readRevision() };
    return seen.revision;
  }

  return {
    open: () => inTurn(open),
    revision: () => inTurn(revision),
    save: (request) => inTurn(save, request),
  };
}
