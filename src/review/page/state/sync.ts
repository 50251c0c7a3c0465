// Keeps the page and the plan's file in step, in both directions.
import pLimit from 'p-limit';
import { create } from 'zustand';
import { messageOf } from '../../../errors.ts';
import { findClip } from '../../edits/clips.ts';
import { mergeDrafts } from '../../edits/merge.ts';
import { isSameData } from '../../edits/same-data.ts';
import type { Draft, Opened, PlanningStatus, RenderStatus } from '../../protocol.ts';
import { api, Unreachable } from '../api.ts';
import {
  currentDraft,
  editDraft,
  loadDraft,
  notify,
  notifyError,
  rewriteDraft,
  selectClip,
  useEditor,
} from './editor.ts';

type Sync = {
  /** The name of the plan's file, once it has been read. */
  name?: string;
  /** The last version that reached the disk, in the plan's file or, during a conflict, beside it. */
  stored?: Draft;
  /** The file that holds the page's version, since the plan's own was changed elsewhere. */
  conflict?: string;
  /** The ids of the clips that the conflict is about. */
  clashes?: string[];
  /** Why the plan cannot be read or saved. */
  problem?: string;
  isOffline: boolean;
  render: RenderStatus | null;
  /** The search for more clips. */
  planning?: PlanningStatus;
};

export const useSync = create<Sync>(() => ({ isOffline: false, render: null }));

/** Long enough to gather the keys of a word, or the moves of a drag. */
const SAVE_DELAY_MS = 250;
const POLL_MS = 600;

/** No two requests overlap, so a revision that the page does not know was written by someone else. */
const inTurn = pLimit(1);
/** What the page last knew of the files. `origin` is `saved` without the page's own edits. */
let known: { revision: string; saved: Draft; origin: Draft } | undefined;
/** A revision that could not be read or merged, and is not tried again. */
let refused: string | undefined;
let writer = crypto.randomUUID();

const isUnsaved = (): boolean => known !== undefined && currentDraft() !== useSync.getState().stored;

function attempt(work: () => Promise<void>): Promise<void> {
  return inTurn(work).then(
    () => useSync.setState({ isOffline: false }),
    (error: unknown) => {
      if (!(error instanceof Unreachable)) return useSync.setState({ problem: messageOf(error) });
      refused = undefined;
      useSync.setState({ isOffline: true });
    },
  );
}

async function load(): Promise<void> {
  const { name, revision, draft } = await api.open();
  known = { revision, saved: draft, origin: draft };
  useSync.setState({ name, stored: draft, problem: undefined });
  loadDraft(draft);
}

/** Takes in what was changed elsewhere, and tells whether it could. With no `winner`, a clash stops it. */
function takeIn({ revision, draft: theirs }: Opened, winner?: 'mine' | 'theirs'): boolean {
  const { clashes, apply } = mergeDrafts({ ...known!, mine: currentDraft(), theirs }, winner);
  useSync.setState({ clashes });
  if (clashes.length > 0 && !winner) return false;
  rewriteDraft(apply);
  known = { revision, saved: theirs, origin: apply(known!.origin) };
  const isStored = isSameData(currentDraft(), theirs) && !useSync.getState().conflict;
  useSync.setState({ stored: isStored ? currentDraft() : theirs, conflict: undefined, problem: undefined });
  return true;
}

/** A file that cannot be read has nothing to merge, but must not keep the page's version from the disk. */
const openIfReadable = (): Promise<Opened | undefined> =>
  api.open().catch((error: unknown) => {
    if (error instanceof Unreachable) throw error;
    return undefined;
  });

async function save(overwriteFrom?: string): Promise<void> {
  const draft = currentDraft();
  const base = overwriteFrom ?? known!.revision;
  const result = await api.save({ base, draft, writer, overwrite: overwriteFrom !== undefined });
  if (result.saved) {
    known = { ...known!, revision: result.revision, saved: draft };
    if (result.keptAs) notify(`The other version is kept as ${result.keptAs}.`);
  } else {
    const theirs = await openIfReadable();
    if (theirs && takeIn(theirs)) return save();
  }
  useSync.setState({ stored: draft, conflict: result.saved ? undefined : result.keptAs, problem: undefined });
}

async function poll(): Promise<void> {
  const { revision, render, planning } = await api.status();
  if (!isSameData(render, useSync.getState().render)) useSync.setState({ render });
  await catchUp(revision);
  const before = useSync.getState().planning;
  if (!isSameData(planning, before)) useSync.setState({ planning });
  if (before?.state === 'running' && planning) announce(planning);
}

function announce({ added, error }: PlanningStatus): void {
  const isWatched = useEditor.getState().dialog === 'more';
  if (error && !isWatched) notifyError(new Error(error));
  if (!added) return;
  notify(`${added.length} ${added.length === 1 ? 'clip was' : 'clips were'} added.`);
  if (!isWatched) return;
  useEditor.setState({ dialog: undefined });
  if (findClip(currentDraft(), added[0])) selectClip(added[0]);
}

async function catchUp(revision: string): Promise<void> {
  if (isUnsaved()) return save();
  const { name, conflict } = useSync.getState();
  if (revision === known?.revision && !conflict) return useSync.setState({ problem: undefined });
  if (revision === refused) return;
  refused = revision;
  if (!known) await load();
  // With edits of its own, the page keeps a copy of them even if the file cannot be read.
  else if (!isSameData(known.origin, currentDraft())) await mergeOrKeepCopy();
  else if (takeIn(await api.open())) notify(`${name} was changed elsewhere, and has been read again.`);
  if (!useSync.getState().conflict) refused = undefined;
}

async function mergeOrKeepCopy(): Promise<void> {
  const theirs = await openIfReadable();
  if (!theirs || !takeIn(theirs) || isUnsaved()) await save();
}

/** Settles once every edit has been sent, and tells whether the plan's file now holds them. */
export async function saveNow(): Promise<boolean> {
  await attempt(async () => (isUnsaved() ? save() : undefined));
  return !isUnsaved() && !useSync.getState().conflict;
}

/** Both ways out of a conflict decide only the clips that both sides changed. */
export const keepMine = (): Promise<void> =>
  attempt(async () => {
    const { revision } = known!;
    const theirs = await openIfReadable();
    if (theirs) takeIn(theirs, 'mine');
    await save(revision);
  });

export const takeTheirs = (): Promise<void> =>
  attempt(async () => {
    if (isUnsaved()) await save();
    const { conflict } = useSync.getState();
    takeIn(await api.open(), 'theirs');
    // Under a new name, the page's next save leaves the copy where it is.
    writer = crypto.randomUUID();
    if (conflict) notify(`Your version is kept as ${conflict}.`);
  });

/** The way out when the server refuses an edit. It is a step that can be undone. */
export const backToSaved = (): void => editDraft(() => useSync.getState().stored!);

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
