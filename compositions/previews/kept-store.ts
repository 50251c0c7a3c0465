import { applyEdit } from './apply-edit.ts';
import type { Edit, Kept, KeptByLook } from './preview.ts';

export type KeptStore = {
  subscribe: (listener: () => void) => () => void;
  /** The same object until it changes. Undefined until the command has first answered. */
  get: (look: string) => Kept | undefined;
  edit: (edit: Edit) => void;
};

/** How soon a preset that was changed elsewhere is shown. */
const POLL_MS = 700;
const NOTHING: Kept = { options: {}, fonts: [], wordStyles: [] };
const NO_COMMAND = 'These changes are not saved, since "reelwright studio" is not running.';

const stores = new Map<string | undefined, KeptStore>();

/** The page's copy of the saved presets. It outlives a reload of the project, which a component's state may not. */
export function keptStore(url: string | undefined): KeptStore {
  if (!stores.has(url)) stores.set(url, createStore(url));
  return stores.get(url)!;
}

function createStore(url: string | undefined): KeptStore {
  const listeners = new Set<() => void>();
  const shown = new Map<string, Kept>();
  let saved: KeptByLook | undefined = url ? undefined : {};
  let isAnswering = Boolean(url);
  /** Shown over what is saved until the command has taken them, so that a slow answer undoes no typing. */
  const pending: Edit[] = [];
  let wake = (): void => {};

  function current(look: string): Kept {
    const kept = saved?.[look] ?? NOTHING;
    const edits = pending.filter((edit) => edit.look === look);
    const problem = edits.length > 0 && !isAnswering ? NO_COMMAND : kept.problem;
    return { ...kept, options: edits.reduce(applyEdit, kept.options), problem };
  }

  function publish(): void {
    for (const [look, before] of shown) {
      const now = current(look);
      if (JSON.stringify(now) !== JSON.stringify(before)) shown.set(look, now);
    }
    listeners.forEach((listener) => listener());
  }

  /** One request at a time, so that edits arrive in order. */
  async function exchange(address: string): Promise<never> {
    for (;;) {
      const count = pending.length;
      try {
        const response = await fetch(address, { method: 'POST', body: JSON.stringify(pending) });
        saved = (await response.json()) as KeptByLook;
        pending.splice(0, count);
        isAnswering = true;
      } catch {
        saved ??= {};
        isAnswering = false;
      }
      publish();
      if (pending.length > 0 && isAnswering) continue;
      await new Promise<void>((resolve) => setTimeout((wake = resolve), POLL_MS));
    }
  }

  if (url) {
    void exchange(url);
    addEventListener(
      'pagehide',
      () => pending.length > 0 && navigator.sendBeacon(url, JSON.stringify(pending)),
    );
  }
  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    get(look) {
      if (saved && !shown.has(look)) shown.set(look, current(look));
      return shown.get(look);
    },
    edit(edit) {
      pending.push(edit);
      publish();
      wake();
    },
  };
}
