import { setTimeout } from 'node:timers/promises';
import { messageOf } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import type { Entry } from './entry.ts';
import type { Listing } from './list-entries.ts';

export type Watched = { listing: Listing; list: () => Promise<Listing> };

const FOLDER_POLL_MS = 1000;
/** Podcast apps ask about as often. */
const FEED_POLL_MS = 15 * 60_000;

/**
 * Yields each recording, and each new version of one, once it has not changed for `settleMs`. It polls, since
 * network drives and synced folders send no events. It ends only by the signal.
 */
export async function* watchEntries(
  sources: Watched[],
  settleMs: number,
  { signal, onWarning }: JobOptions,
): AsyncGenerator<Entry> {
  const seen = new Map<string, { version: string; since: number; isTaken: boolean }>();
  const states = sources.map((source) => ({ ...source, listedAt: Date.now(), problem: '' }));
  for (;;) {
    for (const state of states) {
      const isFeed = state.listing.kind === 'feed';
      if (!isFeed || Date.now() - state.listedAt >= FEED_POLL_MS) {
        state.listedAt = Date.now();
        try {
          const listing = await state.list();
          // A folder that is missing for now, as on a drive that dropped out, is not a recording.
          const entries = listing.kind === state.listing.kind ? listing.entries : [];
          Object.assign(state, { listing: { ...state.listing, entries }, problem: '' });
          // Episodes are offered again: one that is done is skipped, and a download that failed gets another try.
          if (isFeed) for (const { key } of entries) seen.delete(key);
        } catch (error) {
          signal?.throwIfAborted();
          if (state.problem !== messageOf(error)) onWarning?.(`${messageOf(error)}\nIt will be tried again.`);
          state.problem = messageOf(error);
          continue;
        }
      }
      const ready = state.listing.entries.filter(({ key, version }) => {
        if (seen.get(key)?.version !== version)
          seen.set(key, { version, since: state.listedAt, isTaken: false });
        const { since, isTaken } = seen.get(key)!;
        return !isTaken && (isFeed || state.listedAt - since >= settleMs);
      });
      for (const entry of ready) {
        seen.get(entry.key)!.isTaken = true;
        yield entry;
        // After slow work the list is stale, and a file on it may be growing again.
        if (!isFeed && Date.now() - state.listedAt > FOLDER_POLL_MS) break;
      }
    }
    await setTimeout(Math.min(FOLDER_POLL_MS, settleMs / 2), undefined, { signal }).catch(() =>
      signal?.throwIfAborted(),
    );
  }
}
