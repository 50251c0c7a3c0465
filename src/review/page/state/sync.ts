// Keeps the page and the plan's file in step, in both directions.
import pLimit from 'p-limit';
import { create } from 'zustand';
import { messageOf } from '../../../errors.ts';
import { withDistinctIds } from '../../edits/clips.ts';
import type { Draft, RenderStatus } from '../../protocol.ts';
import { api, Unreachable } from '../api.ts';
import { currentDraft, loadDraft, notify, useEditor } from './editor.ts';

type Sync = {
  /** The name of the plan's file, once it has been read. */
  name?: string;
  /** The last version that reached the disk, in the plan's file or, during a conflict, beside it. */
  stored?: Draft;
  /** The file that holds the page's version, since the plan's own was changed elsewhere. */
  conflict?: string;
  /** Why the plan cannot be read or saved. */
  problem?: string;
  isOffline: boolean;
  render: RenderStatus | null;
};

export const useSync = create<Sync>(() => ({ isOffline: false, render: null }));

/** Long enough to gather the keys of a word, or the moves of a drag. */
const SAVE_DELAY_MS = 250;
const POLL_MS = 600;

/** No two requests overlap, so a revision that the page does not know was written by someone else. */
const inTurn = pLimit(1);
let base: string | undefined;
/** A revision that could not be read, and is not tried again. */
let unreadable: string | undefined;
let hasOwnEdits = false;

const isUnsaved = (): boolean => base !== undefined && currentDraft() !== useSync.getState().stored;

function attempt(work: () => Promise<void>): Promise<void> {
  return inTurn(work).then(
    () => useSync.setState({ isOffline: false }),
    (error: unknown) =>
      useSync.setState(error instanceof Unreachable ? { isOffline: true } : { problem: messageOf(error) }),
  );
}

async function load(): Promise<void> {
  const before = currentDraft();
  const opened = await api.open();
  // An edit made meanwhile must not vanish. It will meet the new revision as a conflict.
  if (currentDraft() !== before) return;
  const draft = withDistinctIds(opened.draft);
  [base, hasOwnEdits] = [opened.revision, false];
  useSync.setState({ name: opened.name, stored: draft, conflict: undefined, problem: undefined });
  loadDraft(draft);
}

async function save(overwrite = false): Promise<void> {
  const draft = currentDraft();
  const result = await api.save({ base: base!, draft, overwrite });
  hasOwnEdits = true;
  if (result.saved) base = result.revision;
  if (result.saved && result.keptAs) notify(`The other version is kept as ${result.keptAs}.`);
  useSync.setState({ stored: draft, conflict: result.saved ? undefined : result.keptAs, problem: undefined });
}

async function poll(): Promise<void> {
  const { revision, render } = await api.status();
  if (JSON.stringify(render) !== JSON.stringify(useSync.getState().render)) useSync.setState({ render });
  if (isUnsaved()) return save();
  const { name, conflict } = useSync.getState();
  if (revision === base && !conflict) return useSync.setState({ problem: undefined });
  if (revision === unreadable || conflict) return;
  // An editor that had the file open may have written over what was saved from here.
  if (hasOwnEdits) return save();
  unreadable = revision;
  await load();
  unreadable = undefined;
  if (name) notify(`${name} was changed elsewhere, and has been read again.`);
}

/** Settles once every edit has been sent, and tells whether the plan's file now holds them. */
export async function saveNow(): Promise<boolean> {
  await attempt(async () => (isUnsaved() ? save() : undefined));
  return !isUnsaved() && !useSync.getState().conflict;
}

export const keepMine = (): Promise<void> => attempt(() => save(true));

export const takeTheirs = (): Promise<void> =>
  attempt(async () => {
    if (isUnsaved()) await save();
    const { conflict } = useSync.getState();
    await load();
    if (conflict) notify(`Your version is kept as ${conflict}.`);
  });

export function startSync(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  useEditor.subscribe(({ history }, before) => {
    if (history.present === before.history.present) return;
    clearTimeout(timer);
    timer = setTimeout(() => void saveNow(), SAVE_DELAY_MS);
  });
  addEventListener('beforeunload', (event) => {
    if (!isUnsaved()) return;
    void saveNow();
    event.preventDefault();
  });
  const keepPolling = (): void => void attempt(poll).then(() => setTimeout(keepPolling, POLL_MS));
  keepPolling();
}
