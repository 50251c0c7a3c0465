import path from 'node:path';
import pLimit from 'p-limit';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { fileFingerprint } from '../../files/fingerprint.ts';
import { noteFile, readNote } from '../../files/notes.ts';
import { writeWhole } from '../../files/write-whole.ts';
import { addClip, allClips, idsOf, withDistinctIds } from '../edits/clips.ts';
import type { Opened, SaveRequest, SaveResult } from '../protocol.ts';
import {
  beside,
  droppedFileOf,
  readBytes,
  readDraft,
  revisionOf,
  toBytes,
  writeBytes,
} from './draft-files.ts';
import { freeName } from './free-name.ts';
import type { NamedFiles } from './named-files.ts';
import { presetKeeper } from './preset-keeper.ts';

export type PlanStore = {
  open: () => Promise<Opened>;
  revision: () => Promise<string>;
  /** Never replaces a version that the page has not seen without keeping a copy of it. */
  save: (request: SaveRequest) => Promise<SaveResult>;
  /** Puts clips that the server made at the end of the plan, and gives their ids there. */
  add: (clips: ClipProps[]) => Promise<string[]>;
};

/** Outlasts the server. `named` is every file that the plan has named, which an open page's undo may bring back. */
type Note = { named?: string[]; order?: string[] };

export function planStore(file: string, files: NamedFiles): PlanStore {
  const inTurn = pLimit(1);
  const presets = presetKeeper(files.folder);
  const notePath = noteFile(file, 'review');
  /** Where each page's version goes while its conflict lasts, and what was put there. */
  const sideCopies = new Map<string, { copy: string; revision: string }>();
  let seen = { stamp: '', revision: '' };
  let noted = '';

  async function remember(order: Note['order']): Promise<void> {
    const text = JSON.stringify({ named: files.names(), order } satisfies Note);
    // A folder that cannot be written to can still be looked at.
    if (text !== noted) await writeWhole(notePath, text).catch(() => {});
    noted = text;
  }

  async function open(): Promise<Opened> {
    // First, so that a change during the reading makes the revision stale rather than the plan.
    const revision = revisionOf(await readBytes(file));
    const written = await readDraft(file);
    const { named, order } = (await readNote<Note>(notePath)) ?? {};
    const clips = await Promise.all(written.plan.clips.map(presets.expand));
    const dropped = await Promise.all(written.dropped.map(presets.expand));
    named?.forEach(files.admit);
    files.learn([...allClips(written), ...clips, ...dropped]);
    await remember(order);
    const draft = withDistinctIds({ plan: { ...written.plan, clips }, dropped, order });
    return { name: path.basename(file), revision, draft };
  }

  async function save({ base, draft, overwrite, writer = base }: SaveRequest): Promise<SaveResult> {
    files.check(allClips(draft));
    const next = toBytes({
      plan: { ...draft.plan, clips: draft.plan.clips.map(presets.restore) },
      dropped: draft.dropped.map(presets.restore),
    });
    const present = await readBytes(file);
    const isChanged = present.plan !== undefined && revisionOf(present) !== base;
    const own = await untouchedCopy(writer);
    if (isChanged && !overwrite) {
      const copy = own ?? freeName(beside(file, 'mine'));
      await writeBytes(copy, next, {});
      sideCopies.set(writer, { copy, revision: revisionOf(next) });
      return { saved: false, keptAs: path.basename(copy) };
    }

    const theirs = isChanged ? freeName(beside(file, 'theirs')) : undefined;
    if (theirs) await writeBytes(theirs, present, {});
    await remember(draft.order);
    await writeBytes(file, next, present);
    sideCopies.delete(writer);
    if (own) await writeBytes(own, {}, {});
    return { saved: true, revision: revisionOf(next), keptAs: theirs && path.basename(theirs) };
  }

  /** A page's side copy, unless someone has edited it since. */
  async function untouchedCopy(writer: string): Promise<string | undefined> {
    const { copy, revision } = sideCopies.get(writer) ?? {};
    return copy && revisionOf(await readBytes(copy)) === revision ? copy : undefined;
  }

  async function add(clips: ClipProps[]): Promise<string[]> {
    const { revision: base, draft } = await open();
    files.learn(clips);
    const longer = clips.reduce(addClip, draft);
    await save({ base, draft: longer, overwrite: true });
    return idsOf(longer.plan.clips.slice(draft.plan.clips.length));
  }

  async function revision(): Promise<string> {
    const stamps = [file, droppedFileOf(file)].map((each) => fileFingerprint(each).catch(() => 'missing'));
    const stamp = (await Promise.all(stamps)).join();
    if (stamp !== seen.stamp) seen = { stamp, revision: revisionOf(await readBytes(file)) };
    return seen.revision;
  }

  return {
    open: () => inTurn(open),
    revision: () => inTurn(revision),
    save: (request) => inTurn(save, request),
    add: (clips) => inTurn(add, clips),
  };
}
